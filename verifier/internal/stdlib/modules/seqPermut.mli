(* A module that Cameleer takes from Why3. A range leaves out its upper end. *)

(*@ predicate permut (a b: 'a sequence) (lo hi: integer) =
      Sequence.length a = Sequence.length b /\ 0 <= lo <= Sequence.length a /\ 0 <= hi <= Sequence.length a /\
      forall x [Sequence.count x a lo hi | Sequence.count x b lo hi]. Sequence.count x a lo hi = Sequence.count x b lo hi *)

(*@ predicate permut_sub (a b: 'a sequence) (lo hi: integer) =
      0 <= lo <= Sequence.length a /\ 0 <= hi <= Sequence.length a /\ Sequence.permut_sub a b lo hi *)

(*@ predicate permut_all (a b: 'a sequence) = Sequence.permut a b *)
