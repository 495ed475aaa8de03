(* expect: not-proved *)
(* OCaml knows the result's type, and takes the field of the first record. *)
type a = { x : int }
let l = { x = 0 }
type b = { x : int } (*@ invariant x > 0 *)
let[@trusted] f () = Lazy.force (lazy l)
let main () = assert ((f ()).x > 0)
(*@ main () ensures true *)
