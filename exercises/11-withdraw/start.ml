exception Short of int

let withdraw balance amount =
  if amount > balance then raise (Short (amount - balance)) else balance - amount
(* BEGIN your contract *)
(*@ left = withdraw balance amount
      ensures left = balance - amount *)
(* END *)

let spend balance amount = try withdraw balance amount with Short _ -> 0
(*@ left = spend balance amount
      ensures left >= 0 *)
