(* Finite sequences. A function that is defined by [init] is known to other
   modules by its lemmas alone. *)

type 'a t = 'a sequence

(*@ function length (s: 'a sequence) : integer *)
(*@ function get (s: 'a sequence) (i: integer) : 'a *)
(*@ function init (n: integer) (f: integer -> 'a) : 'a sequence *)

(* An equality that is to be proved is stated with [same], to set off extensionality. *)
(*@ predicate same (a b: 'a sequence) *)

(*@ axiom length_nonnegative: forall s: 'a sequence [length s]. length s >= 0 *)

(*@ axiom extensionality: forall a b: 'a sequence [same a b].
      (same a b <-> a = b) /\
      (length a = length b -> (forall i. 0 <= i < length a -> get a i = get b i) -> a = b) *)

(*@ axiom length_init: forall n, f: (integer -> 'a) [init n f]. length (init n f) = max n 0 *)

(*@ axiom get_init: forall n, f: (integer -> 'a), i [get (init n f) i].
      0 <= i < n -> get (init n f) i = f i *)

(*@ function empty : 'a sequence = init 0 List.arbitrary *)
(*@ function cons (x: 'a) (s: 'a sequence) : 'a sequence =
      init (length s + 1) (fun i -> if i = 0 then x else get s (i - 1)) *)
(*@ function snoc (s: 'a sequence) (x: 'a) : 'a sequence =
      init (length s + 1) (fun i -> if i = length s then x else get s i) *)
(*@ function append (a b: 'a sequence) : 'a sequence =
      init (length a + length b) (fun i -> if i < length a then get a i else get b (i - length a)) *)
(*@ function sub (s: 'a sequence) (lo hi: integer) : 'a sequence =
      init (hi - lo) (fun i -> get s (lo + i)) *)
(*@ function set (s: 'a sequence) (i: integer) (x: 'a) : 'a sequence =
      init (length s) (fun j -> if j = i then x else get s j) *)
(*@ function rev (s: 'a sequence) : 'a sequence = init (length s) (fun i -> get s (length s - 1 - i)) *)
(*@ function map (f: 'a -> 'b) (s: 'a sequence) : 'b sequence = init (length s) (fun i -> f (get s i)) *)
(*@ function of_list (l: 'a list) : 'a sequence = init (List.length l) (fun i -> List.nth l i) *)

(*@ function singleton (x: 'a) : 'a sequence = cons x empty *)
(*@ function hd (s: 'a sequence) : 'a = get s 0 *)
(*@ function tl (s: 'a sequence) : 'a sequence = sub s 1 (length s) *)
(*@ predicate mem (s: 'a sequence) (x: 'a) = exists i. 0 <= i < length s /\ get s i = x *)

(*@ lemma length_empty: length (empty : 'a sequence) = 0 *)

(*@ lemma empty_unique: forall s: 'a sequence [length s, (empty : 'a sequence)].
      length s = 0 -> s = empty *)

(*@ lemma length_cons: forall x, s: 'a sequence [cons x s].
      length (cons x s) = length s + 1 /\ get (cons x s) 0 = x *)

(*@ lemma get_cons: forall x, s: 'a sequence, i [get (cons x s) i].
      0 < i <= length s -> get (cons x s) i = get s (i - 1) *)

(*@ lemma get_shifted: forall x, s: 'a sequence, i [cons x s, get s i].
      0 <= i < length s -> get (cons x s) (i + 1) = get s i *)

(*@ lemma cons_injective: forall x y, s t: 'a sequence [cons x s, cons y t].
      cons x s = cons y t -> x = y /\ s = t *)

(*@ lemma length_snoc: forall x, s: 'a sequence [snoc s x].
      length (snoc s x) = length s + 1 /\ get (snoc s x) (length s) = x *)

(*@ lemma get_snoc: forall x, s: 'a sequence, i [get (snoc s x) i | snoc s x, get s i].
      0 <= i < length s -> get (snoc s x) i = get s i *)

(*@ lemma length_append: forall a b: 'a sequence [append a b].
      length (append a b) = length a + length b *)

(*@ lemma get_append: forall a b: 'a sequence, i [get (append a b) i | append a b, get a i].
      (0 <= i < length a -> get (append a b) i = get a i) /\
      (length a <= i < length a + length b -> get (append a b) i = get b (i - length a)) *)

(*@ lemma append_start: forall a b: 'a sequence [append a b].
      length b > 0 -> get (append a b) (length a) = get b 0 *)

(*@ lemma get_appended: forall a b: 'a sequence, i [append a b, get b i].
      0 <= i < length b -> get (append a b) (length a + i) = get b i *)

(*@ lemma append_empty: forall s: 'a sequence [append s empty | append empty s].
      append s empty = s /\ append empty s = s *)

(*@ lemma append_cons: forall x, a b: 'a sequence [append (cons x a) b].
      append (cons x a) b = cons x (append a b) *)

(*@ lemma snoc_is_append: forall x, s: 'a sequence [append s (cons x empty)].
      snoc s x = append s (cons x empty) *)

(*@ lemma mem_cons: forall x y, s: 'a sequence [mem (cons y s) x].
      mem (cons y s) x <-> x = y \/ mem s x *)

(*@ lemma mem_snoc: forall x y, s: 'a sequence [mem (snoc s y) x | mem s x, snoc s y].
      mem (snoc s y) x <-> x = y \/ mem s x *)

(*@ lemma mem_last: forall x, s: 'a sequence [snoc s x]. mem (snoc s x) x *)

(*@ lemma mem_append: forall x, a b: 'a sequence [mem (append a b) x].
      mem (append a b) x <-> mem a x \/ mem b x *)

(*@ lemma length_sub: forall s: 'a sequence, lo hi [sub s lo hi].
      length (sub s lo hi) = max (hi - lo) 0 *)

(*@ lemma get_sub: forall s: 'a sequence, lo hi i [get (sub s lo hi) i].
      0 <= i < hi - lo -> get (sub s lo hi) i = get s (lo + i) *)

(*@ lemma length_set: forall s: 'a sequence, i x [set s i x]. length (set s i x) = length s *)

(*@ lemma get_set: forall s: 'a sequence, i x j [get (set s i x) j].
      0 <= j < length s -> get (set s i x) j = if j = i then x else get s j *)

(*@ lemma length_rev: forall s: 'a sequence [rev s]. length (rev s) = length s *)

(*@ lemma get_rev: forall s: 'a sequence, i [get (rev s) i].
      0 <= i < length s -> get (rev s) i = get s (length s - 1 - i) *)

(*@ lemma length_map: forall f: 'a -> 'b, s: 'a sequence [map f s]. length (map f s) = length s *)

(*@ lemma get_map: forall f: 'a -> 'b, s: 'a sequence, i [get (map f s) i].
      0 <= i < length s -> get (map f s) i = f (get s i) *)

(*@ lemma length_of_list: forall l: 'a list [of_list l]. length (of_list l) = List.length l *)

(*@ lemma get_of_list: forall l: 'a list, i [get (of_list l) i].
      0 <= i < List.length l -> get (of_list l) i = List.nth l i *)

(*@ lemma nth_of_list: forall l: 'a list, i [of_list l, List.nth l i].
      0 <= i < List.length l -> get (of_list l) i = List.nth l i *)

(*@ lemma member_of_list: forall l: 'a list, i [get (of_list l) i].
      0 <= i < List.length l -> List.mem (get (of_list l) i) l *)

(*@ lemma of_list_nil: of_list [] = (empty : 'a sequence) *)

(*@ lemma of_list_cons: forall x, l: 'a list [of_list (x :: l)].
      of_list (x :: l) = cons x (of_list l) *)

(*@ lemma mem_of_list: forall x, l: 'a list [of_list l, List.mem x l | mem (of_list l) x].
      List.mem x l <-> mem (of_list l) x *)

(*@ lemma of_list_append: forall a b: 'a list [of_list (a @ b)].
      of_list (a @ b) = append (of_list a) (of_list b) *)

(*@ lemma of_list_injective: forall a b: 'a list [of_list a, of_list b].
      of_list a = of_list b -> a = b *)

(*@ function rec fold_left (f: 'b -> 'a -> 'b) (acc: 'b) (s: 'a sequence) : 'b =
      if length s = 0 then acc else fold_left f (f acc (hd s)) (tl s) *)
(*@ variant length s *)

(*@ function rec fold_right (f: 'a -> 'b -> 'b) (s: 'a sequence) (acc: 'b) : 'b =
      if length s = 0 then acc else f (hd s) (fold_right f (tl s) acc) *)
(*@ variant length s *)

(* How often [x] stands at the indices from [lo] up to [hi], which is left out. *)
(*@ function rec count (x: 'a) (s: 'a sequence) (lo hi: integer) : integer =
      if hi <= lo then 0 else count x s lo (hi - 1) + (if get s (hi - 1) = x then 1 else 0) *)
(*@ variant hi - lo *)

(*@ function occurrences (x: 'a) (s: 'a sequence) : integer = count x s 0 (length s) *)

(*@ predicate permut (a b: 'a sequence) =
      length a = length b /\
      forall x [occurrences x a | occurrences x b]. occurrences x a = occurrences x b *)

(*@ predicate permut_sub (a b: 'a sequence) (lo hi: integer) =
      permut a b /\
      forall i [get a i | get b i]. 0 <= i < length a -> i < lo \/ hi <= i -> get a i = get b i *)

(*@ lemma count_bounds: forall x, s: 'a sequence, lo hi [count x s lo hi].
      0 <= count x s lo hi <= max (hi - lo) 0 *)

(*@ lemma count_set: forall x, s: 'a sequence, i v lo hi [count x (set s i v) lo hi].
      0 <= i < length s -> 0 <= lo -> hi <= length s ->
      count x (set s i v) lo hi = count x s lo hi +
        (if lo <= i < hi then (if v = x then 1 else 0) - (if get s i = x then 1 else 0) else 0) *)

(*@ lemma occurrences_set: forall x, s: 'a sequence, i v [occurrences x (set s i v)].
      0 <= i < length s ->
      occurrences x (set s i v) =
        occurrences x s + (if v = x then 1 else 0) - (if get s i = x then 1 else 0) *)

(* What an invariant needs to count the elements that an iterator has seen. *)
(*@ lemma count_snoc: forall x y, s: 'a sequence, hi [count x (snoc s y) 0 hi].
      hi <= length s -> count x (snoc s y) 0 hi = count x s 0 hi *)

(*@ lemma occurrences_snoc: forall x y, s: 'a sequence [occurrences x (snoc s y)].
      occurrences x (snoc s y) = occurrences x s + (if y = x then 1 else 0) *)

(*@ lemma count_cons: forall x y, s: 'a sequence, hi [count x (cons y s) 0 hi].
      0 < hi <= length s + 1 -> count x (cons y s) 0 hi = (if y = x then 1 else 0) + count x s 0 (hi - 1) *)

(*@ lemma occurrences_of_list: forall x, l: 'a list [occurrences x (of_list l) | of_list l, List.occurrences x l].
      occurrences x (of_list l) = List.occurrences x l *)

(* A permutation keeps the elements, and that of a range keeps those of the range. *)
(*@ predicate occurs (x: 'a) (s: 'a sequence) (lo hi: integer) = exists i. lo <= i < hi /\ get s i = x *)

(*@ lemma occurs_count: forall x, s: 'a sequence, lo hi [occurs x s lo hi].
      occurs x s lo hi <-> count x s lo hi > 0 *)

(*@ lemma permut_mem: forall x, a b: 'a sequence [permut a b, mem a x | permut a b, mem b x].
      permut a b -> (occurs x a 0 (length a) <-> occurs x b 0 (length b)) *)

(*@ predicate agree_outside (a b: 'a sequence) (lo hi n: integer) =
      forall i. 0 <= i < n -> i < lo \/ hi <= i -> get a i = get b i *)

(*@ lemma count_outside: forall x, a b: 'a sequence, lo hi n [agree_outside a b lo hi n, count x a 0 n].
      0 <= lo <= hi -> agree_outside a b lo hi n ->
      count x a 0 n - count x a lo (min n hi) = count x b 0 n - count x b lo (min n hi) *)

(*@ lemma permut_sub_count: forall x, a b: 'a sequence, lo hi
      [permut_sub a b lo hi, occurs x a lo hi | permut_sub a b lo hi, occurs x b lo hi].
      permut_sub a b lo hi -> 0 <= lo <= hi <= length a ->
      agree_outside a b lo hi (length a) /\ occurrences x a = occurrences x b /\ count x a lo hi = count x b lo hi *)

(*@ lemma permut_sub_from: forall a b: 'a sequence, lo hi i [permut_sub a b lo hi, get b i].
      permut_sub a b lo hi -> 0 <= lo <= i < hi <= length a -> occurs (get b i) a lo hi /\ occurs (get b i) b lo hi *)

(*@ lemma permut_sub_into: forall a b: 'a sequence, lo hi i [permut_sub a b lo hi, get a i].
      permut_sub a b lo hi -> 0 <= lo <= i < hi <= length a -> occurs (get a i) a lo hi /\ occurs (get a i) b lo hi *)

(*@ predicate exchange (a b: 'a sequence) (i j: integer) =
      0 <= i < length a /\ 0 <= j < length a /\ b = set (set a i (get a j)) j (get a i) *)
