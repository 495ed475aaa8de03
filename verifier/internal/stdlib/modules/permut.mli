(* A module that Cameleer takes from Why3. *)

(*@ predicate permut (a b: 'a list) = List.permut a b *)
