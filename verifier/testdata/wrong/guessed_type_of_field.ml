(* expect: not-proved *)
(* Inside f, OCaml takes the field of the first record, so the result is nan. *)
type a = { x : float }
let l = { x = nan }
type b = { x : int }
let[@trusted] f () = (Lazy.force (lazy l)).x
let main () = let v = f () in assert (v = v)
