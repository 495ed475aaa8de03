(*@ function rec double (n: integer) : integer =
      if n <= 0 then 0 else 2 + double (n - 1) *)
(*@ variant n *)

(*@ lemma double_is_twice: forall n. n >= 0 -> double n = 2 * n *)

(* The same, with an accumulator. *)

(*@ function rec count (n acc: integer) : integer =
      if n <= 0 then acc else count (n - 1) (acc + 2) *)
(*@ variant n *)

(*@ lemma count_is_twice: forall n. n >= 0 -> count n 0 = 2 * n *)
