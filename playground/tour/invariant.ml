(* Where the smallest element of an array is. *)

let lowest (a : int array) =
  let best = ref 0 in
  for i = 1 to Array.length a - 1 do
    (*@ invariant 0 <= !best < i
        invariant forall j. 0 <= j < i -> a.(!best) <= a.(j) *)
    if a.(i) < a.(!best) then best := i
  done;
  !best
(*@ r = lowest a
      requires Array.length a > 0
      ensures  0 <= r < Array.length a
      ensures  forall j. 0 <= j < Array.length a -> a.(r) <= a.(j) *)
