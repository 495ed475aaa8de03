(* Floats. Their order is known, and their arithmetic is not.

   The rank of a number is its place among the floats, counted from zero: both
   zeros have rank 0. That of nan means nothing. *)

type t = float

(*@ predicate is_nan (x: float) *)
(*@ function rank (x: float) : integer *)
(*@ function infinite_rank : integer = 9218868437227405312 *)
(*@ predicate are_ordered (x y: float) = not (is_nan x) /\ not (is_nan y) *)

(*@ axiom rank_bounds: forall x [rank x]. - infinite_rank <= rank x <= infinite_rank *)

(* What Stdlib's comparisons are where they are written at the type float. *)

val ieee_eq : float -> float -> bool [@@logic]
(*@ r = ieee_eq x y
      ensures r <-> are_ordered x y /\ rank x = rank y *)

val ieee_neq : float -> float -> bool [@@logic]
(*@ r = ieee_neq x y
      ensures r <-> not (are_ordered x y /\ rank x = rank y) *)

val ieee_lt : float -> float -> bool [@@logic]
(*@ r = ieee_lt x y
      ensures r <-> are_ordered x y /\ rank x < rank y *)

val ieee_le : float -> float -> bool [@@logic]
(*@ r = ieee_le x y
      ensures r <-> are_ordered x y /\ rank x <= rank y *)

val ieee_gt : float -> float -> bool [@@logic]
(*@ r = ieee_gt x y
      ensures r <-> are_ordered x y /\ rank x > rank y *)

val ieee_ge : float -> float -> bool [@@logic]
(*@ r = ieee_ge x y
      ensures r <-> are_ordered x y /\ rank x >= rank y *)

val ieee_min : float -> float -> float [@@logic]
(*@ r = ieee_min x y
      ensures r = if ieee_le x y then x else y *)

val ieee_max : float -> float -> float [@@logic]
(*@ r = ieee_max x y
      ensures r = if ieee_ge x y then x else y *)

(* Here nan equals itself, and is below every number. *)

val compare : float -> float -> int [@@logic]
(*@ r = compare x y
      ensures r =
        if is_nan x then (if is_nan y then 0 else -1)
        else if is_nan y \/ rank x > rank y then 1
        else if rank x < rank y then -1 else 0 *)

val equal : float -> float -> bool [@@logic]
(*@ r = equal x y
      ensures r <-> compare x y = 0 *)

val is_nan : float -> bool
(*@ r = is_nan x
      ensures r = is_nan x *)

val is_finite : float -> bool [@@logic]
(*@ r = is_finite x
      ensures r <-> not (is_nan x) /\ abs (rank x) < infinite_rank *)

val is_infinite : float -> bool [@@logic]
(*@ r = is_infinite x
      ensures r <-> not (is_nan x) /\ abs (rank x) = infinite_rank *)

val min : float -> float -> float [@@logic]
(*@ r = min x y
      ensures is_nan r <-> not (are_ordered x y)
      ensures are_ordered x y -> (r = x \/ r = y) /\ rank r <= rank x /\ rank r <= rank y *)

val max : float -> float -> float [@@logic]
(*@ r = max x y
      ensures is_nan r <-> not (are_ordered x y)
      ensures are_ordered x y -> (r = x \/ r = y) /\ rank r >= rank x /\ rank r >= rank y *)

val neg : float -> float [@@logic]
(*@ r = neg x
      ensures r = -. x /\ (is_nan r <-> is_nan x) /\ (is_nan x \/ rank r = - rank x) *)

val abs : float -> float [@@logic]
(*@ r = abs x
      ensures r = abs_float x /\ (is_nan r <-> is_nan x) /\ (is_nan x \/ rank r = Stdlib.abs (rank x)) *)

val nan : float
(*@ x = nan
      ensures is_nan x *)

val infinity : float
(*@ x = infinity
      ensures not (is_nan x) /\ rank x = infinite_rank *)

val neg_infinity : float
(*@ x = neg_infinity
      ensures not (is_nan x) /\ rank x = - infinite_rank *)

val zero : float
(*@ x = zero
      ensures x = 0.0 *)

val one : float
(*@ x = one
      ensures x = 1.0 *)

val minus_one : float
(*@ x = minus_one
      ensures x = -1.0 *)

val pi : float
(*@ x = pi
      ensures x = 3.141592653589793 *)

val max_float : float
(*@ x = max_float
      ensures x = 1.7976931348623157e308 *)

val min_float : float
(*@ x = min_float
      ensures x = 2.2250738585072014e-308 *)

val epsilon : float
(*@ x = epsilon
      ensures x = 2.220446049250313e-16 *)

val add : float -> float -> float
(*@ r = add x y
      ensures r = x +. y *)

val sub : float -> float -> float
(*@ r = sub x y
      ensures r = x -. y *)

val mul : float -> float -> float
(*@ r = mul x y
      ensures r = x *. y *)

val div : float -> float -> float
(*@ r = div x y
      ensures r = x /. y *)

val pow : float -> float -> float
(*@ r = pow x y
      ensures r = x ** y *)

val rem : float -> float -> float
(*@ r = rem x y
      ensures r = mod_float x y *)

val atan2 : float -> float -> float
(*@ r = atan2 x y
      ensures r = Stdlib.atan2 x y *)

val hypot : float -> float -> float
(*@ r = hypot x y
      ensures r = Stdlib.hypot x y *)

val sqrt : float -> float
(*@ r = sqrt x
      ensures r = Stdlib.sqrt x *)

val exp : float -> float
(*@ r = exp x
      ensures r = Stdlib.exp x *)

val log : float -> float
(*@ r = log x
      ensures r = Stdlib.log x *)

val sin : float -> float
(*@ r = sin x
      ensures r = Stdlib.sin x *)

val cos : float -> float
(*@ r = cos x
      ensures r = Stdlib.cos x *)

val floor : float -> float
(*@ r = floor x
      ensures r = Stdlib.floor x *)

val ceil : float -> float
(*@ r = ceil x
      ensures r = Stdlib.ceil x *)

val acos : float -> float
(*@ r = acos x
      ensures r = Stdlib.acos x *)

val asin : float -> float
(*@ r = asin x
      ensures r = Stdlib.asin x *)

val atan : float -> float
(*@ r = atan x
      ensures r = Stdlib.atan x *)

val tan : float -> float
(*@ r = tan x
      ensures r = Stdlib.tan x *)

val cosh : float -> float
(*@ r = cosh x
      ensures r = Stdlib.cosh x *)

val sinh : float -> float
(*@ r = sinh x
      ensures r = Stdlib.sinh x *)

val tanh : float -> float
(*@ r = tanh x
      ensures r = Stdlib.tanh x *)

val log10 : float -> float
(*@ r = log10 x
      ensures r = Stdlib.log10 x *)

val expm1 : float -> float
(*@ r = expm1 x
      ensures r = Stdlib.expm1 x *)

val log1p : float -> float
(*@ r = log1p x
      ensures r = Stdlib.log1p x *)

val of_int : int -> float
(*@ r = of_int x
      ensures r = float_of_int x *)

val to_int : float -> int
(*@ r = to_int x
      ensures r = int_of_float x *)

val to_string : float -> string
(*@ r = to_string x
      ensures r = string_of_float x *)

val of_string_opt : string -> float option
(*@ r = of_string_opt x
      ensures r = float_of_string_opt x *)

val round : float -> float [@@logic]
val trunc : float -> float [@@logic]
val cbrt : float -> float [@@logic]
val log2 : float -> float [@@logic]
val exp2 : float -> float [@@logic]
val is_integer : float -> bool [@@logic]
