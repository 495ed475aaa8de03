(* Booleans. *)

type t = bool

(*@ function compare (a b: bool) : integer = Stdlib.compare a b *)

external not : bool -> bool = "%not" [@@logic]

val compare : bool -> bool -> int
(*@ r = compare a b
      ensures r = compare a b *)

val equal : bool -> bool -> bool [@@logic]
(*@ r = equal a b
      ensures r <-> a = b *)

val to_int : bool -> int [@@logic]
(*@ n = to_int b
      ensures n = if b then 1 else 0 *)
