(* expect: not-proved *)
(* It is the repeated operand that cancels. *)
let undo x k = x lxor k lxor x
(*@ r = undo x k
      ensures r = x *)
