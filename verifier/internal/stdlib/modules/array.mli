(* Arrays. A specification sees one as a value, its contents at that moment. *)

type 'a t = 'a array

(*@ function length (s: 'a array) : integer *)
(*@ function get (s: 'a array) (i: integer) : 'a *)
(*@ function init (n: integer) (f: integer -> 'a) : 'a array *)

(* An equality that is to be proved is stated with [same], to set off extensionality. *)
(*@ predicate same (a b: 'a array) *)

(*@ axiom length_nonnegative: forall s: 'a array [length s]. length s >= 0 *)

(*@ axiom extensionality: forall a b: 'a array [same a b].
      (same a b <-> a = b) /\
      (length a = length b -> (forall i. 0 <= i < length a -> get a i = get b i) -> a = b) *)

(*@ axiom length_init: forall n, f: (integer -> 'a) [init n f]. length (init n f) = max n 0 *)

(*@ axiom get_init: forall n, f: (integer -> 'a), i [get (init n f) i].
      0 <= i < n -> get (init n f) i = f i *)

(*@ function update (a: 'a array) (i: integer) (v: 'a) : 'a array *)

(*@ axiom length_update: forall a: 'a array, i v [update a i v].
      length (update a i v) = length a /\ (0 <= i < length a -> get (update a i v) i = v) *)

(*@ axiom get_update: forall a: 'a array, i v j [get (update a i v) j | update a i v, get a j].
      i = j \/ get (update a i v) j = get a j *)

(*@ predicate mem (x: 'a) (a: 'a array) = exists i. 0 <= i < length a /\ get a i = x *)

(* How often [x] stands at the indices from [lo] up to [hi], which is left out. *)
(*@ function rec count (x: 'a) (s: 'a array) (lo hi: integer) : integer =
      if hi <= lo then 0 else count x s lo (hi - 1) + (if get s (hi - 1) = x then 1 else 0) *)
(*@ variant hi - lo *)

(*@ function occurrences (x: 'a) (s: 'a array) : integer = count x s 0 (length s) *)

(*@ predicate permut (a b: 'a array) =
      length a = length b /\
      forall x [occurrences x a | occurrences x b]. occurrences x a = occurrences x b *)

(*@ predicate permut_sub (a b: 'a array) (lo hi: integer) =
      permut a b /\
      forall i [get a i | get b i]. 0 <= i < length a -> i < lo \/ hi <= i -> get a i = get b i *)

(*@ lemma count_bounds: forall x, s: 'a array, lo hi [count x s lo hi].
      0 <= count x s lo hi <= max (hi - lo) 0 *)

(*@ lemma count_set: forall x, s: 'a array, i v lo hi [count x (update s i v) lo hi].
      0 <= i < length s -> 0 <= lo -> hi <= length s ->
      count x (update s i v) lo hi = count x s lo hi +
        (if lo <= i < hi then (if v = x then 1 else 0) - (if get s i = x then 1 else 0) else 0) *)

(*@ lemma count_congruence: forall x, a b: 'a array, lo hi [count x a lo hi, count x b lo hi].
      (forall i. lo <= i < hi -> (get a i = x <-> get b i = x)) -> count x a lo hi = count x b lo hi *)

(*@ lemma occurrences_set: forall x, s: 'a array, i v [occurrences x (update s i v)].
      0 <= i < length s ->
      occurrences x (update s i v) =
        occurrences x s + (if v = x then 1 else 0) - (if get s i = x then 1 else 0) *)

(* A permutation keeps the elements, and that of a range keeps those of the range. *)
(*@ predicate occurs (x: 'a) (s: 'a array) (lo hi: integer) = exists i. lo <= i < hi /\ get s i = x *)

(*@ lemma occurs_count: forall x, s: 'a array, lo hi [occurs x s lo hi].
      occurs x s lo hi <-> count x s lo hi > 0 *)

(*@ lemma permut_mem: forall x, a b: 'a array [permut a b, mem x a | permut a b, mem x b].
      permut a b -> (occurs x a 0 (length a) <-> occurs x b 0 (length b)) *)

(*@ predicate agree_outside (a b: 'a array) (lo hi n: integer) =
      forall i. 0 <= i < n -> i < lo \/ hi <= i -> get a i = get b i *)

(*@ lemma count_outside: forall x, a b: 'a array, lo hi n [agree_outside a b lo hi n, count x a 0 n].
      0 <= lo <= hi -> agree_outside a b lo hi n ->
      count x a 0 n - count x a lo (min n hi) = count x b 0 n - count x b lo (min n hi) *)

(*@ lemma permut_sub_count: forall x, a b: 'a array, lo hi
      [permut_sub a b lo hi, occurs x a lo hi | permut_sub a b lo hi, occurs x b lo hi].
      permut_sub a b lo hi -> 0 <= lo <= hi <= length a ->
      agree_outside a b lo hi (length a) /\ occurrences x a = occurrences x b /\ count x a lo hi = count x b lo hi *)

(*@ lemma permut_sub_from: forall a b: 'a array, lo hi i [permut_sub a b lo hi, get b i].
      permut_sub a b lo hi -> 0 <= lo <= i < hi <= length a -> occurs (get b i) a lo hi /\ occurs (get b i) b lo hi *)

(*@ lemma permut_sub_into: forall a b: 'a array, lo hi i [permut_sub a b lo hi, get a i].
      permut_sub a b lo hi -> 0 <= lo <= i < hi <= length a -> occurs (get a i) a lo hi /\ occurs (get a i) b lo hi *)

(*@ predicate exchange (a b: 'a array) (i j: integer) =
      0 <= i < length a /\ 0 <= j < length a /\ b = update (update a i (get a j)) j (get a i) *)

(*@ function to_seq (a: 'a array) : 'a sequence = Sequence.init (length a) (fun i -> get a i) *)

(*@ lemma length_to_seq: forall a: 'a array [to_seq a]. Sequence.length (to_seq a) = length a *)

(*@ lemma get_to_seq: forall a: 'a array, i [Sequence.get (to_seq a) i | to_seq a, get a i].
      0 <= i < length a -> Sequence.get (to_seq a) i = get a i *)

(*@ lemma to_seq_update: forall a: 'a array, i v [to_seq (update a i v)].
      0 <= i < length a -> to_seq (update a i v) = Sequence.set (to_seq a) i v *)

(*@ function to_list (a: 'a array) : 'a list *)

(*@ axiom length_to_list: forall a: 'a array [to_list a]. List.length (to_list a) = length a *)

(*@ axiom nth_to_list: forall a: 'a array, i [List.nth (to_list a) i].
      0 <= i < length a -> List.nth (to_list a) i = get a i *)

(* The folds over the first [n] elements. *)
(*@ function rec fold_left_prefix (f: 'b -> 'a -> 'b) (acc: 'b) (a: 'a array) (n: integer) : 'b =
      if n <= 0 then acc else f (fold_left_prefix f acc a (n - 1)) (get a (n - 1)) *)
(*@ variant n *)

(*@ function rec fold_right_prefix (f: 'a -> 'b -> 'b) (a: 'a array) (n: integer) (acc: 'b) : 'b =
      if n <= 0 then acc else fold_right_prefix f a (n - 1) (f (get a (n - 1)) acc) *)
(*@ variant n *)

(* How many of the first [n] elements a stable sort puts before the one at [i]. *)
(*@ function rec stable_rank (cmp: 'a -> 'a -> integer) (a: 'a array) (i n: integer) : integer =
      if n <= 0 then 0
      else stable_rank cmp a i (n - 1) +
        (if cmp (get a (n - 1)) (get a i) < (if n <= i then 1 else 0) then 1 else 0) *)
(*@ variant n *)

(*@ predicate is_stable_sort (cmp: 'a -> 'a -> integer) (a b: 'a array) =
      forall i [get a i]. 0 <= i < length a -> get b (stable_rank cmp a i (length a)) = get a i *)

external length : 'a array -> int = "%length"
external get : 'a array -> int -> 'a = "%get"
external set : 'a array -> int -> 'a -> unit = "%set"
external unsafe_get : 'a array -> int -> 'a = "%get"
external unsafe_set : 'a array -> int -> 'a -> unit = "%set"

val make : int -> 'a -> 'a array
(*@ a = make n v
      checks  n >= 0
      ensures length a = n
      ensures forall i [get a i]. 0 <= i < n -> get a i = v *)

val init : int -> (int -> 'a) -> 'a array [@@once] [@@loop "indices map_array x"]
(*@ a = init n f
      checks  n >= 0
      ensures length a = n
      ensures forall i [get a i]. 0 <= i < n -> get a i = f i
      iters   ~member:(fun i -> 0 <= i < n) *)

(* Releases of OCaml differ on no rows and a negative number of columns. *)
val make_matrix : int -> int -> 'a -> 'a array array
(*@ m = make_matrix rows columns v
      requires rows <> 0 \/ columns >= 0
      checks   rows >= 0 /\ columns >= 0
      ensures  length m = rows
      ensures  forall i [get m i]. 0 <= i < rows -> length (get m i) = columns
      ensures  forall i j [get (get m i) j]. 0 <= i < rows -> 0 <= j < columns -> get (get m i) j = v *)

val copy : 'a array -> 'a array [@@once]
(*@ r = copy a
      ensures r = a *)

val append : 'a array -> 'a array -> 'a array [@@once]
(*@ r = append a b
      ensures length r = length a + length b
      ensures forall i [get r i]. 0 <= i < length r -> get r i =
        if i < length a then get a i else get b (i - length a) *)

val sub : 'a array -> int -> int -> 'a array [@@once]
(*@ r = sub a start n
      checks  0 <= start /\ 0 <= n /\ start + n <= length a
      ensures length r = n
      ensures forall i [get r i]. 0 <= i < n -> get r i = get a (start + i) *)

val fill : 'a array -> int -> int -> 'a -> unit
(*@ fill a start n v
      checks   0 <= start /\ 0 <= n /\ start + n <= length a
      modifies a
      ensures  forall i [get a i]. 0 <= i < length a ->
        get a i = if start <= i < start + n then v else get (old a) i *)

val blit : 'a array -> int -> 'a array -> int -> int -> unit [@@once] [@@overlaps]
(*@ blit source from target start n
      checks   0 <= n /\ 0 <= from /\ from + n <= length source
      checks   0 <= start /\ start + n <= length target
      modifies target
      ensures  forall i [get target i]. 0 <= i < length target ->
        get target i =
          if start <= i < start + n then get (old source) (from + i - start) else get (old target) i *)

val to_list : 'a array -> 'a list [@@once]
(*@ r = to_list a
      ensures r = to_list a *)

val of_list : 'a list -> 'a array [@@once]
(*@ a = of_list l
      ensures to_list a = l
      ensures length a = List.length l
      ensures forall i [get a i]. 0 <= i < length a -> get a i = List.nth l i *)

val iter : ('a -> unit) -> 'a array -> unit [@@loop "forward iter x"]
(*@ iter f a *)

val iteri : (int -> 'a -> unit) -> 'a array -> unit [@@loop "forward iter i x"]
(*@ iteri f a *)

val map : ('a -> 'b) -> 'a array -> 'b array [@@once] [@@loop "forward map_array x"]
(*@ r = map f a
      ensures length r = length a
      ensures forall i [get r i]. 0 <= i < length a -> get r i = f (get a i)
      iters   ~member:(fun x -> mem x a) *)

val mapi : (int -> 'a -> 'b) -> 'a array -> 'b array [@@once] [@@loop "forward map_array i x"]
(*@ r = mapi f a
      ensures length r = length a
      ensures forall i [get r i]. 0 <= i < length a -> get r i = f i (get a i)
      iters   ~member:(fun i x -> 0 <= i < length a /\ x = get a i) *)

val fold_left : ('a -> 'b -> 'a) -> 'a -> 'b array -> 'a [@@once] [@@loop "forward fold acc x"]
(*@ r = fold_left f acc a
      ensures r = List.fold_left f acc (to_list a)
      ensures r = fold_left_prefix f acc a (length a)
      iters   ~member:(fun _ x -> mem x a) *)

val fold_right : ('a -> 'b -> 'b) -> 'a array -> 'b -> 'b [@@once] [@@loop "backward fold x acc"]
(*@ r = fold_right f a acc
      ensures r = List.fold_right f (to_list a) acc
      ensures r = fold_right_prefix f a (length a) acc
      iters   ~member:(fun x _ -> mem x a) *)

val for_all : ('a -> bool) -> 'a array -> bool [@@loop "forward for_all x"]
(*@ b = for_all p a
      ensures b <-> forall i [get a i]. 0 <= i < length a -> p (get a i)
      iters   ~member:(fun x -> mem x a) *)

val exists : ('a -> bool) -> 'a array -> bool [@@loop "forward exists x"]
(*@ b = _exists p a
      ensures b <-> exists i [get a i]. 0 <= i < length a /\ p (get a i)
      iters   ~member:(fun x -> mem x a) *)

val find_opt : ('a -> bool) -> 'a array -> 'a option [@@once] [@@loop "forward find_as_read x"]
(*@ r = find_opt p a
      ensures match r with
        | None -> (forall i [get a i]. 0 <= i < length a -> not (p (get a i)))
        | Some x -> exists i. 0 <= i < length a /\ x = get a i /\ p x /\ forall j. 0 <= j < i -> not (p (get a j))
      ensures r = List.find_opt p (to_list a)
      iters   ~member:(fun x -> mem x a) *)

val mem : 'a -> 'a array -> bool [@@compares]
(*@ r = mem x a
      ensures r = mem x a *)

val sort : ('a -> 'a -> int) -> 'a array -> unit [@@once]
(*@ sort cmp a
      modifies a
      ensures  permut a (old a)
      ensures  Order.is_pre_order cmp ->
        forall i j [get a i, get a j]. 0 <= i <= j < length a -> cmp (get a i) (get a j) <= 0
      ensures  Order.is_total_order cmp -> is_stable_sort cmp (old a) a *)

val stable_sort : ('a -> 'a -> int) -> 'a array -> unit [@@once]
(*@ stable_sort cmp a
      modifies a
      ensures  permut a (old a)
      ensures  Order.is_pre_order cmp ->
        forall i j [get a i, get a j]. 0 <= i <= j < length a -> cmp (get a i) (get a j) <= 0
      ensures  Order.is_pre_order cmp -> is_stable_sort cmp (old a) a *)
