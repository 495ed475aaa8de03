(* expect: not-proved *)
(* OCaml takes A from the type that is out of scope, so the match is partial. *)
module M = struct type a = A | B end
type b = A
let[@trusted] f () = Lazy.force (lazy M.B)
let g () = f ()
let main () = match [g ()] with [A] -> () | [] | _ :: _ :: _ -> ()
(*@ main () ensures true *)
