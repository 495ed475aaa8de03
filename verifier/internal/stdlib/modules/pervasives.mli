(* The less common part of OCaml's Stdlib. Printing has no effect in the logic,
   and nothing is known about the arithmetic of floats. *)

type in_channel
type out_channel

external raise_notrace : exn -> 'a = "%raise"

(*@ function integer_of_int (n: int) : integer = n *)

val max_int : int
(*@ n = max_int
      ensures n = 4611686018427387903 *)

val min_int : int
(*@ n = min_int
      ensures n = -4611686018427387904 *)

val succ : int -> int [@@overflows] [@@logic]
(*@ r = succ x
      ensures r = x + 1 *)

val pred : int -> int [@@overflows] [@@logic]
(*@ r = pred x
      ensures r = x - 1 *)

val stdout : out_channel [@@logic]
val stderr : out_channel [@@logic]

val print_string : string -> unit
(*@ print_string x *)

val print_endline : string -> unit
(*@ print_endline x *)

val print_int : int -> unit
(*@ print_int x *)

val print_char : char -> unit
(*@ print_char x *)

val print_float : float -> unit
(*@ print_float x *)

val print_newline : unit -> unit
(*@ print_newline x *)

val prerr_string : string -> unit
(*@ prerr_string x *)

val prerr_endline : string -> unit
(*@ prerr_endline x *)

val prerr_int : int -> unit
(*@ prerr_int x *)

val prerr_char : char -> unit
(*@ prerr_char x *)

val prerr_float : float -> unit
(*@ prerr_float x *)

val prerr_newline : unit -> unit
(*@ prerr_newline x *)

val flush : out_channel -> unit
(*@ flush channel *)

val string_of_int : int -> string [@@logic]
(*@ s = string_of_int n
      ensures s = Int.to_string n *)

val string_of_bool : bool -> string [@@logic]
(*@ s = string_of_bool b
      ensures s = if b then "true" else "false" *)

val string_of_float : float -> string [@@logic]
val int_of_string_opt : string -> int option [@@logic]
val float_of_int : int -> float [@@logic]
val float : int -> float [@@logic]
val int_of_float : float -> int [@@logic]
val truncate : float -> int [@@logic]
val ( +. ) : float -> float -> float [@@logic]
val ( -. ) : float -> float -> float [@@logic]
val ( *. ) : float -> float -> float [@@logic]
val ( /. ) : float -> float -> float [@@logic]
val ( ** ) : float -> float -> float [@@logic]
val ( ~-. ) : float -> float [@@logic]
val sqrt : float -> float [@@logic]
val abs_float : float -> float [@@logic]
val exp : float -> float [@@logic]
val log : float -> float [@@logic]
val sin : float -> float [@@logic]
val cos : float -> float [@@logic]
val floor : float -> float [@@logic]
val ceil : float -> float [@@logic]
val acos : float -> float [@@logic]
val asin : float -> float [@@logic]
val atan : float -> float [@@logic]
val tan : float -> float [@@logic]
val cosh : float -> float [@@logic]
val sinh : float -> float [@@logic]
val tanh : float -> float [@@logic]
val log10 : float -> float [@@logic]
val expm1 : float -> float [@@logic]
val log1p : float -> float [@@logic]
val atan2 : float -> float -> float [@@logic]
val hypot : float -> float -> float [@@logic]
val mod_float : float -> float -> float [@@logic]
val ldexp : float -> int -> float [@@logic]
val float_of_string_opt : string -> float option [@@logic]

val int_of_string : string -> int
(*@ n = int_of_string s
      raises  Failure _ -> int_of_string_opt s = None
      ensures int_of_string_opt s = Some n *)
