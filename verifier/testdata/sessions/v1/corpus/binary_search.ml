(* Where a value belongs in a sorted array. It also passes --overflow. *)

(*@ predicate sorted (a: int array) =
      forall i j. 0 <= i <= j < Array.length a -> a.(i) <= a.(j) *)

let lower_bound a x =
  let lo = ref 0 and hi = ref (Array.length a) in
  while !lo < !hi do
    (*@ invariant 0 <= !lo <= !hi <= Array.length a
        invariant forall i. 0 <= i < !lo -> a.(i) < x
        invariant forall i. !hi <= i < Array.length a -> a.(i) >= x
        variant   !hi - !lo *)
    let mid = !lo + ((!hi - !lo) / 2) in
    if a.(mid) < x then lo := mid + 1 else hi := mid
  done;
  !lo
(*@ at = lower_bound a x
      requires sorted a
      ensures  0 <= at <= Array.length a
      ensures  forall i. 0 <= i < Array.length a -> (a.(i) < x <-> i < at) *)

let contains a x =
  let at = lower_bound a x in
  at < Array.length a && a.(at) = x
(*@ found = contains a x
      requires sorted a
      ensures  found <-> Array.mem x a *)
