(* Random numbers: any value in range. *)

val int : int -> int [@@nondeterministic]
(*@ r = int bound
      checks  0 < bound < 1073741824
      ensures 0 <= r < bound *)

val bool : unit -> bool [@@nondeterministic]
(*@ b = bool () *)

val init : int -> unit
(*@ init seed *)

val self_init : unit -> unit
(*@ self_init () *)
