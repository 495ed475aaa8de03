(* never raises, and goes below zero *)
let withdraw balance amount = balance - amount
