(* sets only the second cell *)
let swap (a : int array) i j = a.(j) <- a.(i)
