(* expect: not-proved *)
(* The indices of the tail are one less. *)
(*@ lemma same: forall l: int list, i. 0 <= i < List.length l - 1 -> List.nth (List.tl l) i = List.nth l i *)
