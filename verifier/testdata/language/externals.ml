(* An external for a primitive of arrays or strings is the library's function. *)

external size : 'a array -> int = "%array_length"
external peek : 'a array -> int -> 'a = "%array_unsafe_get" (* REFUTED bounds *)
external poke : int array -> int -> int -> unit = "%array_unsafe_set"
external code : string -> int -> int = "%string_safe_get" (* ERROR "does not model" *)

let last a = peek a (size a - 1)
(*@ r = last a
      requires Array.length a > 0
      ensures  r = a.(Array.length a - 1) *)

let past (a : int array) = peek a (size a)

let clear a = poke a 0 0
(*@ clear a
      requires Array.length a > 0
      ensures  a.(0) = 0
      ensures  a.(0) = old a.(0) (* REFUTED postcondition *) *)
