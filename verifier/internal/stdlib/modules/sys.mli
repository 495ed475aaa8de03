(* Limits of a 64-bit machine. *)

val max_array_length : int
(*@ n = max_array_length
      ensures n = 18014398509481983 *)

val int_size : int
(*@ n = int_size
      ensures n = 63 *)

val word_size : int
(*@ n = word_size
      ensures n = 64 *)

val max_string_length : int
(*@ n = max_string_length
      ensures n = 144115188075855863 *)

val big_endian : bool [@@logic]
