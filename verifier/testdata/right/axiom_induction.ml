(* expect: proved *)
(* A lemma on a function given by axioms needs induction on an integer. *)
(*@ function rainfall (mm: integer -> integer) (first last: integer) : integer *)

(*@ axiom no_days: forall mm first last. last <= first -> rainfall mm first last = 0 *)

(*@ axiom one_more_day: forall mm first last. first < last ->
      rainfall mm first last = mm (last - 1) + rainfall mm first (last - 1) *)

(*@ lemma at_least_one_each: forall mm first last. first <= last ->
      (forall d. first <= d < last -> mm d >= 1) -> rainfall mm first last >= last - first *)
