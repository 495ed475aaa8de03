(* expect: not-proved *)
(* The ghost type does not capture the literal, so mk builds a t that breaks its invariant and get (mk ()) is -1. *)
type t = { v : int }
(*@ invariant v >= 0 *)
let get x = x.v
(*@ r = get x
      ensures r >= 0 *)
(*@ type u = { v : int } *)
let mk () = { v = -1 }
