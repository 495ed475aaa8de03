(* The library's iterators, with functions that have effects. Each has a wrong twin. *)

let count l =
  let n = ref 0 in
  List.iter (fun _ -> (*@ with seen invariant !n = Sequence.length seen *) incr n) l;
  !n
(*@ r = count l
      ensures r = List.length l *)

let count_twice l =
  let n = ref 0 in
  List.iter (fun _ -> (*@ with seen invariant !n = Sequence.length seen (* REFUTED invariant-preservation *) *) n := !n + 2) l

let starts_wrong (l : int list) =
  let n = ref 1 in
  List.iter (fun _ -> (*@ invariant !n = 0 (* REFUTED invariant-init *) *) ()) l

let forgets l =
  let n = ref 0 in
  List.iter (fun x -> n := x) l;
  !n
(*@ r = forgets l
      ensures r = 0 (* REFUTED postcondition *) *)

let piped l =
  let top = ref 0 in
  let raise_to x = (*@ with seen invariant forall k. 0 <= k < Sequence.length seen -> seen[k] <= !top *) top := max !top x in
  l |> List.iter raise_to;
  !top
(*@ r = piped l
      ensures forall x. List.mem x l -> x <= r *)

let last_first l =
  let calls = ref 0 in
  List.fold_right (fun x latest ->
    (*@ with seen invariant Sequence.length seen > 0 -> latest = seen[Sequence.length seen - 1] *)
    incr calls; x) l 0
(*@ r = last_first l
      requires l <> []
      ensures r = List.nth l 0
      ensures r = List.nth l (List.length l - 1) (* REFUTED postcondition *) *)

let numbered (l : int list) =
  let next = ref 0 in
  List.map (fun _ ->
    (*@ with seen, out
        invariant !next = Sequence.length seen
        invariant forall k. 0 <= k < Sequence.length out -> out[k] = k *)
    let n = !next in incr next; n) l
(*@ r = numbered l
      ensures List.length r = List.length l
      ensures forall k. 0 <= k < List.length r -> List.nth r k = k *)

let positives l =
  let dropped = ref 0 in
  let kept = List.filter (fun x ->
    (*@ with seen, out
        invariant !dropped + Sequence.length out = Sequence.length seen
        invariant forall k. 0 <= k < Sequence.length out -> out[k] > 0 *)
    if x <= 0 then incr dropped; x > 0) l in
  (kept, !dropped)
(*@ kept, dropped = positives l
      ensures List.length kept + dropped = List.length l
      ensures forall x. List.mem x kept -> x > 0 *)

let stops_early l =
  let tried = ref 0 in
  let found = List.exists (fun x -> (*@ with seen invariant !tried = Sequence.length seen *) incr tried; x = 0) l in
  (found, !tried)
(*@ found, tried = stops_early l
      ensures tried <= List.length l
      ensures found -> List.mem 0 l
      ensures not found -> tried = List.length l
      ensures tried = List.length l (* REFUTED postcondition *) *)

let first_negative l calls = List.find (fun x -> incr calls; x < 0) l
(*@ r = first_negative l calls
      raises Not_found
      ensures r < 0 && List.mem r l *)

let squares n =
  let sum = ref 0 in
  Array.init n (fun i ->
    (*@ with seen, out invariant forall k. 0 <= k < Sequence.length out -> out[k] = 2 * k *)
    sum := !sum + i; 2 * i)
(*@ a = squares n
      checks n >= 0
      ensures Array.length a = n && forall k. 0 <= k < n -> a.(k) = 2 * k *)

(* An array is read as the loop goes, so its function may write to it. *)
let double (a : int array) =
  Array.iteri (fun i x ->
    (*@ invariant forall k. 0 <= k < Array.length a -> a.(k) = if k < i then 2 * old a.(k) else old a.(k) *)
    a.(i) <- 2 * x) a
(*@ double a
      ensures forall k. 0 <= k < Array.length a -> a.(k) = 2 * old a.(k) *)

let ahead () =
  let a = [| 1; 2 |] and sum = ref 0 in
  Array.iter (fun x ->
    (*@ with seen invariant Sequence.length seen = 2 -> !sum = 3 (* REFUTED invariant-preservation *) *)
    a.(1) <- 5; sum := !sum + x) a

let cells (m : int array array) =
  let n = ref 0 in
  Array.iter (fun row ->
    (*@ with rows invariant !n = 2 * Sequence.length rows *)
    Array.iter (fun _ -> (*@ with seen invariant !n = 2 * Sequence.length rows + Sequence.length seen *) incr n) row) m;
  !n
(*@ r = cells m
      requires forall i. 0 <= i < Array.length m -> Array.length m.(i) = 2
      ensures r = 2 * Array.length m *)

let nested_after (l : int list) (m : int list) =
  List.fold_left (fun total _ ->
    List.fold_left (fun inner _ -> inner + 1) total m
    (*@ folds ~inv:(fun inner w total v -> inner = total + Sequence.length w) ~collection:m
              ~convergence:(fun c w -> List.length c - Sequence.length w) *)) 0 l
  (*@ folds ~inv:(fun total v -> total >= 0) ~collection:l ~convergence:(fun c v -> List.length c - Sequence.length v) *)
(*@ r = nested_after l m
      ensures r >= 0 *)

type cell = { mutable value : int }

let resets (l : cell list) (other : cell) = List.iter (fun c -> c.value <- 0) l
(*@ resets l other
      ensures other.value = old other.value
      ensures l = old l (* REFUTED postcondition *) *)

let through_alias () =
  let c = { value = 1 } in
  List.iter (fun d -> d.value <- 2) [ c ];
  c.value
(*@ r = through_alias ()
      ensures r = 1 (* REFUTED postcondition *) *)

(* The element is a member, for a precondition or a bound. *)
let half x = x / 2
(*@ r = half x
      requires x >= 0 (* REFUTED precondition *) *)

let halves l = List.map half l
(*@ r = halves l
      requires forall x. List.mem x l -> x >= 0 *)

let any_halves l = List.map half l
let unguarded (a : int array) l = List.iter (fun i -> a.(i) <- 0) l (* REFUTED bounds *)

let leaks l = List.iter (fun x -> if x < 0 then raise Exit) l (* REFUTED unexpected-exception *)
(*@ leaks l *)

let caught l = try List.map (fun x -> if x < 0 then raise Exit else x) l with Exit -> []
(*@ r = caught l
      ensures r = [] || List.length r = List.length l
      ensures List.length r = List.length l (* REFUTED postcondition *) *)

let grows q = Queue.iter (fun x -> Queue.add x q) q (* ERROR "collection that is being walked" *)
let rehashes h = Hashtbl.iter (fun k (_ : int) -> Hashtbl.remove h (k : int)) h (* ERROR "collection that is being walked" *)
let bumps (h : (int, int ref) Hashtbl.t) = Hashtbl.iter (fun _ r -> incr r) h

let moves q s = Queue.iter (fun (x : int) -> (*@ with seen invariant Stack.length s = old (Stack.length s) + Sequence.length seen *) Stack.push x s) q
(*@ moves q s
      ensures Stack.length s = old (Stack.length s) + Queue.length q *)

(* A table has no order. *)
let any_order () =
  let h = Hashtbl.create 2 in
  Hashtbl.add h 1 1;
  Hashtbl.add h 2 2;
  Hashtbl.fold (fun k _ latest -> (*@ with seen invariant Sequence.length seen > 0 -> latest = fst seen[Sequence.length seen - 1] *) k) h 0
(*@ r = any_order ()
      ensures r = 1 || r = 2
      ensures r = 2 (* OPEN postcondition *) *)

module Ints = Set.Make (Int)
module Table = Map.Make (Int)

let greatest s = Ints.fold (fun x top ->
  (*@ with seen invariant Sequence.length seen > 0 -> top = seen[Sequence.length seen - 1] *) x) s 0
(*@ r = greatest s
      ensures forall x. Ints.mem x s -> x <= r *)

let entries (m : int Table.t) =
  let n = ref 0 in
  Table.iter (fun _ _ -> (*@ with seen invariant !n = Sequence.length seen *) incr n) m;
  !n
(*@ r = entries m
      ensures r = Table.cardinal m *)

let letters s =
  let n = ref 0 in
  String.iter (fun _ -> (*@ with seen invariant !n = Sequence.length seen *) incr n) s;
  !n
(*@ r = letters s
      ensures r = String.length s *)

let optional o =
  let r = ref 0 in
  Option.iter (fun x -> r := x) o;
  !r
(*@ r = optional o
      ensures r = match o with Some x -> x | None -> 0 *)

let stray x = (fun y -> (*@ invariant y > 0 (* ERROR "belongs to no call" *) *) y) x

(* Recursion over children. *)
type rose = Node of int * rose list

let rec visit n (Node (_, kids)) = incr n; List.iter (visit n) kids
let rec spins n (Node (v, kids)) = incr n; List.iter (fun _ -> spins n (Node (v, kids))) kids (* OPEN termination *)

(*@ function rec height (t: rose) : integer = match t with Node (_, kids) -> 1 + List.fold_left (fun h k -> max h (height k)) 0 kids *)
(*@ function rec liar (t: rose) : bool = match t with Node (_, kids) -> not (List.for_all (fun _ -> liar t) kids) (* OPEN termination *) *)

(* A small function without a contract is unfolded. One with a contract is proved for pure arguments only. *)
let twice f = f (); f ()
let four () = let n = ref 0 in twice (fun () -> n := !n + 2); !n
(*@ r = four ()
      ensures r = 4 *)

let same f = f () = (f () : int)
(*@ r = same f
      ensures r *)

let differs () = let n = ref 0 in same (fun () -> incr n; !n) (* ERROR "passing or storing a function" *)

(* Only the iterator's own function knows its argument for a member. *)
let other_function () =
  List.fold_left (fun g _ -> g) (fun (a : int) b -> a / b (* REFUTED division *)) [ 1 ] 1 0

let mentions_element l n =
  List.iter (fun x -> (*@ invariant !n <= x *) n := x) l (* ERROR "cannot mention the current one" *)

type folder = { weight : int; folders : folder list }

let rec weigh d = List.fold_left (fun sum inner -> sum + weigh inner) d.weight d.folders

let rec weigh_again d = List.fold_left (fun sum inner -> sum + weigh_again inner (* OPEN termination *)) 0 (d :: d.folders)

(* An element is seen as it was at its turn, down to the cells inside a table. *)
let seen_before_the_write () =
  let t = Hashtbl.create 1 in
  Hashtbl.add t 0 (ref 2);
  Array.iter (fun _ ->
    (*@ with seen invariant forall i. 0 <= i < Sequence.length seen -> (match seen[i].Hashtbl.view 0 with x :: _ -> !x = 2 | [] -> false) (* OPEN invariant-preservation *) *)
    if Hashtbl.mem t 0 then incr (Hashtbl.find t 0)) [| t |]
