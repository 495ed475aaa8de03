(* expect: not-proved *)
(* Inside g, OCaml takes the field of the first record. *)
type a = { x : int }
let l = { x = 0 }
type b = { x : int } (*@ invariant x > 0 *)
let[@trusted] f () = (Lazy.force (lazy l)).x
let[@trusted] g () = let v = Lazy.force (lazy l) in ignore v.x; v
let main () = assert ((g ()).x > 0)
(*@ main () ensures true *)
