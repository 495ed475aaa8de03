(* Sets every cell of an array to zero. *)

let clear (a : int array) =
  for i = 0 to Array.length a - 1 do
    (*@ invariant forall j. 0 <= j <= i -> a.(j) = 0 *)
    a.(i) <- 0
  done
(*@ clear a
      modifies a
      ensures  forall j. 0 <= j < Array.length a -> a.(j) = 0 *)
