let larger (a : int) (b : int) = if a < b then b else a
(* BEGIN your contract *)
(*@ r = larger a b
      ensures r >= a && r >= b
      ensures r = a || r = b *)
(* END *)

(* A caller knows nothing of larger but its contract. *)
let not_negative x = larger x 0
(*@ r = not_negative x
      ensures r >= 0 *)
