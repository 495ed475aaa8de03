(* Shifts by literals, and the laws of the bit operations. *)

let high_byte () = 0xABCD1234 lsr 24
(*@ r = high_byte ()
      ensures r = 0xAB *)

let high_byte_twin () = 0xABCD1234 lsr 23
(*@ r = high_byte_twin ()
      ensures r = 0xAB (* OPEN postcondition *) *)

let upper x = x lsr 16
(*@ r = upper x
      requires x >= 0
      ensures  r = x / 65536 *)

let rounds_down () = -257 asr 8
(*@ r = rounds_down ()
      ensures r = -2 *)

let word () = 1 lsl 32
(*@ r = word ()
      ensures r = 4294967296 *)

(*@ lemma odd_power: Power.pow (-3) 5 = -243 *)

(*@ lemma regroup: forall a b c.
      (a lxor b) lxor c = a lxor (b lxor c) /\ (a land b) land c = a land (b land c) /\ (a lor b) lor c = a lor (b lor c) *)

(*@ lemma same_length: forall a b: int list. List.permut a b -> List.length a = List.length b *)

(*@ lemma regroup_twin: forall a b c. (a land b) lor c = a land (b lor c) (* REFUTED lemma *) *)
