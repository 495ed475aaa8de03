(* The less common functions of List. *)

(*@ function rec take (n: integer) (l: 'a list) : 'a list =
      match l with [] -> [] | x :: r -> if n <= 0 then [] else x :: take (n - 1) r *)

(*@ function rec drop (n: integer) (l: 'a list) : 'a list =
      match l with [] -> [] | _ :: r -> if n <= 0 then l else drop (n - 1) r *)

(*@ function rec take_while (p: 'a -> bool) (l: 'a list) : 'a list =
      match l with [] -> [] | x :: r -> if p x then x :: take_while p r else [] *)

(*@ function rec drop_while (p: 'a -> bool) (l: 'a list) : 'a list =
      match l with [] -> [] | x :: r -> if p x then drop_while p r else l *)

(* As long as the shorter list. *)
(*@ function rec combine (a: 'a list) (b: 'b list) : ('a * 'b) list =
      match a, b with x :: a, y :: b -> (x, y) :: combine a b | _ -> [] *)

(*@ function rec lexicographic (cmp: 'a -> 'a -> integer) (a b: 'a list) : integer =
      match a, b with
      | [], [] -> 0
      | [], _ :: _ -> -1
      | _ :: _, [] -> 1
      | x :: a, y :: b -> if cmp x y <> 0 then cmp x y else lexicographic cmp a b *)

(*@ function rec merge (cmp: 'a -> 'a -> integer) (a b: 'a list) : 'a list =
      match a, b with
      | [], _ -> b
      | _, [] -> a
      | x :: r, y :: s -> if cmp x y <= 0 then x :: merge cmp r b else y :: merge cmp a s *)
(*@ variant List.length a + List.length b *)

(*@ function rec without_repeats (l: 'a list) : 'a list =
      match l with [] -> [] | x :: r -> if List.mem x r then without_repeats r else x :: without_repeats r *)

(*@ function rec fold_left_map (f: 'a -> 'b -> 'a * 'c) (acc: 'a) (l: 'b list) : 'a * 'c list =
      match l with
      | [] -> (acc, [])
      | x :: r -> let rest = fold_left_map f (fst (f acc x)) r in (fst rest, snd (f acc x) :: snd rest) *)

(*@ predicate is_sorted_by (cmp: 'a -> 'a -> integer) (l: 'a list) =
      forall i j [List.nth l i, List.nth l j].
        0 <= i <= j < List.length l -> cmp (List.nth l i) (List.nth l j) <= 0 *)

(*@ lemma length_take: forall l: 'a list, n [take n l]. List.length (take n l) = max 0 (min n (List.length l)) *)

(*@ lemma length_drop: forall l: 'a list, n [drop n l].
      List.length (drop n l) = List.length l - max 0 (min n (List.length l)) *)

(*@ lemma nth_take: forall l: 'a list, n i [List.nth (take n l) i].
      0 <= i < n -> i < List.length l -> List.nth (take n l) i = List.nth l i *)

(*@ lemma nth_drop: forall l: 'a list, n i [List.nth (drop n l) i].
      0 <= n -> 0 <= i < List.length l - n -> List.nth (drop n l) i = List.nth l (n + i) *)

(*@ lemma take_drop: forall l: 'a list, n [take n l, drop n l]. take n l @ drop n l = l *)

(*@ lemma take_drop_while: forall l: 'a list, p [take_while p l, drop_while p l]. take_while p l @ drop_while p l = l *)

(*@ lemma mem_take_while: forall l: 'a list, p x [List.mem x (take_while p l)].
      List.mem x (take_while p l) -> p x /\ List.mem x l *)

val singleton : 'a -> 'a list [@@once]
(*@ l = singleton x
      ensures l = x :: [] *)

(* Releases of OCaml differ on a negative count. *)

val take : int -> 'a list -> 'a list [@@once]
(*@ r = take n l
      requires n >= 0
      ensures  r = take n l *)

val drop : int -> 'a list -> 'a list [@@once]
(*@ r = drop n l
      requires n >= 0
      ensures  r = drop n l *)

val take_while : ('a -> bool) -> 'a list -> 'a list [@@once]
(*@ r = take_while p l
      ensures r = take_while p l *)

val drop_while : ('a -> bool) -> 'a list -> 'a list [@@once]
(*@ r = drop_while p l
      ensures r = drop_while p l *)

val compare_lengths : 'a list -> 'b list -> int
(*@ r = compare_lengths a b
      ensures r = compare (List.length a) (List.length b) *)

val compare_length_with : 'a list -> int -> int
(*@ r = compare_length_with l n
      ensures r = compare (List.length l) n *)

val equal : ('a -> 'a -> bool) -> 'a list -> 'a list -> bool
(*@ r = equal eq a b
      ensures r <-> List.length a = List.length b /\
        forall i [List.nth a i | List.nth b i]. 0 <= i < List.length a -> eq (List.nth a i) (List.nth b i)
      ensures (forall x y. eq x y <-> x = y) -> (r <-> a = b) *)

val compare : ('a -> 'a -> int) -> 'a list -> 'a list -> int
(*@ r = compare cmp a b
      ensures r = lexicographic cmp a b *)

val for_all2 : ('a -> 'b -> bool) -> 'a list -> 'b list -> bool [@@loop "pairs for_all x x"]
(*@ r = for_all2 p a b
      requires List.length a = List.length b
      ensures  r <-> forall i [List.nth a i | List.nth b i]. 0 <= i < List.length a -> p (List.nth a i) (List.nth b i)
      ensures  r = List.for_all (fun xy -> p (fst xy) (snd xy)) (combine a b)
      iters    ~member:(fun x y -> exists i. 0 <= i < List.length a /\ x = List.nth a i /\ y = List.nth b i) *)

val exists2 : ('a -> 'b -> bool) -> 'a list -> 'b list -> bool [@@loop "pairs exists x x"]
(*@ r = exists2 p a b
      requires List.length a = List.length b
      ensures  r <-> exists i [List.nth a i | List.nth b i]. 0 <= i < List.length a /\ p (List.nth a i) (List.nth b i)
      ensures  r = List._exists (fun xy -> p (fst xy) (snd xy)) (combine a b)
      iters    ~member:(fun x y -> exists i. 0 <= i < List.length a /\ x = List.nth a i /\ y = List.nth b i) *)

val rev_map2 : ('a -> 'b -> 'c) -> 'a list -> 'b list -> 'c list [@@once] [@@loop "pairs rev_map x x"]
(*@ r = rev_map2 f a b
      requires List.length a = List.length b
      ensures  List.length r = List.length a
      ensures  forall i [List.nth r i]. 0 <= i < List.length a ->
        List.nth r i = f (List.nth a (List.length a - 1 - i)) (List.nth b (List.length a - 1 - i))
      iters    ~member:(fun x y -> exists i. 0 <= i < List.length a /\ x = List.nth a i /\ y = List.nth b i) *)

val fold_right2 : ('a -> 'b -> 'c -> 'c) -> 'a list -> 'b list -> 'c -> 'c
(*@ r = fold_right2 f a b acc
      checks  List.length a = List.length b
      ensures r = List.fold_right (fun xy rest -> f (fst xy) (snd xy) rest) (combine a b) acc *)

val fold_left_map : ('a -> 'b -> 'a * 'c) -> 'a -> 'b list -> 'a * 'c list
(*@ last, r = fold_left_map f acc l
      ensures (last, r) = fold_left_map f acc l /\ List.length r = List.length l *)

val find_index : ('a -> bool) -> 'a list -> int option
(*@ r = find_index p l
      ensures match r with
        | None -> List.find_opt p l = None
        | Some i -> 0 <= i < List.length l /\ p (List.nth l i) /\ i = List.length (take_while (fun x -> not (p x)) l) /\
            forall j [List.nth l j]. 0 <= j < i -> not (p (List.nth l j)) *)

val find_mapi : (int -> 'a -> 'b option) -> 'a list -> 'b option [@@once] [@@loop "members find_map i x"]
(*@ r = find_mapi f l
      ensures r = None -> forall i [List.nth l i]. 0 <= i < List.length l -> f i (List.nth l i) = None
      ensures r <> None -> exists i. 0 <= i < List.length l /\ r = f i (List.nth l i) /\
        forall j [List.nth l j]. 0 <= j < i -> f j (List.nth l j) = None
      ensures r = None <-> List.filter_from (fun i x -> f i x <> None) 0 l = []
      iters   ~member:(fun i x -> 0 <= i < List.length l /\ x = List.nth l i /\ List.mem x l) *)

val partition_map : ('a -> ('b, 'c) Either.t) -> 'a list -> 'b list * 'c list
(*@ left, right = partition_map f l
      ensures left = List.filter_map (fun x -> Either.find_left (f x)) l
      ensures right = List.filter_map (fun x -> Either.find_right (f x)) l
      ensures List.length left + List.length right = List.length l *)

val merge : ('a -> 'a -> int) -> 'a list -> 'a list -> 'a list [@@once]
(*@ r = merge cmp a b
      ensures r = merge cmp a b
      ensures List.permut r (a @ b) /\ List.length r = List.length a + List.length b
      ensures Order.is_pre_order cmp -> is_sorted_by cmp a -> is_sorted_by cmp b -> is_sorted_by cmp r *)

val fast_sort : ('a -> 'a -> int) -> 'a list -> 'a list [@@once]
(*@ r = fast_sort cmp l
      ensures List.permut r l /\ List.length r = List.length l
      ensures Order.is_pre_order cmp -> is_sorted_by cmp r
      ensures Order.is_total_order cmp -> r = List.stable_sort cmp l *)

val sort_uniq : ('a -> 'a -> int) -> 'a list -> 'a list [@@once]
(*@ r = sort_uniq cmp l
      ensures List.length r <= List.length l /\ forall x [List.mem x r]. List.mem x r -> List.mem x l
      ensures Order.is_pre_order cmp ->
        forall i j [List.nth r i, List.nth r j]. 0 <= i < j < List.length r -> cmp (List.nth r i) (List.nth r j) < 0
      ensures Order.is_pre_order cmp -> forall x [List.mem x l]. List.mem x l -> exists y. List.mem y r /\ cmp x y = 0
      ensures Order.is_total_order cmp -> r = without_repeats (List.stable_sort cmp l) *)
