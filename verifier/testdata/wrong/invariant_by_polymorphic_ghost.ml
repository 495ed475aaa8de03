(* expect: not-proved *)
(* A polymorphic function returns an arbitrary 'a, which need not meet its type's invariant. *)
type nothing = { z : int }
(*@ invariant z < z *)
(*@ function any (x: integer) : 'a *)
type 'a box = { n : int; g : 'a [@ghost] }
let mk () = { n = 0; g = any 0 }
let test () = let (b : nothing box) = mk () in b.n
(*@ r = test ()
      ensures 0 = 1 *)
