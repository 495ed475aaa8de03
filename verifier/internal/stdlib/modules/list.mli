(* Lists: the logic functions, their lemmas, then OCaml's functions. *)

type 'a t = 'a list

(* What [hd] and [nth] give where OCaml raises. Nothing is known about it. *)
(*@ function arbitrary (i: integer) : 'a *)

(*@ function rec length (l: 'a list) : integer =
      match l with [] -> 0 | _ :: r -> 1 + length r *)

(*@ function cons (x: 'a) (l: 'a list) : 'a list = x :: l *)
(*@ function hd (l: 'a list) : 'a = match l with [] -> arbitrary 0 | x :: _ -> x *)
(*@ function tl (l: 'a list) : 'a list = match l with [] -> [] | _ :: r -> r *)

(*@ function rec nth (l: 'a list) (i: integer) : 'a =
      match l with [] -> arbitrary i | x :: r -> if i = 0 then x else nth r (i - 1) *)

(*@ function nth_opt (l: 'a list) (i: integer) : 'a option =
      if 0 <= i < length l then Some (nth l i) else None *)

(*@ function rec append (a b: 'a list) : 'a list =
      match a with [] -> b | x :: r -> x :: append r b *)

(*@ function rec rev (l: 'a list) : 'a list =
      match l with [] -> [] | x :: r -> append (rev r) (x :: []) *)

(*@ function rev_append (a b: 'a list) : 'a list = append (rev a) b *)

(*@ function rec concat (ls: 'a list list) : 'a list =
      match ls with [] -> [] | l :: r -> append l (concat r) *)

(*@ predicate rec mem (x: 'a) (l: 'a list) =
      match l with [] -> false | y :: r -> x = y \/ mem x r *)

(*@ function rec occurrences (x: 'a) (l: 'a list) : integer =
      match l with [] -> 0 | y :: r -> (if x = y then 1 else 0) + occurrences x r *)

(*@ predicate permut (a b: 'a list) =
      forall x [occurrences x a | occurrences x b]. occurrences x a = occurrences x b *)

(*@ function rec map (f: 'a -> 'b) (l: 'a list) : 'b list =
      match l with [] -> [] | x :: r -> f x :: map f r *)

(*@ function rec filter (p: 'a -> bool) (l: 'a list) : 'a list =
      match l with [] -> [] | x :: r -> if p x then x :: filter p r else filter p r *)

(* [i] is the index of the head. *)
(*@ function rec filter_from (p: integer -> 'a -> bool) (i: integer) (l: 'a list) : 'a list =
      match l with [] -> [] | x :: r -> if p i x then x :: filter_from p (i + 1) r else filter_from p (i + 1) r *)

(*@ function rec filter_map (f: 'a -> 'b option) (l: 'a list) : 'b list =
      match l with
      | [] -> []
      | x :: r -> match f x with None -> filter_map f r | Some y -> y :: filter_map f r *)

(*@ function rec fold_left (f: 'a -> 'b -> 'a) (acc: 'a) (l: 'b list) : 'a =
      match l with [] -> acc | x :: r -> fold_left f (f acc x) r *)

(*@ function rec fold_right (f: 'a -> 'b -> 'b) (l: 'a list) (acc: 'b) : 'b =
      match l with [] -> acc | x :: r -> f x (fold_right f r acc) *)

(*@ predicate rec for_all (p: 'a -> bool) (l: 'a list) =
      match l with [] -> true | x :: r -> p x /\ for_all p r *)

(*@ predicate rec _exists (p: 'a -> bool) (l: 'a list) =
      match l with [] -> false | x :: r -> p x \/ _exists p r *)

(*@ function rec assoc_opt (k: 'a) (l: ('a * 'b) list) : 'b option =
      match l with [] -> None | (a, b) :: r -> if a = k then Some b else assoc_opt k r *)

(*@ function rec find_opt (p: 'a -> bool) (l: 'a list) : 'a option =
      match l with [] -> None | x :: r -> if p x then Some x else find_opt p r *)

(*@ function rec remove_assoc (k: 'a) (l: ('a * 'b) list) : ('a * 'b) list =
      match l with [] -> [] | (a, b) :: r -> if a = k then r else (a, b) :: remove_assoc k r *)

(* Sorting by insertion, which keeps the order of the elements that tie. *)
(*@ function rec stable_insert (cmp: 'a -> 'a -> integer) (x: 'a) (l: 'a list) : 'a list =
      match l with [] -> x :: [] | y :: r -> if cmp x y <= 0 then x :: l else y :: stable_insert cmp x r *)

(*@ function rec stable_sort (cmp: 'a -> 'a -> integer) (l: 'a list) : 'a list =
      match l with [] -> [] | x :: r -> stable_insert cmp x (stable_sort cmp r) *)

(*@ lemma length_nonnegative: forall l: 'a list [length l].
      length l >= 0 /\ (length l = 0 <-> l = []) *)

(*@ lemma append_nil: forall l: 'a list [append l []]. append l [] = l *)

(*@ lemma append_associative: forall a b c: 'a list [append (append a b) c | append a (append b c)].
      append (append a b) c = append a (append b c) *)

(*@ lemma append_empty: forall a b: 'a list [append a b]. append a b = [] <-> a = [] /\ b = [] *)

(*@ lemma length_append: forall a b: 'a list [append a b, length a | append a b, length b | length (append a b)].
      length (append a b) = length a + length b *)

(*@ lemma mem_append: forall x: 'a, a b: 'a list
      [mem x (append a b) | mem x a, append a b | mem x b, append a b].
      mem x (append a b) <-> mem x a \/ mem x b *)

(*@ lemma occurrences_nonnegative: forall x: 'a, l: 'a list [occurrences x l].
      occurrences x l >= 0 *)

(*@ lemma occurrences_mem: forall x: 'a, l: 'a list [occurrences x l, mem x l].
      mem x l <-> occurrences x l > 0 *)

(*@ lemma occurrences_append: forall x: 'a, a b: 'a list [occurrences x (append a b)].
      occurrences x (append a b) = occurrences x a + occurrences x b *)

(*@ lemma rev_of_append: forall a b: 'a list [rev (append a b)].
      rev (append a b) = append (rev b) (rev a) *)

(*@ lemma rev_involutive: forall l: 'a list [rev (rev l)]. rev (rev l) = l *)

(*@ lemma rev_empty: forall l: 'a list [rev l]. rev l = [] <-> l = [] *)

(*@ lemma length_rev: forall l: 'a list [length (rev l) | rev l, length l].
      length (rev l) = length l *)

(*@ lemma mem_rev: forall x: 'a, l: 'a list [mem x (rev l) | mem x l, rev l].
      mem x (rev l) <-> mem x l *)

(*@ lemma occurrences_rev: forall x: 'a, l: 'a list [occurrences x (rev l)].
      occurrences x (rev l) = occurrences x l *)

(*@ lemma permut_mem: forall x: 'a, a b: 'a list [permut a b, mem x a | permut a b, mem x b].
      permut a b -> (mem x a <-> occurrences x a > 0) /\ (mem x b <-> occurrences x b > 0) *)

(* [l] without the first [x]. *)
(*@ function rec without (x: 'a) (l: 'a list) : 'a list =
      match l with [] -> [] | y :: r -> if x = y then r else y :: without x r *)

(*@ lemma occurrences_without: forall x y: 'a, l: 'a list [occurrences y (without x l)].
      occurrences y (without x l) = occurrences y l - (if x = y /\ occurrences x l > 0 then 1 else 0) *)

(*@ lemma length_without: forall x: 'a, l: 'a list [without x l].
      length (without x l) = length l - (if occurrences x l > 0 then 1 else 0) *)

(*@ lemma local_permut_without: forall x: 'a, a b: 'a list [permut (x :: a) b].
      permut (x :: a) b -> occurrences x b > 0 /\ permut a (without x b) *)

(*@ lemma local_permut_nil: forall b: 'a list [permut [] b].
      permut [] b -> match b with [] -> true | x :: _ -> occurrences x b = 0 *)

(*@ lemma permut_length: forall a b: 'a list [permut a b]. permut a b -> length a = length b *)

(*@ lemma nth_append: forall a b: 'a list, i [nth (append a b) i].
      0 <= i < length a + length b ->
      nth (append a b) i = if i < length a then nth a i else nth b (i - length a) *)

(*@ lemma nth_mem: forall l: 'a list, i, x [nth l i, mem x l].
      0 <= i < length l -> mem (nth l i) l *)

(*@ function rec first_index (x: 'a) (l: 'a list) : integer =
      match l with [] -> 0 | y :: r -> if x = y then 0 else 1 + first_index x r *)

(*@ lemma nth_first_index: forall l: 'a list, x [first_index x l].
      mem x l -> 0 <= first_index x l < length l /\ nth l (first_index x l) = x *)

(*@ lemma mem_nth: forall l: 'a list, x, j [mem x l, nth l j].
      mem x l -> (0 <= j < length l /\ nth l j = x) \/ nth l (first_index x l) = x *)

(*@ lemma nth_tl: forall l: 'a list, i [nth (tl l) i].
      0 <= i < length l - 1 -> nth (tl l) i = nth l (i + 1) *)

(*@ lemma cons_tl: forall l: 'a list [tl l]. l <> [] -> l = nth l 0 :: tl l *)

(*@ lemma nth_hd: forall l: 'a list [hd l]. hd l = nth l 0 *)

(*@ lemma nth_rev: forall l: 'a list, i [nth (rev l) i].
      0 <= i < length l -> nth (rev l) i = nth l (length l - 1 - i) *)

(*@ lemma length_map: forall f: 'a -> 'b, l: 'a list [map f l]. length (map f l) = length l *)

(*@ lemma nth_map: forall f: 'a -> 'b, l: 'a list, i [nth (map f l) i].
      0 <= i < length l -> nth (map f l) i = f (nth l i) *)

(*@ lemma mem_map: forall f: 'a -> 'b, l: 'a list, x [mem x l, map f l].
      mem x l -> mem (f x) (map f l) *)

(*@ lemma mem_of_map: forall f: 'a -> 'b, l: 'a list, y [mem y (map f l)].
      mem y (map f l) -> exists x. mem x l /\ y = f x *)

(*@ lemma map_append: forall f: 'a -> 'b, a b: 'a list [map f (append a b)].
      map f (append a b) = append (map f a) (map f b) *)

(*@ lemma length_filter: forall p: 'a -> bool, l: 'a list [filter p l].
      length (filter p l) <= length l *)

(*@ lemma mem_filter: forall p: 'a -> bool, l: 'a list, x [mem x (filter p l) | mem x l, filter p l].
      mem x (filter p l) <-> mem x l /\ p x *)

(*@ lemma occurrences_filter: forall p: 'a -> bool, l: 'a list, x [occurrences x (filter p l)].
      occurrences x (filter p l) = if p x then occurrences x l else 0 *)

(*@ lemma for_all_mem: forall p: 'a -> bool, l: 'a list [for_all p l].
      for_all p l <-> forall x [mem x l]. mem x l -> p x *)

(*@ lemma exists_mem: forall p: 'a -> bool, l: 'a list [_exists p l].
      _exists p l <-> exists x [mem x l]. mem x l /\ p x *)

(*@ lemma find_opt_mem: forall p: 'a -> bool, l: 'a list [find_opt p l].
      match find_opt p l with
      | None -> (forall x [mem x l]. mem x l -> not (p x))
      | Some x -> mem x l /\ p x *)

(*@ lemma fold_left_append: forall f: 'b -> 'a -> 'b, acc, a b: 'a list [fold_left f acc (append a b)].
      fold_left f acc (append a b) = fold_left f (fold_left f acc a) b *)

(* Code is known on a list's members only, so that is where two functions need to agree. *)
(*@ lemma map_on_members: forall f g: 'a -> 'b, l: 'a list [map f l, map g l].
      (forall x. mem x l -> f x = g x) -> map f l = map g l *)

(*@ lemma fold_left_on_members: forall f g: 'b -> 'a -> 'b, acc, l: 'a list [fold_left f acc l, fold_left g acc l].
      (forall a x. mem x l -> f a x = g a x) -> fold_left f acc l = fold_left g acc l *)

(*@ lemma fold_right_on_members: forall f g: 'a -> 'b -> 'b, acc, l: 'a list [fold_right f l acc, fold_right g l acc].
      (forall a x. mem x l -> f x a = g x a) -> fold_right f l acc = fold_right g l acc *)

val length : 'a list -> int
(*@ r = length l
      ensures r = length l *)

val cons : 'a -> 'a list -> 'a list [@@once]
(*@ r = cons x l
      ensures r = cons x l *)

val is_empty : 'a list -> bool
(*@ b = is_empty l
      ensures b <-> l = [] *)

val hd : 'a list -> 'a [@@part "l head"]
(*@ x = hd l
      raises  Failure _ -> l = []
      ensures l <> [] /\ x = hd l *)

val tl : 'a list -> 'a list [@@part "l tail"]
(*@ r = tl l
      raises  Failure _ -> l = []
      ensures l <> [] /\ r = tl l *)

val nth : 'a list -> int -> 'a [@@once]
(*@ x = nth l i
      checks  i >= 0
      raises  Failure _ -> i >= length l
      ensures i < length l /\ x = nth l i *)

val nth_opt : 'a list -> int -> 'a option [@@once]
(*@ r = nth_opt l i
      checks  i >= 0
      ensures r = nth_opt l i *)

val init : int -> (int -> 'a) -> 'a list [@@once] [@@loop "indices map x"]
(*@ l = init n f
      checks  n >= 0
      ensures length l = n /\ forall i [nth l i]. 0 <= i < n -> nth l i = f i
      iters   ~member:(fun i -> 0 <= i < n) *)

val append : 'a list -> 'a list -> 'a list [@@once]
(*@ r = append a b
      ensures r = append a b *)

val rev : 'a list -> 'a list [@@once]
(*@ r = rev l
      ensures r = rev l *)

val rev_append : 'a list -> 'a list -> 'a list [@@once]
(*@ r = rev_append a b
      ensures r = rev_append a b *)

val concat : 'a list list -> 'a list [@@once]
(*@ r = concat ls
      ensures r = concat ls *)

val flatten : 'a list list -> 'a list [@@once]
(*@ r = flatten ls
      ensures r = concat ls *)

val iter : ('a -> unit) -> 'a list -> unit [@@loop "members iter x"]
(*@ iter f l *)

val iteri : (int -> 'a -> unit) -> 'a list -> unit [@@loop "members iter i x"]
(*@ iteri f l *)

val map : ('a -> 'b) -> 'a list -> 'b list [@@once] [@@loop "members map x"]
(*@ r = map f l
      ensures r = map f l
      iters   ~member:(fun x -> mem x l) *)

val mapi : (int -> 'a -> 'b) -> 'a list -> 'b list [@@once] [@@loop "members map i x"]
(*@ r = mapi f l
      ensures length r = length l
      ensures forall i [nth r i]. 0 <= i < length l -> nth r i = f i (nth l i)
      iters   ~member:(fun i x -> 0 <= i < length l /\ x = nth l i /\ mem x l) *)

val rev_map : ('a -> 'b) -> 'a list -> 'b list [@@once] [@@loop "members rev_map x"]
(*@ r = rev_map f l
      ensures r = rev (map f l)
      iters   ~member:(fun x -> mem x l) *)

val concat_map : ('a -> 'b list) -> 'a list -> 'b list [@@once] [@@loop "members concat_map x"]
(*@ r = concat_map f l
      ensures r = concat (map f l)
      iters   ~member:(fun x -> mem x l) *)

val filter : ('a -> bool) -> 'a list -> 'a list [@@once] [@@loop "members filter x"]
(*@ r = filter p l
      ensures r = filter p l
      iters   ~member:(fun x -> mem x l) *)

val find_all : ('a -> bool) -> 'a list -> 'a list [@@once] [@@loop "members filter x"]
(*@ r = find_all p l
      ensures r = filter p l
      iters   ~member:(fun x -> mem x l) *)

val filteri : (int -> 'a -> bool) -> 'a list -> 'a list [@@once] [@@loop "members filter i x"]
(*@ r = filteri p l
      ensures r = filter_from p 0 l /\ length r <= length l
      ensures forall x [mem x r]. mem x r -> exists i. 0 <= i < length l /\ x = nth l i /\ p i x
      ensures forall i [nth l i]. 0 <= i < length l -> p i (nth l i) -> mem (nth l i) r
      iters   ~member:(fun i x -> 0 <= i < length l /\ x = nth l i /\ mem x l) *)

val filter_map : ('a -> 'b option) -> 'a list -> 'b list [@@once] [@@loop "members filter_map x"]
(*@ r = filter_map f l
      ensures r = filter_map f l
      iters   ~member:(fun x -> mem x l) *)

val partition : ('a -> bool) -> 'a list -> 'a list * 'a list [@@once] [@@loop "members partition x"]
(*@ yes, no = partition p l
      ensures yes = filter p l /\ no = filter (fun x -> not (p x)) l
      ensures length yes + length no = length l
      iters   ~member:(fun x -> mem x l) *)

val fold_left : ('a -> 'b -> 'a) -> 'a -> 'b list -> 'a [@@once] [@@loop "members fold acc x"]
(*@ r = fold_left f acc l
      ensures r = fold_left f acc l
      iters   ~member:(fun _ x -> mem x l) *)

val fold_right : ('a -> 'b -> 'b) -> 'a list -> 'b -> 'b [@@once] [@@loop "reversed fold x acc"]
(*@ r = fold_right f l acc
      ensures r = fold_right f l acc
      iters   ~member:(fun x _ -> mem x l) *)

val for_all : ('a -> bool) -> 'a list -> bool [@@loop "members for_all x"]
(*@ r = for_all p l
      ensures r = for_all p l
      iters   ~member:(fun x -> mem x l) *)

val exists : ('a -> bool) -> 'a list -> bool [@@loop "members exists x"]
(*@ r = _exists p l
      ensures r = _exists p l
      iters   ~member:(fun x -> mem x l) *)

val mem : 'a -> 'a list -> bool [@@compares]
(*@ r = mem x l
      ensures r = mem x l *)

val find_opt : ('a -> bool) -> 'a list -> 'a option [@@once] [@@loop "members find_opt x"]
(*@ r = find_opt p l
      ensures r = find_opt p l
      iters   ~member:(fun x -> mem x l) *)

val find : ('a -> bool) -> 'a list -> 'a [@@once] [@@loop "members find x"]
(*@ x = find p l
      raises  Not_found -> find_opt p l = None
      ensures find_opt p l = Some x
      iters   ~member:(fun x -> mem x l) *)

val find_map : ('a -> 'b option) -> 'a list -> 'b option [@@once] [@@loop "members find_map x"]
(*@ r = find_map f l
      ensures r = match find_opt (fun x -> f x <> None) l with None -> None | Some x -> f x
      iters   ~member:(fun x -> mem x l) *)

(* Releases of OCaml differ in how far map2 gets with lists of two lengths. *)

val iter2 : ('a -> 'b -> unit) -> 'a list -> 'b list -> unit [@@loop "pairs iter x x"]
(*@ iter2 f a b
      requires length a = length b *)

val map2 : ('a -> 'b -> 'c) -> 'a list -> 'b list -> 'c list [@@once] [@@loop "pairs map x x"]
(*@ r = map2 f a b
      requires length a = length b
      ensures  length r = length a
      ensures  forall i [nth r i]. 0 <= i < length a -> nth r i = f (nth a i) (nth b i)
      iters    ~member:(fun x y -> exists i. 0 <= i < length a /\ x = nth a i /\ y = nth b i) *)

val fold_left2 : ('a -> 'b -> 'c -> 'a) -> 'a -> 'b list -> 'c list -> 'a [@@once] [@@loop "pairs fold acc x x"]
(*@ r = fold_left2 f acc a b
      requires length a = length b *)

val assoc_opt : 'a -> ('a * 'b) list -> 'b option [@@compares "a"] [@@once]
(*@ r = assoc_opt k l
      ensures r = assoc_opt k l *)

val assoc : 'a -> ('a * 'b) list -> 'b [@@compares "a"] [@@once]
(*@ v = assoc k l
      raises  Not_found -> assoc_opt k l = None
      ensures assoc_opt k l = Some v *)

val mem_assoc : 'a -> ('a * 'b) list -> bool [@@compares "a"]
(*@ b = mem_assoc k l
      ensures b <-> assoc_opt k l <> None *)

val remove_assoc : 'a -> ('a * 'b) list -> ('a * 'b) list [@@compares "a"] [@@once]
(*@ r = remove_assoc k l
      ensures length r <= length l
      ensures forall other [assoc_opt other r]. other <> k -> assoc_opt other r = assoc_opt other l
      ensures r = remove_assoc k l *)

val split : ('a * 'b) list -> 'a list * 'b list [@@once]
(*@ a, b = split l
      ensures a = map fst l /\ b = map snd l *)

val combine : 'a list -> 'b list -> ('a * 'b) list [@@once]
(*@ r = combine a b
      checks  length a = length b
      ensures length r = length a
      ensures forall i [nth r i]. 0 <= i < length a -> nth r i = (nth a i, nth b i) *)

val sort : ('a -> 'a -> int) -> 'a list -> 'a list [@@once]
(*@ r = sort cmp l
      ensures permut r l /\ length r = length l
      ensures Order.is_pre_order cmp ->
        forall i j [nth r i, nth r j]. 0 <= i <= j < length r -> cmp (nth r i) (nth r j) <= 0
      ensures Order.is_total_order cmp -> r = stable_sort cmp l *)

val stable_sort : ('a -> 'a -> int) -> 'a list -> 'a list [@@once]
(*@ r = stable_sort cmp l
      ensures permut r l /\ length r = length l
      ensures Order.is_pre_order cmp ->
        forall i j [nth r i, nth r j]. 0 <= i <= j < length r -> cmp (nth r i) (nth r j) <= 0
      ensures Order.is_pre_order cmp -> r = stable_sort cmp l *)
