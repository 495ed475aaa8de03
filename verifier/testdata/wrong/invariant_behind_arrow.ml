(* expect: not-proved *)
(* The lemma is false once its quantifier is guarded by an invariant behind an arrow. *)
type nothing = { n : int }
(*@ invariant n < n *)
module F (X : sig type t (*@ predicate p (x: t) *) (*@ function c : t *) end) = struct
  (*@ lemma l: X.p X.c -> exists x: X.t. X.p x *)
end
module A = struct
  type t = unit -> nothing
  (*@ predicate p (x: t) = (x ()).n >= 0 *)
  (*@ function c : t = fun _ -> { n = 0 } *)
end
module M = F (A)
(*@ lemma bad: A.p A.c && not (A.p A.c) *)
