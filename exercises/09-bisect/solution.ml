(*@ predicate sorted (a: int array) =
      forall i j. 0 <= i <= j < Array.length a -> a.(i) <= a.(j) *)

let count_below (a : int array) (x : int) =
  let lo = ref 0 and hi = ref (Array.length a) in
  while !lo < !hi do
    (*@ invariant 0 <= !lo <= !hi <= Array.length a
        invariant forall k. 0 <= k < !lo -> a.(k) < x
        invariant forall k. !hi <= k < Array.length a -> a.(k) >= x
        variant   !hi - !lo *)
    (* BEGIN your code *)
    let mid = (!lo + !hi) / 2 in
    if a.(mid) < x then lo := mid + 1 else hi := mid
    (* END *)
  done;
  !lo
(*@ r = count_below a x
      requires sorted a
      ensures  0 <= r <= Array.length a
      ensures  forall k. 0 <= k < Array.length a -> (a.(k) < x <-> k < r) *)
