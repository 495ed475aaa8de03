(* expect: proved *)
(* Array.count over arrays that agree on a range, or differ in one cell, stated through a predicate. *)
(*@ function tally (box: int array) (c n: integer) : integer = Array.count c box 0 n *)

(*@ predicate amended (a b: int array) (n slot: integer) =
      0 <= slot < n /\ n <= Array.length a /\ n <= Array.length b /\
      forall i. 0 <= i < n -> i <> slot -> a.(i) = b.(i) *)

(*@ lemma bystander: forall a b n slot c.
      amended a b n slot -> a.(slot) <> c -> b.(slot) <> c -> tally a c n = tally b c n *)
