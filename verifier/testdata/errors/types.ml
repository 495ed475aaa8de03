let length l = List.lenght l (* ERROR "Did you mean length?" *)
let a = undefined (* ERROR "Unbound value undefined" *)
let b = 1 + true (* ERROR "has type bool but an expression was expected of type int" *)
let c x = x x (* ERROR "This expression has type" *)
let d = 1 2 (* ERROR "not a function" *)
type point = { x : int; y : int }
let e = { x = 1 } (* ERROR "undefined: y" *)
let f p = p.x <- 1 (* ERROR "not mutable" *)
let g = Some (* ERROR "expects 1 argument" *)
let h = function Some x | None -> x (* ERROR "both sides" *)
let weak = ref []
let i () = weak := [ 1 ]; weak := [ true ] (* ERROR "has type bool" *)
type t = t list (* ERROR "cyclic" *)
module M : sig val v : int end = struct let v = true end (* ERROR "Signature mismatch" *)
let uses_a_broken_one = a + b
