(* expect: not-proved *)
(* Only one summand is a multiple. *)
(*@ lemma sum: forall d a b u. (exists q. a = q * d) -> exists q. u * a + b = q * d *)
