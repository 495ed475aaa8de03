(* Insertion sort in place, by swaps: the array ends up sorted, and a permutation. *)

(*@ predicate sorted_below (a: int array) (n: integer) =
      forall i j. 0 <= i <= j < n -> a.(i) <= a.(j) *)

let sink a last =
  let hole = ref last in
  while !hole > 0 && a.(!hole - 1) > a.(!hole) do
    (*@ invariant 0 <= !hole <= last
        invariant forall i j. 0 <= i <= j <= last -> j <> !hole -> a.(i) <= a.(j)
        invariant Array.permut a (old a)
        variant   !hole *)
    let larger = a.(!hole - 1) in
    a.(!hole - 1) <- a.(!hole);
    a.(!hole) <- larger;
    decr hole
  done
(*@ sink a last
      requires 0 <= last < Array.length a && sorted_below a last
      modifies a
      ensures  sorted_below a (last + 1)
      ensures  Array.permut a (old a) *)

let sort a =
  for last = 0 to Array.length a - 1 do
    (*@ invariant sorted_below a last
        invariant Array.permut a (old a) *)
    sink a last
  done
(*@ sort a
      modifies a
      ensures  sorted_below a (Array.length a)
      ensures  Array.permut a (old a) *)
