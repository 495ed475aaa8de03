(* A module that Cameleer takes from Why3. *)

(*@ function of_list (l: 'a list) : 'a sequence = Sequence.of_list l *)
