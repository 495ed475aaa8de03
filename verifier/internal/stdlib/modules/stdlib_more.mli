(* The members of Stdlib that need other modules. *)

val nan : float
(*@ x = nan
      ensures Float.is_nan x *)

val infinity : float
(*@ x = infinity
      ensures x = Float.infinity *)

val neg_infinity : float
(*@ x = neg_infinity
      ensures x = Float.neg_infinity *)

val max_float : float
(*@ x = max_float
      ensures x = Float.max_float *)

val min_float : float
(*@ x = min_float
      ensures x = Float.min_float *)

val epsilon_float : float
(*@ x = epsilon_float
      ensures x = Float.epsilon *)

val float_of_string : string -> float
(*@ x = float_of_string s
      raises  Failure _ -> float_of_string_opt s = None
      ensures float_of_string_opt s = Some x *)

val output_string : out_channel -> string -> unit
(*@ output_string channel s *)

val output_char : out_channel -> char -> unit
(*@ output_char channel c *)

val print_bytes : bytes -> unit
(*@ print_bytes b *)
