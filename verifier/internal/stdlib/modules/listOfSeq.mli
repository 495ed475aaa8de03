(* A module that Cameleer takes from Why3. *)

(*@ function rec to_list (s: 'a sequence) : 'a list =
      if Sequence.length s = 0 then [] else s[0] :: to_list (Sequence.tl s) *)
(*@ variant Sequence.length s *)
