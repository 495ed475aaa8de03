exception At of int

let find (wanted : int) (items : int array) : int =
  try
    for i = 0 to Array.length items - 1 do
      (* BEGIN your proof *)
      (*@ invariant forall k. 0 <= k < i -> items.(k) <> wanted *)
      (* END *)
      if items.(i) = wanted then raise (At i)
    done;
    raise Not_found
  with At i -> i
(* BEGIN your contract *)
(*@ index = find wanted items
      ensures 0 <= index < Array.length items && items.(index) = wanted
      ensures forall k. 0 <= k < index -> items.(k) <> wanted
      raises  Not_found -> forall k. 0 <= k < Array.length items -> items.(k) <> wanted *)
(* END *)

let strike wanted items = try items.(find wanted items) <- 0 with Not_found -> ()
