(* may return a later place than the first *)
let find (wanted : int) (items : int array) : int =
  let last = Array.length items - 1 in
  if last >= 0 && items.(last) = wanted then last
  else
    try
      for i = 0 to last do
        (*@ invariant forall k. 0 <= k < i -> items.(k) <> wanted *)
        if items.(i) = wanted then raise (At i)
      done;
      raise Not_found
    with At i -> i
