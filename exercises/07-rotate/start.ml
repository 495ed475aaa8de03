let rotate (a : int array) =
  let first = a.(0) and last = Array.length a - 1 in
  for i = 0 to last - 1 do
    (* BEGIN your proof *)
    (*@ invariant forall k. 0 <= k < i -> a.(k) = old a.(k + 1) *)
    (* END *)
    a.(i) <- a.(i + 1)
  done;
  a.(last) <- first
(*@ rotate a
      requires Array.length a > 0
      modifies a
      ensures  forall k. 0 <= k < Array.length a - 1 -> a.(k) = old a.(k + 1)
      ensures  a.(Array.length a - 1) = old a.(0) *)
