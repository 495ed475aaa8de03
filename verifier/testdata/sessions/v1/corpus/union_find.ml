(* Union-find with path halving. Links always point to smaller numbers, so each class is led by its least member. *)

type t = { parent : int array; mutable leader : int -> int [@ghost] }
(*@ invariant forall i. 0 <= i < Array.length parent ->
      0 <= parent.(i) <= i /\ leader parent.(i) = leader i /\ (parent.(i) = i -> leader i = i) *)

let create n = { parent = Array.init n (fun i -> i); leader = (fun i -> i) }
(*@ u = create n
      requires n >= 0
      ensures  Array.length u.parent = n && forall i. u.leader i = i *)

let rec find u i =
  let above = u.parent.(i) in
  if above = i then i
  else begin
    let skipped = u.parent.(above) in
    u.parent.(i) <- skipped;
    find u skipped
  end
(*@ root = find u i
      requires 0 <= i < Array.length u.parent
      variant  i
      ensures  0 <= root <= i && root = u.leader i && u.parent.(root) = root
      ensures  forall j. 0 <= j < Array.length u.parent -> old u.parent.(j) = j -> u.parent.(j) = j *)

let union u i j =
  let a = find u i in
  let b = find u j in
  let low = min a b and high = max a b in
  let[@ghost] before = u.leader in
  u.parent.(high) <- low;
  u.leader <- (fun k -> if before k = high then low else before k)
(*@ union u i j
      requires 0 <= i < Array.length u.parent && 0 <= j < Array.length u.parent
      ensures  u.leader i = u.leader j
      ensures  forall k. old (u.leader k <> u.leader i && u.leader k <> u.leader j) ->
                 u.leader k = old (u.leader k)
      ensures  forall k l. old (u.leader k = u.leader l) -> u.leader k = u.leader l *)

let connected u i j =
  let a = find u i in
  a = find u j
(*@ same = connected u i j
      requires 0 <= i < Array.length u.parent && 0 <= j < Array.length u.parent
      ensures  same <-> u.leader i = u.leader j *)
