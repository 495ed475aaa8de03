let larger (a : int) (b : int) = if a < b then b else a
(* BEGIN your contract *)
(*@ r = larger a b
      ensures r >= a && r >= b
      ensures r = a || r = b *)
(* END *)

(* A caller knows nothing of larger but its contract. *)
let at_least floor x = larger floor x
(*@ r = at_least floor x
      ensures r >= floor *)
