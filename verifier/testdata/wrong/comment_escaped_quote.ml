(* expect: unproved postcondition *)
(* The second definition of x stands between two comments, not inside one, so test () is 1. *)
let x = 0
(* quotes: ['\'';'"'] *)
let x = 1
(* again: ['\'';'"'] *)
let test () = x
(*@ r = test () ensures r = 0 *)
