(* expect: unproved lemma *)
(* Two integers that the candidate model makes equal need not be. *)
(*@ function f (x y: integer) : integer *)
(*@ lemma near: forall i h l b. (forall k. f k i <= b) -> i <= h <= i + 1 -> f l h <= b *)
