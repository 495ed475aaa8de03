exception At of int

let find (wanted : int) (items : int array) : int =
  try
    for i = 0 to Array.length items - 1 do
      (* BEGIN your proof *)

      (* END *)
      if items.(i) = wanted then raise (At i)
    done;
    raise Not_found
  with At i -> i
(* BEGIN your contract *)
(*@ index = find wanted items
      raises Not_found -> true *)
(* END *)

let strike wanted items = try items.(find wanted items) <- 0 with Not_found -> ()
