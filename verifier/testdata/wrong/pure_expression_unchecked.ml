(* expect: not-proved *)
(* OCaml runs an expression marked [@pure]: test [||] raises Invalid_argument. *)
let test (a : int array) = ignore (a.(100) [@pure]); 0
(*@ r = test a
      ensures r = 0 *)
