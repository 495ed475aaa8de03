(* Finite multisets. *)

(*@ type 'a t *)

(*@ function occurrences (x: 'a) (b: 'a t) : integer *)
(*@ function empty : 'a t *)
(*@ function add (x: 'a) (b: 'a t) : 'a t *)
(*@ function remove (x: 'a) (b: 'a t) : 'a t *)
(*@ function sum (a b: 'a t) : 'a t *)
(*@ function union (a b: 'a t) : 'a t *)
(*@ function inter (a b: 'a t) : 'a t *)
(*@ function diff (a b: 'a t) : 'a t *)
(*@ function cardinal (b: 'a t) : integer *)
(*@ predicate same (a b: 'a t) *)

(*@ function singleton (x: 'a) : 'a t = add x empty *)
(*@ predicate mem (x: 'a) (b: 'a t) = occurrences x b > 0 *)
(*@ predicate is_empty (b: 'a t) = b = empty *)
(*@ predicate subset (a b: 'a t) = forall x [occurrences x a]. occurrences x a <= occurrences x b *)
(*@ function rec of_list (l: 'a list) : 'a t =
      match l with [] -> empty | x :: r -> add x (of_list r) *)

(*@ axiom extensionality: forall a b: 'a t [same a b].
      (same a b <-> a = b) /\ ((forall x. occurrences x a = occurrences x b) -> a = b) *)

(*@ axiom occurrences_bounds: forall x, b: 'a t [occurrences x b]. 0 <= occurrences x b *)

(*@ axiom occurrences_empty: forall x: 'a [occurrences x empty]. occurrences x empty = 0 *)

(*@ axiom occurrences_add: forall x y, b: 'a t [occurrences x (add y b) | occurrences x b, add y b].
      occurrences x (add y b) = occurrences x b + (if x = y then 1 else 0) *)

(*@ axiom occurrences_remove: forall x y, b: 'a t [occurrences x (remove y b)].
      occurrences x (remove y b) = max 0 (occurrences x b - (if x = y then 1 else 0)) *)

(*@ axiom occurrences_sum: forall x, a b: 'a t [occurrences x (sum a b)].
      occurrences x (sum a b) = occurrences x a + occurrences x b *)

(*@ axiom occurrences_union: forall x, a b: 'a t [occurrences x (union a b)].
      occurrences x (union a b) = max (occurrences x a) (occurrences x b) *)

(*@ axiom occurrences_inter: forall x, a b: 'a t [occurrences x (inter a b)].
      occurrences x (inter a b) = min (occurrences x a) (occurrences x b) *)

(*@ axiom occurrences_diff: forall x, a b: 'a t [occurrences x (diff a b)].
      occurrences x (diff a b) = max 0 (occurrences x a - occurrences x b) *)

(*@ axiom cardinal_empty: forall b: 'a t [cardinal b].
      cardinal b >= 0 /\ (cardinal b = 0 <-> b = empty) *)

(*@ axiom cardinal_add: forall x, b: 'a t [cardinal (add x b) | add x b, cardinal b].
      cardinal (add x b) = cardinal b + 1 *)

(*@ axiom cardinal_remove: forall x, b: 'a t [cardinal (remove x b)].
      cardinal (remove x b) = if mem x b then cardinal b - 1 else cardinal b *)

(*@ axiom cardinal_sum: forall a b: 'a t [cardinal (sum a b)].
      cardinal (sum a b) = cardinal a + cardinal b *)

(*@ lemma occurrences_of_list: forall x, l: 'a list [occurrences x (of_list l)].
      occurrences x (of_list l) = List.occurrences x l *)
