(* Pretty-printing, which has no effect in the logic. No formatter that can be
   made here writes to anything that the program reads. *)

type formatter

val std_formatter : formatter [@@logic]
val err_formatter : formatter [@@logic]
val formatter_of_out_channel : out_channel -> formatter [@@nondeterministic]
(*@ f = formatter_of_out_channel channel *)

external printf : ('a, formatter, unit, unit) printf_format -> 'a = "%printf"
external eprintf : ('a, formatter, unit, unit) printf_format -> 'a = "%printf"
external fprintf : formatter -> ('a, formatter, unit, unit) printf_format -> 'a = "%printf"
external sprintf : ('a, unit, string, string) printf_format -> 'a = "%printf"
external asprintf : ('a, formatter, unit, string) printf_format -> 'a = "%printf"

val print_string : string -> unit
(*@ print_string s *)

val pp_print_string : formatter -> string -> unit
(*@ pp_print_string f s *)

val print_int : int -> unit
(*@ print_int n *)

val pp_print_int : formatter -> int -> unit
(*@ pp_print_int f n *)

val print_float : float -> unit
(*@ print_float x *)

val pp_print_float : formatter -> float -> unit
(*@ pp_print_float f x *)

val print_char : char -> unit
(*@ print_char c *)

val pp_print_char : formatter -> char -> unit
(*@ pp_print_char f c *)

val print_bool : bool -> unit
(*@ print_bool b *)

val pp_print_bool : formatter -> bool -> unit
(*@ pp_print_bool f b *)

val print_as : int -> string -> unit
(*@ print_as width s *)

val pp_print_as : formatter -> int -> string -> unit
(*@ pp_print_as f width s *)

val print_space : unit -> unit
(*@ print_space () *)

val pp_print_space : formatter -> unit -> unit
(*@ pp_print_space f () *)

val print_cut : unit -> unit
(*@ print_cut () *)

val pp_print_cut : formatter -> unit -> unit
(*@ pp_print_cut f () *)

val print_break : int -> int -> unit
(*@ print_break spaces offset *)

val pp_print_break : formatter -> int -> int -> unit
(*@ pp_print_break f spaces offset *)

val print_newline : unit -> unit
(*@ print_newline () *)

val pp_print_newline : formatter -> unit -> unit
(*@ pp_print_newline f () *)

val print_flush : unit -> unit
(*@ print_flush () *)

val pp_print_flush : formatter -> unit -> unit
(*@ pp_print_flush f () *)

val force_newline : unit -> unit
(*@ force_newline () *)

val pp_force_newline : formatter -> unit -> unit
(*@ pp_force_newline f () *)

val open_box : int -> unit
(*@ open_box indent *)

val pp_open_box : formatter -> int -> unit
(*@ pp_open_box f indent *)

val open_hbox : unit -> unit
(*@ open_hbox () *)

val pp_open_hbox : formatter -> unit -> unit
(*@ pp_open_hbox f () *)

val open_vbox : int -> unit
(*@ open_vbox indent *)

val pp_open_vbox : formatter -> int -> unit
(*@ pp_open_vbox f indent *)

val open_hvbox : int -> unit
(*@ open_hvbox indent *)

val pp_open_hvbox : formatter -> int -> unit
(*@ pp_open_hvbox f indent *)

val open_hovbox : int -> unit
(*@ open_hovbox indent *)

val pp_open_hovbox : formatter -> int -> unit
(*@ pp_open_hovbox f indent *)

val close_box : unit -> unit
(*@ close_box () *)

val pp_close_box : formatter -> unit -> unit
(*@ pp_close_box f () *)

val set_margin : int -> unit
(*@ set_margin width *)

val pp_set_margin : formatter -> int -> unit
(*@ pp_set_margin f width *)

val pp_print_text : formatter -> string -> unit
(*@ pp_print_text f s *)

val pp_print_list : ?pp_sep:(formatter -> unit -> unit) -> (formatter -> 'a -> unit) -> formatter -> 'a list -> unit
(*@ pp_print_list ?pp_sep print f l *)

val pp_print_option : ?none:(formatter -> unit -> unit) -> (formatter -> 'a -> unit) -> formatter -> 'a option -> unit
(*@ pp_print_option ?none print f o *)

val pp_print_result : ok:(formatter -> 'a -> unit) -> error:(formatter -> 'b -> unit) -> formatter -> ('a, 'b) result -> unit
(*@ pp_print_result ~ok ~error f r *)
