(* also clears the last cell *)
let swap (a : int array) i j =
  let kept = a.(i) and last = Array.length a - 1 in
  a.(i) <- a.(j);
  a.(j) <- kept;
  if i <> last && j <> last then a.(last) <- 0
