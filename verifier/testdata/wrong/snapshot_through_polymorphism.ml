(* expect: not-proved *)
(* id hands the ghost function back, and OCaml calls it out of bounds. *)
let id x = x
let f (a : int array) = let[@ghost] _g = id (fun [@pure] x -> a.(x)) 5 in ()
let () = f [||]
