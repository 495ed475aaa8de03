(* Integers. *)

type t = int

(*@ function compare (a b: integer) : integer = if a < b then -1 else if a = b then 0 else 1 *)
(*@ predicate equal (a b: integer) = a = b *)

(* The bits that [a] and [b] both have in two's complement, where -1 has all. *)
(*@ function upper_bits (a: integer) : integer = if a >= 0 then a / 2 else (a - 1) / 2 *)
(*@ function rec common_bits (a b: integer) : integer =
      if a = 0 then 0 else if a = -1 then b
      else 2 * common_bits (upper_bits a) (upper_bits b) + (if a mod 2 = 0 \/ b mod 2 = 0 then 0 else 1) *)
(*@ variant abs a *)

(* The decimal digits of [n >= 0]: how many there are, and the one [i] places before the last. *)
(*@ function rec decimal_length (n: integer) : integer = if n < 10 then 1 else 1 + decimal_length (n / 10) *)
(*@ variant n *)
(*@ function rec decimal_digit (n i: integer) : integer = if i <= 0 then n mod 10 else decimal_digit (n / 10) (i - 1) *)
(*@ variant i *)

external neg : int -> int = "%neg" [@@logic]
external add : int -> int -> int = "%add" [@@logic]
external sub : int -> int -> int = "%sub" [@@logic]
external mul : int -> int -> int = "%mul" [@@logic]
external div : int -> int -> int = "%div" [@@logic]
external rem : int -> int -> int = "%mod" [@@logic]
external min : int -> int -> int = "%min" [@@logic]
external max : int -> int -> int = "%max" [@@logic]

val zero : int
(*@ n = zero
      ensures n = 0 *)

val one : int
(*@ n = one
      ensures n = 1 *)

val minus_one : int
(*@ n = minus_one
      ensures n = -1 *)

val max_int : int
(*@ n = max_int
      ensures n = 4611686018427387903 *)

val min_int : int
(*@ n = min_int
      ensures n = -4611686018427387904 *)

val compare : int -> int -> int
(*@ r = compare a b
      ensures r = compare a b *)

val equal : int -> int -> bool
(*@ r = equal a b
      ensures r = equal a b *)

val succ : int -> int [@@overflows] [@@logic]
(*@ r = succ x
      ensures r = x + 1 *)

val pred : int -> int [@@overflows] [@@logic]
(*@ r = pred x
      ensures r = x - 1 *)

val abs : int -> int [@@overflows] [@@logic]
(*@ r = abs x
      ensures r = Stdlib.abs x *)

val logand : int -> int -> int [@@logic]
(*@ r = logand a b
      ensures (a >= 0 -> 0 <= r <= a) /\ (b >= 0 -> 0 <= r <= b)
      ensures b = 1 -> r = abs (a mod 2)
      ensures r = common_bits a b *)

val logor : int -> int -> int [@@logic]
(*@ r = logor a b
      ensures a >= 0 -> b >= 0 -> max a b <= r <= a + b
      ensures r = a + b - common_bits a b *)

val logxor : int -> int -> int [@@logic]
(*@ r = logxor a b
      ensures (r = 0 <-> a = b) /\ (a >= 0 -> b >= 0 -> 0 <= r <= a + b)
      ensures r = a + b - 2 * common_bits a b *)

val lognot : int -> int [@@logic]
(*@ r = lognot a
      ensures r = -a - 1 *)

val shift_left : int -> int -> int [@@overflows] [@@logic]
(*@ r = shift_left a n
      requires 0 <= n < 63
      ensures  r = a * Power.pow 2 n /\ (n = 1 -> r = 2 * a) *)

val shift_right : int -> int -> int [@@logic]
(*@ r = shift_right a n
      requires 0 <= n < 63
      ensures  r * Power.pow 2 n <= a < (r + 1) * Power.pow 2 n
      ensures  n = 1 -> 2 * r <= a <= 2 * r + 1 *)

val shift_right_logical : int -> int -> int [@@logic]
(*@ r = shift_right_logical a n
      requires 0 <= n < 63
      ensures  a >= 0 -> r = shift_right a n /\ r * Power.pow 2 n <= a < (r + 1) * Power.pow 2 n
      ensures  n = 0 -> r = a
      ensures  a < 0 -> n > 0 -> r = shift_right a n + 2 * shift_right 4611686018427387903 n + 2 *)

val to_string : int -> string [@@logic]
(*@ s = to_string n
      ensures String.length s > 0
      ensures String.length s = decimal_length (abs n) + (if n < 0 then 1 else 0)
      ensures forall i [String.get s i]. 0 <= i < String.length s -> Char.code (String.get s i) =
        if n < 0 /\ i = 0 then 45 else 48 + decimal_digit (abs n) (String.length s - 1 - i) *)

(* The laws of bits. Those that only serve to prove the others are local. *)

(*@ lemma local_units: forall a b [common_bits a b].
      (b = 0 -> common_bits a b = 0) /\ (b = -1 \/ b = a -> common_bits a b = a) *)

(*@ lemma local_commutative: forall a b [common_bits a b]. common_bits a b = common_bits b a *)

(*@ lemma logand_commutative: forall a b [logand a b]. logand a b = logand b a *)
(*@ lemma logor_commutative: forall a b [logor a b]. logor a b = logor b a *)
(*@ lemma logxor_commutative: forall a b [logxor a b]. logxor a b = logxor b a *)

(*@ lemma logand_idempotent: forall a [logand a a]. logand a a = a *)
(*@ lemma logor_idempotent: forall a [logor a a]. logor a a = a *)

(*@ lemma local_apart: forall a b h n [common_bits b a, h * Power.pow 2 n].
      n >= 0 -> a = h * Power.pow 2 n -> 0 <= b < Power.pow 2 n -> common_bits b a = 0 *)

(*@ lemma shifted_apart: forall b h n [common_bits b (shift_left h n) | common_bits (shift_left h n) b].
      0 <= n < 63 -> 0 <= b < Power.pow 2 n -> common_bits b (shift_left h n) = 0 /\ common_bits (shift_left h n) b = 0 *)

(* [m] is a power of two, less one. *)
(*@ predicate rec is_mask (m: integer) = m = 0 \/ (m > 0 /\ m mod 2 = 1 /\ is_mask (m / 2)) *)
(*@ variant m *)

(*@ lemma local_mask: forall a m [common_bits m a, is_mask m]. is_mask m -> a >= 0 -> common_bits m a = a mod (m + 1) *)

(*@ lemma logand_mask: forall a m [logand m a]. is_mask m -> a >= 0 -> logand m a = a mod (m + 1) *)

(*@ lemma local_step: forall a b x y [common_bits a b, common_bits x y].
      0 <= a - 2 * x <= 1 -> 0 <= b - 2 * y <= 1 ->
      common_bits a b = 2 * common_bits x y + (if a = 2 * x \/ b = 2 * y then 0 else 1) *)

(*@ lemma local_cancel: forall a b [logxor a b]. common_bits a (a + b - 2 * common_bits a b) = a - common_bits a b *)

(*@ lemma logxor_cancel: forall a b [logxor a (logxor a b)]. logxor a (logxor a b) = b *)

(* Each law of three operands holds of the last bit, and by induction of the bits above it. *)
(*@ function last_bit (a: integer) : integer = a - 2 * upper_bits a *)

(*@ lemma local_last: forall a b [last_bit (common_bits a b) | upper_bits (common_bits a b)].
      upper_bits (common_bits a b) = common_bits (upper_bits a) (upper_bits b) /\
      last_bit (common_bits a b) = min (last_bit a) (last_bit b) *)

(*@ lemma local_or: forall c a b [common_bits c (logor a b)].
      common_bits c (a + b - common_bits a b) = common_bits c a + common_bits c b - common_bits c (common_bits a b) *)

(*@ lemma local_last_xor: forall a b [last_bit (a + b - 2 * common_bits a b) | upper_bits (a + b - 2 * common_bits a b)].
      upper_bits (a + b - 2 * common_bits a b) = upper_bits a + upper_bits b - 2 * common_bits (upper_bits a) (upper_bits b) /\
      last_bit (a + b - 2 * common_bits a b) = last_bit a + last_bit b - 2 * min (last_bit a) (last_bit b) *)

(*@ lemma local_xor: forall c a b [common_bits c (logxor a b)].
      common_bits c (a + b - 2 * common_bits a b) = common_bits c a + common_bits c b - 2 * common_bits c (common_bits a b) *)

(*@ function rec common_to_three (a b c: integer) : integer =
      if a = 0 then 0 else if a = -1 then common_bits b c
      else 2 * common_to_three (upper_bits a) (upper_bits b) (upper_bits c) + min (last_bit a) (min (last_bit b) (last_bit c)) *)
(*@ variant abs a *)

(*@ lemma local_three: forall a b c [common_to_three a b c]. common_to_three a b c = common_bits a (common_bits b c) *)
(*@ lemma local_turn: forall a b c [common_to_three a b c]. common_to_three a b c = common_to_three c a b *)

(*@ lemma local_and: forall a b c [common_bits (common_bits a b) c].
      common_bits (common_bits a b) c = common_to_three a b c = common_bits a (common_bits b c) *)

(*@ lemma logand_associative: forall a b c [logand (logand a b) c]. logand (logand a b) c = logand a (logand b c) *)
(*@ lemma logor_associative: forall a b c [logor (logor a b) c]. logor (logor a b) c = logor a (logor b c) *)
(*@ lemma logxor_associative: forall a b c [logxor (logxor a b) c]. logxor (logxor a b) c = logxor a (logxor b c) *)
