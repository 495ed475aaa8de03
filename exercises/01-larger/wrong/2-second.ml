(* always returns its second argument *)
let larger (a : int) (b : int) = b
