(* Comparison functions in the style of [compare]. *)

(* A total pre-order. [cmp x y = 0] does not make [x] and [y] equal. *)
(*@ predicate is_pre_order (cmp: 'a -> 'a -> int) =
      (forall x y [cmp x y]. cmp x y < 0 <-> cmp y x > 0) /\
      (forall x y [cmp x y]. cmp x y = 0 <-> cmp y x = 0) /\
      (forall x y z [cmp x y, cmp y z]. cmp x y <= 0 -> cmp y z <= 0 -> cmp x z <= 0) *)

(* A total order: a pre-order that tells all values apart. *)
(*@ predicate is_total_order (cmp: 'a -> 'a -> int) =
      is_pre_order cmp /\ (forall x y [cmp x y]. cmp x y = 0 -> x = y) *)
