(* expect: not-proved *)
(* OCaml calls the function that [@pure] yields, and raises Division_by_zero. *)
let f () = let[@ghost] g = ((let y = 1 in fun x -> y / x) [@pure]) in let[@ghost] _z = g 0 in ()
let () = f ()
