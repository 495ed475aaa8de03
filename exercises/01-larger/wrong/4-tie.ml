(* is wrong when the arguments are equal *)
let larger (a : int) (b : int) = if a < b then b else if a = b then a + 1 else a
