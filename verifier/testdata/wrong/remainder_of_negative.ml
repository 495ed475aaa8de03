(* expect: not-proved *)
(* Congruent numbers of opposite signs have different remainders. *)
(*@ lemma shifted: forall a k m. m > 0 -> a >= 0 -> (a + k * m) mod m = a mod m *)
