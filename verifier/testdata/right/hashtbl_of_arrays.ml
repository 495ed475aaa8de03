(* expect: proved *)
(* A table with mutable values. *)
let f () = let h = Hashtbl.create 16 in Hashtbl.replace h 0 [| 1 |]; Hashtbl.length h
(*@ n = f ()
      ensures n = 1 *)
