(* Formatted output, which has no effect in the logic. *)

external printf : ('a, unit) printf_format -> 'a = "%printf"
external eprintf : ('a, unit) printf_format -> 'a = "%printf"
external sprintf : ('a, string) printf_format -> 'a = "%printf"
