(* The less common part of OCaml's Stdlib. *)

val succ : int -> int [@@overflows]
(*@ r = succ x
      ensures r = x + 1 *)
