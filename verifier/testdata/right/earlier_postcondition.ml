(* expect: proved *)
(* A lemma or axiom fires only on a predicate that an earlier postcondition states. *)
(*@ predicate balanced (now before: int array) *)

(*@ predicate moved (now before: int array) (src dst: integer) =
      Array.length now = Array.length before /\
      now.(src) = before.(src) - 1 /\ now.(dst) = before.(dst) + 1 /\
      forall k. 0 <= k < Array.length now -> k <> src -> k <> dst -> now.(k) = before.(k) *)

(*@ axiom moved_balanced: forall now before: int array, src dst: integer.
      moved now before src dst -> balanced now before *)

let pass_token (pots : int array) src dst =
  pots.(src) <- pots.(src) - 1;
  pots.(dst) <- pots.(dst) + 1
(*@ pass_token pots src dst
    requires 0 <= src < dst < Array.length pots
    modifies pots
    ensures moved pots (old pots) src dst
    ensures balanced pots (old pots) *)
