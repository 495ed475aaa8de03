(* The finite sets of specifications, and OCaml's Set.Make. *)

(*@ type 'a t *)

(*@ predicate mem (x: 'a) (s: 'a t) *)
(*@ function empty : 'a t *)
(*@ function add (x: 'a) (s: 'a t) : 'a t *)
(*@ function remove (x: 'a) (s: 'a t) : 'a t *)
(*@ function union (a b: 'a t) : 'a t *)
(*@ function inter (a b: 'a t) : 'a t *)
(*@ function diff (a b: 'a t) : 'a t *)
(*@ function filter (p: 'a -> bool) (s: 'a t) : 'a t *)
(*@ function map (f: 'a -> 'b) (s: 'a t) : 'b t *)
(*@ function cardinal (s: 'a t) : integer *)
(*@ function choose (s: 'a t) : 'a *)
(*@ predicate same (a b: 'a t) *)

(*@ function singleton (x: 'a) : 'a t = add x empty *)
(*@ predicate is_empty (s: 'a t) = s = empty *)
(*@ predicate subset (a b: 'a t) = forall x [mem x a]. mem x a -> mem x b *)
(*@ predicate disjoint (a b: 'a t) = forall x [mem x a | mem x b]. not (mem x a /\ mem x b) *)
(*@ function rec of_list (l: 'a list) : 'a t =
      match l with [] -> empty | x :: r -> add x (of_list r) *)

(*@ axiom extensionality: forall a b: 'a t [same a b].
      (same a b <-> a = b) /\ ((forall x. mem x a <-> mem x b) -> a = b) *)

(*@ axiom mem_empty: forall x: 'a [mem x empty]. not (mem x empty) *)

(*@ axiom mem_add: forall x y, s: 'a t [mem x (add y s) | mem x s, add y s].
      mem x (add y s) <-> x = y \/ mem x s *)

(*@ axiom mem_remove: forall x y, s: 'a t [mem x (remove y s) | mem x s, remove y s].
      mem x (remove y s) <-> x <> y /\ mem x s *)

(*@ axiom mem_union: forall x, a b: 'a t
      [mem x (union a b) | mem x a, union a b | mem x b, union a b].
      mem x (union a b) <-> mem x a \/ mem x b *)

(*@ axiom mem_inter: forall x, a b: 'a t
      [mem x (inter a b) | mem x a, inter a b | mem x b, inter a b].
      mem x (inter a b) <-> mem x a /\ mem x b *)

(*@ axiom mem_diff: forall x, a b: 'a t
      [mem x (diff a b) | mem x a, diff a b | mem x b, diff a b].
      mem x (diff a b) <-> mem x a /\ not (mem x b) *)

(*@ axiom mem_filter: forall x p, s: 'a t [mem x (filter p s) | mem x s, filter p s].
      mem x (filter p s) <-> mem x s /\ p x *)

(*@ axiom mem_map: forall f: 'a -> 'b, y, s: 'a t [mem y (map f s)].
      mem y (map f s) <-> exists x. mem x s /\ y = f x *)

(*@ axiom mem_choose: forall s: 'a t [choose s]. s = empty \/ mem (choose s) s *)

(*@ axiom cardinal_empty: forall s: 'a t [cardinal s].
      cardinal s >= 0 /\ (cardinal s = 0 <-> s = empty) *)

(*@ axiom cardinal_add: forall x, s: 'a t [cardinal (add x s)].
      cardinal (add x s) = if mem x s then cardinal s else cardinal s + 1 *)

(*@ axiom cardinal_remove: forall x, s: 'a t [cardinal (remove x s)].
      cardinal (remove x s) = if mem x s then cardinal s - 1 else cardinal s *)

(*@ axiom cardinal_union: forall a b: 'a t [cardinal (union a b)].
      cardinal (union a b) + cardinal (inter a b) = cardinal a + cardinal b *)

(*@ axiom cardinal_subset: forall a b: 'a t [subset a b, cardinal a | subset a b, cardinal b].
      subset a b -> cardinal a <= cardinal b *)

(*@ lemma mem_added: forall x, s: 'a t [add x s]. mem x (add x s) *)

(*@ lemma mem_of_list: forall x, l: 'a list [mem x (of_list l)].
      mem x (of_list l) <-> List.mem x l *)

(*@ function rec fold (f: 'a -> 'b -> 'b) (s: 'a t) (acc: 'b) : 'b =
      if s = empty then acc else fold f (remove (choose s) s) (f (choose s) acc) *)
(*@ variant cardinal s *)

module type OrderedType = sig
  type t

  val compare : t -> t -> int [@@logic]

  (*@ axiom antisymmetric: forall x y [compare x y].
        (compare x y < 0 <-> compare y x > 0) /\ (compare x y = 0 <-> compare y x = 0) *)

  (*@ axiom transitive: forall x y z [compare x y, compare y z].
        compare x y <= 0 -> compare y z <= 0 -> compare x z <= 0 *)
end

module type S = sig
  type elt
  type t

  (* Elements that compare as equal are one element. *)
  (*@ function order (x y: elt) : integer *)
  (*@ predicate mem (x: elt) (s: t) *)
  (*@ function cardinal (s: t) : integer *)
  (*@ predicate is_empty (s: t) = forall x [mem x s]. not (mem x s) *)
  (*@ predicate subset (a b: t) = forall x [mem x a]. mem x a -> mem x b *)

  (*@ axiom mem_equivalent: forall x y s [mem x s, order x y].
        order x y = 0 -> (mem x s <-> mem y s) *)

  (*@ axiom cardinal_empty: forall s [cardinal s].
        cardinal s >= 0 /\ (cardinal s = 0 <-> is_empty s) *)

  (* The domain has the elements that the set holds: [held x s] is the one that stands for [x]. *)
  (*@ function dom (s: t) : elt Set.t *)
  (*@ function held (x: elt) (s: t) : elt *)

  (*@ axiom mem_dom: forall x s [Set.mem x (dom s) | mem x s, dom s | held x s].
        (Set.mem x (dom s) <-> mem x s /\ held x s = x) /\
        (mem x s -> order (held x s) x = 0 /\ Set.mem (held x s) (dom s)) *)

  (*@ axiom cardinal_dom: forall s [Set.cardinal (dom s)]. Set.cardinal (dom s) = cardinal s *)

  (*@ predicate is_monotonic (p: elt -> bool) = forall x y. order x y <= 0 -> p x -> p y *)

  (* A set's elements, each once: in any order, and in the order of the set. *)
  (*@ predicate lists (s: t) (v: elt sequence) =
        Sequence.length v = cardinal s /\
        (forall i [Sequence.get v i]. 0 <= i < Sequence.length v -> mem v[i] s) /\
        (forall y [mem y s]. mem y s -> exists i. 0 <= i < Sequence.length v /\ order v[i] y = 0) /\
        (forall i j [Sequence.get v i, Sequence.get v j]. 0 <= i < j < Sequence.length v -> order v[i] v[j] <> 0) *)
  (*@ predicate increasing (v: elt sequence) =
        forall i j [Sequence.get v i, Sequence.get v j]. 0 <= i < j < Sequence.length v -> order v[i] v[j] < 0 *)

  val empty : t
  (*@ s = empty
        ensures cardinal s = 0 *)

  val is_empty : t -> bool
  (*@ r = is_empty s
        ensures r = is_empty s *)

  val mem : elt -> t -> bool
  (*@ r = mem x s
        ensures r = mem x s *)

  val cardinal : t -> int
  (*@ r = cardinal s
        ensures r = cardinal s *)

  val subset : t -> t -> bool
  (*@ r = subset a b
        ensures r = subset a b *)

  val equal : t -> t -> bool
  (*@ r = equal a b
        ensures r <-> subset a b /\ subset b a *)

  val singleton : elt -> t [@@logic] [@@once]
  (*@ r = singleton x
        ensures forall y [mem y r]. mem y r <-> order x y = 0
        ensures mem x r /\ cardinal r = 1 *)

  val add : elt -> t -> t [@@logic] [@@once]
  (*@ r = add x s
        ensures forall y [mem y r | mem y s]. mem y r <-> order x y = 0 \/ mem y s
        ensures mem x r /\ cardinal r = if mem x s then cardinal s else cardinal s + 1 *)

  val remove : elt -> t -> t [@@logic] [@@once]
  (*@ r = remove x s
        ensures forall y [mem y r | mem y s]. mem y r <-> order x y <> 0 /\ mem y s
        ensures cardinal r = if mem x s then cardinal s - 1 else cardinal s *)

  val union : t -> t -> t [@@logic] [@@once]
  (*@ r = union a b
        ensures forall y [mem y r | mem y a | mem y b]. mem y r <-> mem y a \/ mem y b *)

  val inter : t -> t -> t [@@logic] [@@once]
  (*@ r = inter a b
        ensures forall y [mem y r | mem y a | mem y b]. mem y r <-> mem y a /\ mem y b *)

  val diff : t -> t -> t [@@logic] [@@once]
  (*@ r = diff a b
        ensures forall y [mem y r | mem y a | mem y b]. mem y r <-> mem y a /\ not (mem y b) *)

  val of_list : elt list -> t [@@once]
  (*@ r = of_list l
        ensures forall x [List.mem x l | mem x r]. List.mem x l -> mem x r
        ensures forall y [mem y r]. mem y r -> exists x. List.mem x l /\ order x y = 0 *)

  val elements : t -> elt list [@@once]
  (*@ l = elements s
        ensures List.length l = cardinal s
        ensures forall x [List.mem x l]. List.mem x l -> mem x s
        ensures forall i [List.nth l i]. 0 <= i < List.length l -> mem (List.nth l i) s
        ensures forall y [mem y s]. mem y s -> exists i. 0 <= i < List.length l /\ order (List.nth l i) y = 0
        ensures forall y [mem y s]. mem y s -> exists x. List.mem x l /\ order x y = 0
        ensures forall i j [List.nth l i, List.nth l j].
          0 <= i < j < List.length l -> order (List.nth l i) (List.nth l j) < 0 *)

  val min_elt : t -> elt [@@once]
  (*@ x = min_elt s
        raises  Not_found -> is_empty s
        ensures mem x s /\ forall y [mem y s]. mem y s -> order x y <= 0 *)

  val min_elt_opt : t -> elt option [@@once]
  (*@ r = min_elt_opt s
        ensures match r with
          | None -> is_empty s
          | Some x -> mem x s /\ forall y [mem y s]. mem y s -> order x y <= 0 *)

  val max_elt : t -> elt [@@once]
  (*@ x = max_elt s
        raises  Not_found -> is_empty s
        ensures mem x s /\ forall y [mem y s]. mem y s -> order x y >= 0 *)

  val max_elt_opt : t -> elt option [@@once]
  (*@ r = max_elt_opt s
        ensures match r with
          | None -> is_empty s
          | Some x -> mem x s /\ forall y [mem y s]. mem y s -> order x y >= 0 *)

  val choose : t -> elt [@@once]
  (*@ x = choose s
        raises  Not_found -> is_empty s
        ensures mem x s *)

  val choose_opt : t -> elt option [@@once]
  (*@ r = choose_opt s
        ensures match r with
          | None -> is_empty s
          | Some x -> mem x s *)

  val iter : (elt -> unit) -> t -> unit [@@loop "listed iter x"]
  (*@ iter f s
        iters   ~complete:(fun v -> lists s v /\ increasing v) *)

  (* The manual does not say which order on sets this is. *)
  val compare : t -> t -> int [@@logic]
  (*@ r = compare a b
        ensures r = 0 <-> subset a b /\ subset b a *)

  (*@ axiom compare_antisymmetric: forall a b [compare a b]. compare a b < 0 <-> compare b a > 0 *)

  (*@ axiom compare_transitive: forall a b c [compare a b, compare b c].
        compare a b <= 0 -> compare b c <= 0 -> compare a c <= 0 *)

  val disjoint : t -> t -> bool
  (*@ r = disjoint a b
        ensures r <-> forall x [mem x a | mem x b]. not (mem x a /\ mem x b) *)

  val fold : (elt -> 'a -> 'a) -> t -> 'a -> 'a [@@loop "listed fold x acc"]
  (*@ r = fold f s acc
        iters   ~complete:(fun v -> lists s v /\ increasing v) *)

  (* A function sees the element that the set holds, which is only known to compare as equal to [y]. *)

  val filter : (elt -> bool) -> t -> t [@@once]
  (*@ r = filter p s
        ensures subset r s /\ cardinal r <= cardinal s
        ensures forall y [mem y r | mem y s]. mem y s -> exists x. order x y = 0 /\ (mem y r <-> p x) *)

  val for_all : (elt -> bool) -> t -> bool [@@nondeterministic] [@@loop "listed for_all x"]
  (*@ r = for_all p s
        ensures r -> forall y [mem y s]. mem y s -> exists x. order x y = 0 /\ p x
        ensures not r -> exists x. mem x s /\ not (p x)
        iters   ~member:(fun x -> mem x s) ~complete:(lists s) *)

  val exists : (elt -> bool) -> t -> bool [@@nondeterministic] [@@loop "listed exists x"]
  (*@ r = exists p s
        ensures r -> exists x. mem x s /\ p x
        ensures not r -> forall y [mem y s]. mem y s -> exists x. order x y = 0 /\ not (p x)
        iters   ~member:(fun x -> mem x s) ~complete:(lists s) *)

  val map : (elt -> elt) -> t -> t
  (*@ r = map f s
        ensures cardinal r <= cardinal s
        ensures forall x [mem x s]. mem x s -> mem (f (held x s)) r
        ensures forall y [mem y r]. mem y r -> exists x. mem x s /\ held x s = x /\ order (f x) y = 0 *)

  val filter_map : (elt -> elt option) -> t -> t
  (*@ r = filter_map f s
        ensures cardinal r <= cardinal s
        ensures forall x [mem x s]. mem x s -> match f (held x s) with None -> true | Some y -> mem y r
        ensures forall y [mem y r]. mem y r ->
          exists x. mem x s /\ held x s = x /\ match f x with None -> false | Some z -> order z y = 0 *)

  val partition : (elt -> bool) -> t -> t * t [@@once]
  (*@ yes, no = partition p s
        ensures forall y [mem y yes | mem y s]. mem y yes <-> mem y s /\ p (held y s)
        ensures forall y [mem y no | mem y s]. mem y no <-> mem y s /\ not (p (held y s))
        ensures cardinal yes + cardinal no = cardinal s *)

  val split : elt -> t -> t * bool * t [@@once]
  (*@ below, present, above = split x s
        ensures forall y [mem y below | mem y s]. mem y below <-> mem y s /\ order y x < 0
        ensures forall y [mem y above | mem y s]. mem y above <-> mem y s /\ order y x > 0
        ensures present = mem x s
        ensures cardinal below + cardinal above = cardinal s - (if present then 1 else 0) *)

  val find : elt -> t -> elt [@@once]
  (*@ y = find x s
        raises  Not_found -> not (mem x s)
        ensures mem x s /\ y = held x s *)

  val find_opt : elt -> t -> elt option [@@once]
  (*@ r = find_opt x s
        ensures r = if mem x s then Some (held x s) else None *)

  val find_first : (elt -> bool) -> t -> elt [@@once]
  (*@ x = find_first p s
        raises  Not_found -> (is_monotonic p -> forall y [mem y s]. mem y s -> not (p y))
        ensures mem x s /\ p x /\
          (is_monotonic p -> forall y [mem y s]. mem y s -> p y -> order x y <= 0) *)

  val find_first_opt : (elt -> bool) -> t -> elt option [@@once]
  (*@ r = find_first_opt p s
        ensures match r with
          | None -> (is_monotonic p -> forall y [mem y s]. mem y s -> not (p y))
          | Some x -> mem x s /\ p x /\
            (is_monotonic p -> forall y [mem y s]. mem y s -> p y -> order x y <= 0) *)

  val find_last : (elt -> bool) -> t -> elt [@@once]
  (*@ x = find_last p s
        raises  Not_found -> (is_monotonic (fun x -> not (p x)) -> forall y [mem y s]. mem y s -> not (p y))
        ensures mem x s /\ p x /\
          (is_monotonic (fun x -> not (p x)) -> forall y [mem y s]. mem y s -> p y -> order x y >= 0) *)

  val find_last_opt : (elt -> bool) -> t -> elt option [@@once]
  (*@ r = find_last_opt p s
        ensures match r with
          | None -> (is_monotonic (fun x -> not (p x)) -> forall y [mem y s]. mem y s -> not (p y))
          | Some x -> mem x s /\ p x /\
            (is_monotonic (fun x -> not (p x)) -> forall y [mem y s]. mem y s -> p y -> order x y >= 0) *)

  val to_list : t -> elt list [@@once]
  (*@ l = to_list s
        ensures List.length l = cardinal s
        ensures forall x [List.mem x l]. List.mem x l -> mem x s
        ensures forall i [List.nth l i]. 0 <= i < List.length l -> mem (List.nth l i) s
        ensures forall y [mem y s]. mem y s -> exists i. 0 <= i < List.length l /\ order (List.nth l i) y = 0
        ensures forall y [mem y s]. mem y s -> exists x. List.mem x l /\ order x y = 0
        ensures forall i j [List.nth l i, List.nth l j].
          0 <= i < j < List.length l -> order (List.nth l i) (List.nth l j) < 0 *)
end

module Make (Ord : OrderedType) :
  (S with type elt = Ord.t [@gospel "with function order = Ord.compare"])
