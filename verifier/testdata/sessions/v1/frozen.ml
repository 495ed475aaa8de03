(* This file and its session were saved in format version 1. Never change either. *)

(*@ function rec size (l: 'a list) : integer =
      match l with [] -> 0 | _ :: rest -> 1 + size rest *)

(*@ lemma size_natural: forall l: 'a list. size l >= 0 *)

(*@ lemma size_append: forall a b: 'a list. size (a @ b) = size a + size b *)

(*@ lemma grows: forall a b: 'a list. size (a @ b) >= size a /\ size (a @ b) >= size b *)

(*@ lemma squares: forall n. exists a b. a * a - b * b = 2 * n + 1 *)

let middle lo hi = lo + ((hi - lo) / 2)
(*@ r = middle lo hi
      requires 0 <= lo <= hi
      ensures  lo <= r <= hi *)
