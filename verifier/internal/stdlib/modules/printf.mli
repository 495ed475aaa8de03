(* Formatted output, which has no effect in the logic. *)

external printf : ('a, out_channel, unit, unit) printf_format -> 'a = "%printf"
external eprintf : ('a, out_channel, unit, unit) printf_format -> 'a = "%printf"
external fprintf : out_channel -> ('a, out_channel, unit, unit) printf_format -> 'a = "%printf"
external sprintf : ('a, unit, string, string) printf_format -> 'a = "%printf"
