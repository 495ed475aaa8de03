(* refuses to empty the account *)
let withdraw balance amount =
  if amount >= balance then raise (Short (amount - balance)) else balance - amount
