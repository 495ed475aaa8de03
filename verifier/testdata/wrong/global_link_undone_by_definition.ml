(* expect: not-proved *)
(* The definition of b parts p from a, but link joins them again: after it, test () is 1. *)
let a = ref 0
let p = ref a
let link () = p := a
let b = (p := ref 0; a)
let test () = b := 0; !p := 1; !b
(*@ r = test () ensures r = 0 *)
