(* Searches, iterators over two lists, and the pure contracts of sets and maps. Each has a wrong twin. *)

let first_half l calls = List.find_map (fun x -> incr calls; if x > 0 then Some (2 * x) else None) l
(*@ r = first_half l calls
      ensures match r with Some y -> y > 0 | None -> true
      ensures r = None (* REFUTED postcondition *) *)

let overwritten () =
  let a = [| 1 |] in
  Array.find_opt (fun x -> (*@ with seen invariant Sequence.length seen = 0 && a.(0) = 1 *) a.(0) <- 2; x = 1) a
(*@ r = overwritten ()
      ensures r = Some 1
      ensures r = Some 2 (* REFUTED postcondition *) *)

let distance a b =
  let n = ref 0 in
  List.iter2 (fun (x : int) y -> (*@ with seen invariant 0 <= !n <= Sequence.length seen *) if x <> y then incr n) a b;
  !n
(*@ n = distance a b
      requires List.length a = List.length b
      ensures 0 <= n <= List.length a
      ensures n < List.length a (* REFUTED postcondition *) *)

let uneven (a : int list) n = List.iter2 (fun _ _ -> incr n) a [ 1 ] (* REFUTED precondition *)

let differences a b calls =
  List.map2 (fun x y ->
    (*@ with seen, out invariant forall k. 0 <= k < Sequence.length out -> out[k] = fst seen[k] - snd seen[k] *)
    incr calls; x - y) a b
(*@ r = differences a b calls
      requires List.length a = List.length b
      ensures forall k. 0 <= k < List.length a -> List.nth r k = List.nth a k - List.nth b k *)

let same_cell () =
  let l = [ ref 0 ] in
  List.iter2 (fun x y -> x := 0; y := 1; assert (!x = 0) (* REFUTED assertion *)) l l

let early l calls = List.filteri (fun i _ -> (*@ with seen, out invariant Sequence.length out = min i 2 *) incr calls; i < 2) l
(*@ r = early l calls
      ensures List.length r = min (List.length l) 2 *)

(* A function of the code and one of the logic need only agree on the members. *)
type rose = Node of rose list

(*@ function rec nodes (t: rose) : integer = match t with Node kids -> List.fold_left (fun n k -> n + nodes k) 1 kids *)

let rec size (Node kids) = List.fold_left (fun n k -> n + size k) 1 kids
(*@ n = size t
      ensures n = nodes t *)

let rec oversize (Node kids) = List.fold_left (fun n k -> n + oversize k + 1) 1 kids
(*@ n = oversize t
      ensures n = nodes t (* REFUTED postcondition *) *)

module Ints = Set.Make (Int)

let positive s = Ints.for_all (fun x -> x > 0) s
(*@ r = positive s
      ensures r <-> forall x. Ints.mem x s -> x > 0 *)

(* With this order 1 is in the set of -1, and the function never sees it. *)
module Sizes = Set.Make (struct
  type t = int
  let[@logic] compare (x : int) (y : int) = abs x - abs y
end)

let negative s = Sizes.filter (fun x -> x < 0) s
(*@ r = negative s
      ensures Sizes.subset r s
      ensures forall x. Sizes.mem x r -> x < 0 (* OPEN postcondition *) *)
