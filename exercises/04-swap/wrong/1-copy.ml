(* copies one cell over the other *)
let swap (a : int array) i j = a.(i) <- a.(j)
