(* also clears another cell *)
let swap (a : int array) i j =
  let kept = a.(i) in
  a.(i) <- a.(j);
  a.(j) <- kept;
  if i <> 0 && j <> 0 then a.(0) <- 0
