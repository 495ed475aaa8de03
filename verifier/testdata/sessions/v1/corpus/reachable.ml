(* An inductive predicate: the positions that jumps of 3 and 5 can reach. *)

(*@ inductive reachable (n: integer) =
      | start: reachable 0
      | short: forall n. reachable n -> reachable (n + 3)
      | long: forall n. reachable n -> reachable (n + 5) *)

(*@ lemma never_behind: forall n. reachable n -> n >= 0 *)

let rec can_reach n = n = 0 || (n > 0 && (can_reach (n - 3) || can_reach (n - 5)))
(*@ b = can_reach n
      variant n
      ensures b <-> reachable n *)

(*@ lemma gap: not (reachable 7) *)
