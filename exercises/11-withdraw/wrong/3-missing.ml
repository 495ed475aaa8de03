(* reports the wrong shortfall *)
let withdraw balance amount =
  if amount > balance then raise (Short (amount - balance + 1)) else balance - amount
