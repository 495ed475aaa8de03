(* expect: not-proved *)
(* A ghost open does not change which module the code reads: OCaml returns 1. *)
module N = struct let v = 1 end
module M = struct module N = struct let v = 2 end end
(*@ open M *)
let test () = N.v
(*@ r = test ()
      ensures r = 2 *)
