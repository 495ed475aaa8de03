(* expect: not-proved *)
(* s is r, so OCaml returns 1. *)
let r = ref 0
let[@ghost] s = (r [@pure])

let reset () = r := 0; s := 1; !r
(*@ x = reset ()
      ensures x = 0 *)
