(*@ function rec sum (l: int list) : integer =
      match l with [] -> 0 | x :: rest -> x + sum rest *)

let rec add_onto so_far (l : int list) =
  match l with [] -> so_far | x :: rest -> add_onto (so_far + x) rest
(* BEGIN your contract *)
(*@ r = add_onto so_far l
      ensures so_far = 0 -> r = sum l *)
(* END *)

let total l = add_onto 0 l
(*@ r = total l
      ensures r = sum l *)
