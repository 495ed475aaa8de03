(* Why3's name for Sequence. OCaml's lazy sequences are not specified. *)

include Sequence

type 'a t = 'a sequence

(*@ predicate mem (x: 'a) (s: 'a sequence) = Sequence.mem s x *)
