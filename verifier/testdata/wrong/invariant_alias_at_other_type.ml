(* expect: not-proved *)
(* An alias pattern rebuilds N at a type where its invariant is false: test returns 0. *)
type 'a t = N | C of 'a
(*@ with self invariant forall x y: 'a. x = y *)
let cast (v : unit t) : bool t option = match v with N as w -> Some w | C _ -> None
(*@ r = cast v
      ensures v = N -> r <> None *)
let test () = match cast N with Some _ -> 0 | None -> 1
(*@ r = test ()
      ensures r = 1 *)
