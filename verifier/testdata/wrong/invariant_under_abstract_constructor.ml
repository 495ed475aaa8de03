(* expect: not-proved *)
(* The lemma is false once its quantifier over nothing X.t is guarded. *)
type nothing = { n : int }
(*@ invariant n < n *)
module F (X : sig type 'a t (*@ function c : 'a t *) (*@ predicate p (x: 'a t) *) end) = struct
  (*@ lemma l: X.p (X.c : nothing X.t) -> exists x: nothing X.t. X.p x *)
end
module A = struct
  type 'a t = 'a
  (*@ function c : 'a t *)
  (*@ predicate p (x: 'a t) = true *)
end
module M = F (A)
(*@ lemma bad: A.p (A.c : nothing) && not (A.p (A.c : nothing)) *)
