(* expect: unproved postcondition *)
(* OCaml folds the sign into the literal and never calls the operator, so test () is -1. *)
let ( ~- ) (x : int) = x
(*@ r = ( ~- ) x ensures r = x *)
let test () = - (1 [@foo])
(*@ r = test () ensures r = 1 *)
