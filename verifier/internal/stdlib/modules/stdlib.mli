(* What nearly every program uses. The rest of OCaml's Stdlib is in Pervasives. *)

type 'a ref = { mutable contents : 'a }
type ('a, 'b) result = Ok of 'a | Error of 'b

exception Exit
exception Not_found
exception Failure of string
exception Invalid_argument of string
exception Division_by_zero
exception End_of_file

external raise : exn -> 'a = "%raise"

external ( = ) : 'a -> 'a -> bool = "%eq" [@@logic]
external ( <> ) : 'a -> 'a -> bool = "%neq" [@@logic]
external ( < ) : 'a -> 'a -> bool = "%lt" [@@logic]
external ( <= ) : 'a -> 'a -> bool = "%le" [@@logic]
external ( > ) : 'a -> 'a -> bool = "%gt" [@@logic]
external ( >= ) : 'a -> 'a -> bool = "%ge" [@@logic]
external min : 'a -> 'a -> 'a = "%min" [@@logic]
external max : 'a -> 'a -> 'a = "%max" [@@logic]
external ( == ) : 'a -> 'a -> bool = "%same"
external ( != ) : 'a -> 'a -> bool = "%notsame"

(*@ predicate ( == ) (x y: 'a) = "%eq" *)

external not : bool -> bool = "%not" [@@logic]
external ( && ) : bool -> bool -> bool = "%and" [@@logic]
external ( || ) : bool -> bool -> bool = "%or" [@@logic]

external ( ~+ ) : int -> int = "%identity" [@@logic]
external ( ~- ) : int -> int = "%neg" [@@logic]
external ( + ) : int -> int -> int = "%add" [@@logic]
external ( - ) : int -> int -> int = "%sub" [@@logic]
external ( * ) : int -> int -> int = "%mul" [@@logic]
external ( / ) : int -> int -> int = "%div" [@@logic]
external ( mod ) : int -> int -> int = "%mod" [@@logic]

(*@ function div (x y: integer) : integer = "%div" *)
(*@ function abs (x: integer) : integer = if x >= 0 then x else -x *)

val abs : int -> int [@@overflows]
(*@ r = abs x
      ensures r = abs x *)

(*@ predicate fresh (x: 'a) = "%fresh" *)
(*@ function map_update (f: 'a -> 'b) (x: 'a) (y: 'b) : 'a -> 'b = "%map_update" *)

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

val failwith : string -> 'a
(*@ r = failwith message
      raises  Failure m -> m = message
      ensures false *)

val invalid_arg : string -> 'a
(*@ r = invalid_arg message
      raises  Invalid_argument m -> m = message
      ensures false *)

(* The polymorphic order. Code never gets to use it on floats or functions. *)
(*@ function compare (x y: 'a) : integer *)

(*@ axiom compare_antisymmetric: forall x y: 'a [compare x y].
      -1 <= compare x y <= 1 /\ compare x y + compare y x = 0 /\ (compare x y = 0 <-> x = y) *)

(*@ axiom compare_transitive: forall x y z: 'a [compare x y, compare y z].
      compare x y <= 0 -> compare y z <= 0 -> compare x z <= 0 *)

(*@ axiom compare_integers: forall x y: integer [compare x y]. compare x y < 0 <-> x < y *)
(*@ axiom compare_booleans: forall x y: bool [compare x y]. compare x y < 0 <-> x = false /\ y = true *)

val compare : 'a -> 'a -> int [@@compares]
(*@ r = compare x y
      ensures r = compare x y *)
