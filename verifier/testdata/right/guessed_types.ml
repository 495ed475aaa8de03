(* What a trusted body leaves unknown matters only to a comparison, or to a name that two types have. *)

let[@trusted] f () = Sys.getenv_opt "HOME"
let main () = match f () with Some _ -> () | None -> ()
(*@ main () ensures true *)

let[@trusted] h x = Hashtbl.hash_param 1 1 x
let same x y = h x = 0 || x = y
let main () = ignore (same 1 2); ignore (h 1)
(*@ main () ensures true *)

let[@trusted] die () = exit 1
let pick x y = if x = y then x else die ()
let main () = ignore (pick 1 1)
(*@ main () ensures true *)

type t = { n : int }
let[@trusted] f () = Lazy.force (lazy { n = 1 })
let main () = ignore (f ()).n
(*@ main () ensures true *)

type a = A | B
type b = A
let[@trusted] f () : a = Lazy.force (lazy B)
let main () = match f () with A | B -> ()
(*@ main () ensures true *)
