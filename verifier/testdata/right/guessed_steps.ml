(* expect: proved *)
(* Goals that need a side lemma, an induction over axioms, a witness, or a rule that no term calls for. *)
(*@ function rec sum (a: int array) (lo hi: integer) : integer =
      if hi <= lo then 0 else sum a lo (hi - 1) + a.(hi - 1) *)
(*@ variant hi - lo *)
let clear (a : int array) k = a.(k) <- 0
(*@ clear a k requires 0 <= k < Array.length a modifies a ensures sum a 0 k = sum (old a) 0 k *)
let prefix (a : int array) =
  let s = ref 0 in
  for i = 0 to Array.length a - 1 do
    (*@ invariant !s = sum a 0 i *)
    a.(i) <- 1; s := !s + 1
  done; !s
(*@ r = prefix a modifies a ensures r = sum a 0 (Array.length a) *)
(*@ function fact (n: integer) : integer *)
(*@ axiom f0: fact 0 = 1 *)
(*@ axiom fs: forall n. n > 0 -> fact n = n + fact (n - 1) *)
(*@ lemma fpos: forall n. n >= 0 -> fact n >= 1 *)
(*@ function len (l: int list) : integer *)
(*@ axiom l0: len [] = 0 *)
(*@ axiom l1: forall x l. len (x :: l) = 1 + len l *)
(*@ lemma lpos: forall l. len l >= 0 *)
type t = L | N of t * int * t
(*@ function rec occ (x: integer) (t: t) : integer = match t with L -> 0 | N (l, y, r) -> occ x l + occ x r + (if x = y then 1 else 0) *)
(*@ predicate rec has (x: integer) (t: t) = match t with L -> false | N (l, y, r) -> has x l \/ x = y \/ has x r *)
(*@ lemma same: forall a b x. (forall y. occ y a = occ y b) -> has x a -> has x b *)
(*@ function rec size (t: t) : integer = match t with L -> 0 | N (l, _, r) -> size l + size r + 1 *)
(*@ predicate small (t: t) = size t <= 3 *)
(*@ lemma sm: forall l x r. small (N (l, x, r)) -> small l *)
(*@ lemma wit: forall t. exists u. size u = size t + 1 *)
(*@ lemma wit2: forall l: int list, x: int. exists m. List.length m = List.length l + 1 /\ List.mem x m *)
(*@ predicate e (a b: integer) *)
(*@ inductive reach (a b: integer) = | r0: forall a. reach a a | r1: forall a b c. e a b -> reach b c -> reach a c *)
(*@ lemma three: forall a b c d. e a b -> e b c -> e c d -> reach a d *)
(*@ lemma last: forall a b c. reach a b -> e b c -> reach a c *)
(*@ inductive even (n: integer) = | e0: even 0 | e2: forall n. even n -> even (n + 2) *)
(*@ predicate walk (s: integer sequence) (a b: integer) =
      Sequence.length s >= 1 /\ s[0] = a /\ s[Sequence.length s - 1] = b /\
      forall i. 0 < i < Sequence.length s -> e s[i - 1] s[i] *)
(*@ lemma w0: forall a. exists s. walk s a a *)
(*@ lemma w1: forall a b c. e a b -> (exists s. walk s b c) -> exists s. walk s a c *)
(*@ function rec total (a: int array) (lo hi: integer) : integer =
      if hi <= lo then 0 else a.(lo) + total a (lo + 1) hi *)
(*@ variant hi - lo *)
let clear2 (a : int array) k = a.(k) <- 0
(*@ clear2 a k requires 0 <= k < Array.length a modifies a ensures total a 0 k = total (old a) 0 k *)
