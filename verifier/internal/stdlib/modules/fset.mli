(* Why3's name for the logical Set. *)

include Set
