(* expect: not-proved *)
(* [@pure] hands the ghost function back, and OCaml raises Division_by_zero. *)
type c = { mutable v : int; mutable get : (unit -> int) [@ghost] }
let f (x : c) = x.get <- (fun [@pure] () -> 1 / x.v); let[@ghost] g = x.get in let[@ghost] _z = (g [@pure]) () in ()
let () = f { v = 0; get = fun () -> 0 }
