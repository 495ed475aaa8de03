(* Permutations of a range, and witnesses made from other witnesses. *)

(*@ predicate sorted (a: int array) (l u: integer) = forall i j. l <= i <= j < u -> a.(i) <= a.(j) *)
let swap (a: int array) i j = let t = a.(i) in a.(i) <- a.(j); a.(j) <- t
(*@ swap a i j requires 0 <= i < Array.length a && 0 <= j < Array.length a
    ensures a.(i) = old a.(j) && a.(j) = old a.(i)
    ensures Array.exchange (old a) a i j *)
let rec qs a l r = if l + 1 < r then begin
  let v = a.(l) in let m = ref l in
  for i = l + 1 to r - 1 do
    (*@ invariant a.(l) = v && l <= !m < i
        invariant forall j. l < j <= !m -> a.(j) < v
        invariant forall j. !m < j < i -> a.(j) >= v
        invariant Array.permut_sub (old a) a l r *)
    if a.(i) < v then (incr m; swap a i !m)
  done;
  swap a l !m; qs a l !m; qs a (!m + 1) r end
(*@ qs a l r requires 0 <= l <= r <= Array.length a variant r - l ensures sorted a l r ensures Array.permut_sub (old a) a l r *)

(*@ lemma keeps_members: forall x, a b: int array. Array.permut a b -> Array.mem x a -> Array.mem x b *)

(*@ lemma keeps_ranges: forall a b: int array. Array.permut a b -> Array.length a > 0 -> a.(0) = b.(0) (* OPEN lemma *) *)

(*@ predicate divides (d n: integer) = exists q. n = q * d *)
(*@ lemma divides_sum: forall a b c. divides a b -> divides a c -> divides a (b + c) *)
(*@ lemma divides_next: forall a b. a > 1 -> divides a b -> divides a (b + 1) (* OPEN lemma *) *)
