(* takes nothing from the account *)
let withdraw balance amount =
  if amount > balance then raise (Short (amount - balance)) else balance
