(* Depth-first search, which recurses inside List.iter. A graph lists each vertex's successors. *)

(*@ predicate vertex (g: int list array) (v: integer) = 0 <= v < Array.length g *)
(*@ predicate edge (g: int list array) (v w: integer) = vertex g v && List.mem w g.(v) *)
(*@ predicate graph (g: int list array) = forall v w. edge g v w -> vertex g w *)

(*@ inductive path (g: int list array) (v w: integer) =
      | stay: forall g v. path g v v
      | step: forall g u v w. edge g u v -> path g v w -> path g u w *)

(* No edge leads from a marked vertex to one that is not. *)
(*@ predicate closed (g: int list array) (marked: bool array) =
      forall v w. edge g v w -> marked.(v) -> marked.(w) *)

(*@ lemma closed_under_paths: forall g v w marked.
      path g v w -> closed g marked -> marked.(v) -> marked.(w) *)

let rec visit g marked v =
  if not marked.(v) then begin
    marked.(v) <- true;
    List.iter (fun next ->
      (*@ with seen
          invariant marked.(v) && forall u. vertex g u -> old marked.(u) -> marked.(u)
          invariant forall u. vertex g u -> marked.(u) -> old marked.(u) || path g v u
          invariant forall u w. edge g u w -> marked.(u) -> u = v || old marked.(u) || marked.(w)
          invariant forall k. 0 <= k < Sequence.length seen -> marked.(seen[k])
          invariant Array.occurrences false marked < old (Array.occurrences false marked) *)
      visit g marked next) g.(v)
  end
(*@ visit g marked v
      requires graph g && vertex g v && Array.length marked = Array.length g
      variant  Array.occurrences false marked
      modifies marked
      ensures  marked.(v) && forall u. vertex g u -> old marked.(u) -> marked.(u)
      ensures  forall u. vertex g u -> marked.(u) -> old marked.(u) || path g v u
      ensures  forall u w. edge g u w -> marked.(u) -> old marked.(u) || marked.(w)
      ensures  Array.occurrences false marked <= old (Array.occurrences false marked) *)

let reachable g root =
  let marked = Array.make (Array.length g) false in
  visit g marked root;
  marked
(*@ marked = reachable g root
      requires graph g && vertex g root
      ensures  Array.length marked = Array.length g && closed g marked
      ensures  forall v. vertex g v -> (marked.(v) <-> path g root v) *)
