(* Powers. With this module open, or on integers, [x ^ n] is [pow x n]. *)

(*@ function rec pow (x n: integer) : integer = if n <= 0 then 1 else x * pow x (n - 1) *)
(*@ variant n *)

(*@ function power (x n: integer) : integer = pow x n *)

(*@ lemma pow_positive: forall x n [pow x n]. (x > 0 -> pow x n > 0) /\ (x = 1 -> pow x n = 1) *)

(*@ lemma pow_sum: forall x n m [pow x n * pow x m].
      n >= 0 -> m >= 0 -> pow x (n + m) = pow x n * pow x m *)

(*@ lemma pow_double: forall x n m [pow x n, pow x m].
      n >= 0 -> m = 2 * n -> pow x m = pow x n * pow x n *)

(*@ lemma pow_square: forall x n [pow (x * x) n]. n >= 0 -> pow (x * x) n = pow x (2 * n) *)

(*@ lemma pow_product: forall x y n [pow (x * y) n, pow x n, pow y n]. pow (x * y) n = pow x n * pow y n *)

(*@ lemma pow_mod: forall x m n [pow (x mod m) n].
      x >= 0 -> m > 0 -> pow (x mod m) n >= 0 /\ pow x n >= 0 /\ pow (x mod m) n mod m = pow x n mod m *)
