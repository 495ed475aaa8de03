(* expect: not-proved *)
(* The callback is verified for valid boxes only, and is given another. *)
type nothing = { n : int }
(*@ invariant n < n *)

(*@ function any : 'a *)

type 'a box = { k : int; g : 'a [@ghost] }

let apply (f : 'a box -> int) = f { k = 0; g = any }
let () = ignore (apply (fun (_ : nothing box) -> assert false))
