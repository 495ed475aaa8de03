let sign x = if x < 0.0 then -1 else if x > 0.0 then 1 else 0
(*@ s = sign x
      ensures s = 1 <-> x > 0.0
      ensures x >= 0.5 -> s = 1
      ensures Float.is_nan x -> s = 0
      ensures s = 0 -> x <= 0.0 (* OPEN postcondition *) *)

let reflexive (x : float) = x = x
(*@ b = reflexive x
      ensures b <-> not (Float.is_nan x)
      ensures b (* OPEN postcondition *) *)

(* The two zeros are equal to code, and two values to the logic. *)
let same (x : float) y = x = y
(*@ b = same x y
      ensures b -> x <= y <= x
      ensures b -> x = y (* OPEN postcondition *) *)

let ties (x : float) y = compare x y = 0
(*@ b = ties x y
      ensures x = y -> b
      ensures b -> x = y (* OPEN postcondition *) *)

let total (x : float) y = x < y || x >= y
(*@ b = total x y
      ensures b (* OPEN postcondition *) *)

let clamp lo hi (x : float) = max lo (min hi x)
(*@ r = clamp lo hi x
      requires lo <= hi
      ensures not (Float.is_nan x) -> lo <= r <= hi
      ensures lo <= r (* OPEN postcondition *) *)

(* What is proved of any order says nothing of the order of floats. *)
let any_order x y = ignore (x, y)
(*@ any_order x y
      ensures x <= y \/ y <= x *)

let at_floats (x : float) y = any_order x y; x <= y || y <= x
(*@ b = at_floats x y
      ensures b (* OPEN postcondition *) *)

let[@logic] is_itself (x : float) = x = x
(*@ lemma nan_is_not_itself: not (is_itself nan) *)

let generic x y = x < y
let through_a_variable () = generic 1.0 2.0 (* ERROR "comparing floats" *)
let inside_a_pair (x : float) = (x, 1) = (x, 1) (* ERROR "comparing floats" *)

module Reals = Set.Make (Float)

let zeros () = Reals.mem (-0.0) (Reals.singleton 0.0)
(*@ b = zeros ()
      ensures b *)

let tilt ratio = acos ratio

(* The nearest float is above zero, but OCaml rounds this literal twice, to zero. *)
let barely_positive () = 0x1.00000000000000001p-1075 > 0.0
(*@ b = barely_positive ()
      ensures b (* OPEN postcondition *) *)
