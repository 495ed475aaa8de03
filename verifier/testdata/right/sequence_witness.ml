(* expect: proved *)
(* An existential goal over sequences needs a witness built with snoc. *)
(*@ predicate flight (a b: integer) *)

(*@ predicate itinerary (s: integer sequence) (a b: integer) =
      Sequence.length s >= 1 /\ s[0] = a /\ s[Sequence.length s - 1] = b /\
      forall i. 0 < i < Sequence.length s -> flight s[i - 1] s[i] *)

(*@ predicate connected (a b: integer) = exists s. itinerary s a b *)

(*@ lemma one_more_leg: forall a b c. connected a b -> flight b c -> connected a c *)
