(* always returns its first argument *)
let larger (a : int) (b : int) = a
