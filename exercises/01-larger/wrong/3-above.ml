(* returns more than both arguments *)
let larger (a : int) (b : int) = if a < b then b + 1 else a + 1
