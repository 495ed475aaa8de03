(* What nearly every program uses. The rest of OCaml's Stdlib is in Pervasives. *)

type 'a ref = { mutable contents : 'a }
type ('a, 'b) result = Ok of 'a | Error of 'b

exception Exit
exception Not_found
exception Failure of string
exception Invalid_argument of string

external raise : exn -> 'a = "%raise"

val failwith : string -> 'a
(*@ r = failwith message
      raises  Failure m -> m = message
      ensures false *)

val invalid_arg : string -> 'a
(*@ r = invalid_arg message
      raises  Invalid_argument m -> m = message
      ensures false *)

external ( = ) : 'a -> 'a -> bool = "%eq" [@@logic]
external ( <> ) : 'a -> 'a -> bool = "%neq" [@@logic]
external ( < ) : 'a -> 'a -> bool = "%lt" [@@logic]
external ( <= ) : 'a -> 'a -> bool = "%le" [@@logic]
external ( > ) : 'a -> 'a -> bool = "%gt" [@@logic]
external ( >= ) : 'a -> 'a -> bool = "%ge" [@@logic]
external compare : 'a -> 'a -> int = "%compare" [@@logic]
external min : 'a -> 'a -> 'a = "%min" [@@logic]
external max : 'a -> 'a -> 'a = "%max" [@@logic]
external ( == ) : 'a -> 'a -> bool = "%same"
external ( != ) : 'a -> 'a -> bool = "%notsame"

(*@ predicate ( == ) (x y: 'a) = "%eq" *)

external not : bool -> bool = "%not" [@@logic]
external ( && ) : bool -> bool -> bool = "%and" [@@logic]
external ( || ) : bool -> bool -> bool = "%or" [@@logic]

external ( ~- ) : int -> int = "%neg" [@@logic]
external ( + ) : int -> int -> int = "%add" [@@logic]
external ( - ) : int -> int -> int = "%sub" [@@logic]
external ( * ) : int -> int -> int = "%mul" [@@logic]
external ( / ) : int -> int -> int = "%div" [@@logic]
external ( mod ) : int -> int -> int = "%mod" [@@logic]

(*@ function div (x y: integer) : integer = "%div" *)
(*@ function abs (x: integer) : integer = if x >= 0 then x else 0 - x *)

val abs : int -> int [@@overflows]
(*@ r = abs x
      ensures r = abs x *)

external ref : 'a -> 'a ref = "%ref"
external ( ! ) : 'a ref -> 'a = "%deref" [@@logic]
external ( := ) : 'a ref -> 'a -> unit = "%assign"
external incr : int ref -> unit = "%incr"
external decr : int ref -> unit = "%decr"

external fst : 'a * 'b -> 'a = "%fst" [@@logic]
external snd : 'a * 'b -> 'b = "%snd" [@@logic]
external ignore : 'a -> unit = "%ignore"
external ( |> ) : 'a -> ('a -> 'b) -> 'b = "%revapply" [@@logic]
external ( @@ ) : ('a -> 'b) -> 'a -> 'b = "%apply" [@@logic]
