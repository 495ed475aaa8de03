(* The maps of specifications, which are functions, and OCaml's Map.Make. *)

(*@ type ('a, 'b) t = 'a -> 'b *)

(*@ function get (m: 'a -> 'b) (k: 'a) : 'b = m k *)
(*@ function set (m: 'a -> 'b) (k: 'a) (v: 'b) : 'a -> 'b = m[k -> v] *)
(*@ function const (v: 'b) : 'a -> 'b = fun _ -> v *)

module type OrderedType = Set.OrderedType

module type S = sig
  type key
  type 'a t

  (* Keys that compare as equal are one key. *)
  (*@ function order (x y: key) : integer *)
  (*@ function find_opt (k: key) (m: 'a t) : 'a option *)
  (*@ function cardinal (m: 'a t) : integer *)
  (*@ predicate mem (k: key) (m: 'a t) = find_opt k m <> None *)
  (*@ function find (k: key) (m: 'a t) : 'a = Option.get (find_opt k m) *)
  (*@ predicate is_empty (m: 'a t) = forall k [find_opt k m]. find_opt k m = None *)

  (*@ axiom find_equivalent: forall x y, m: 'a t [find_opt x m, order x y].
        order x y = 0 -> find_opt x m = find_opt y m *)

  (*@ axiom cardinal_empty: forall m: 'a t [cardinal m].
        cardinal m >= 0 /\ (cardinal m = 0 <-> is_empty m) *)

  (* The domain has one key of each class that is bound: [held k m] for that of [k]. No contract may
     say that code sees it, since which key [add] keeps depends on physical equality. *)
  (*@ function dom (m: 'a t) : key set *)
  (*@ function view (m: 'a t) (k: key) : 'a = find k m *)
  (*@ function held (k: key) (m: 'a t) : key *)

  (*@ axiom mem_dom: forall k, m: 'a t [Set.mem k (dom m) | find_opt k m, dom m | held k m].
        (Set.mem k (dom m) <-> mem k m /\ held k m = k) /\
        (mem k m -> order (held k m) k = 0 /\ Set.mem (held k m) (dom m)) *)

  (*@ axiom cardinal_dom: forall m: 'a t [Set.cardinal (dom m)]. Set.cardinal (dom m) = cardinal m *)

  (*@ predicate is_monotonic (p: key -> bool) = forall x y. order x y <= 0 -> p x -> p y *)

  (* What the last binding of [k] in a list gives it, or else [earlier]. *)
  (*@ function rec last_binding (k: key) (l: (key * 'a) list) (earlier: 'a option) : 'a option =
        match l with [] -> earlier | (x, v) :: r -> last_binding k r (if order x k = 0 then Some v else earlier) *)

  (* A map's bindings, each once: in any order, and in the order of the keys. *)
  (*@ predicate lists (m: 'a t) (v: (key * 'a) sequence) =
        Sequence.length v = cardinal m /\
        (forall i [Sequence.get v i]. 0 <= i < Sequence.length v -> find_opt (fst v[i]) m = Some (snd v[i])) /\
        (forall k [find_opt k m]. mem k m -> exists i. 0 <= i < Sequence.length v /\ order (fst v[i]) k = 0) /\
        (forall i j [Sequence.get v i, Sequence.get v j].
          0 <= i < j < Sequence.length v -> order (fst v[i]) (fst v[j]) <> 0) *)
  (*@ predicate increasing (v: (key * 'a) sequence) =
        forall i j [Sequence.get v i, Sequence.get v j].
          0 <= i < j < Sequence.length v -> order (fst v[i]) (fst v[j]) < 0 *)

  val empty : 'a t
  (*@ m = empty
        ensures cardinal m = 0 *)

  val is_empty : 'a t -> bool
  (*@ r = is_empty m
        ensures r = is_empty m *)

  val mem : key -> 'a t -> bool
  (*@ r = mem k m
        ensures r = mem k m *)

  val cardinal : 'a t -> int
  (*@ r = cardinal m
        ensures r = cardinal m *)

  val find_opt : key -> 'a t -> 'a option [@@once]
  (*@ r = find_opt k m
        ensures r = find_opt k m *)

  val find : key -> 'a t -> 'a [@@once]
  (*@ v = find k m
        raises  Not_found -> find_opt k m = None
        ensures find_opt k m = Some v *)

  val singleton : key -> 'a -> 'a t [@@logic] [@@once]
  (*@ r = singleton k v
        ensures forall y [find_opt y r].
          find_opt y r = if order k y = 0 then Some v else None
        ensures find_opt k r = Some v /\ cardinal r = 1 *)

  val add : key -> 'a -> 'a t -> 'a t [@@logic] [@@once]
  (*@ r = add k v m
        ensures forall y [find_opt y r | find_opt y m].
          find_opt y r = if order k y = 0 then Some v else find_opt y m
        ensures find_opt k r = Some v
        ensures cardinal r = if mem k m then cardinal m else cardinal m + 1 *)

  val remove : key -> 'a t -> 'a t [@@logic] [@@once]
  (*@ r = remove k m
        ensures forall y [find_opt y r | find_opt y m].
          find_opt y r = if order k y = 0 then None else find_opt y m
        ensures cardinal r = if mem k m then cardinal m - 1 else cardinal m *)

  val update : key -> ('a option -> 'a option) -> 'a t -> 'a t [@@once]
  (*@ r = update k f m
        ensures forall y [find_opt y r].
          find_opt y r = if order k y = 0 then f (find_opt k m) else find_opt y m
        ensures cardinal r = cardinal m - (if mem k m then 1 else 0) + (if f (find_opt k m) = None then 0 else 1) *)

  val map : ('a -> 'b) -> 'a t -> 'b t [@@once]
  (*@ r = map f m
        ensures forall y [find_opt y r].
          find_opt y r = Option.map f (find_opt y m)
        ensures cardinal r = cardinal m *)

  val bindings : 'a t -> (key * 'a) list [@@once] [@@shows_keys]
  (*@ l = bindings m
        ensures List.length l = cardinal m
        ensures forall b [List.mem b l]. List.mem b l -> find_opt (fst b) m = Some (snd b)
        ensures forall i [List.nth l i].
          0 <= i < List.length l -> find_opt (fst (List.nth l i)) m = Some (snd (List.nth l i))
        ensures forall k [find_opt k m]. mem k m -> exists b. List.mem b l /\ order (fst b) k = 0
        ensures forall k [find_opt k m].
          mem k m -> exists i. 0 <= i < List.length l /\ order (fst (List.nth l i)) k = 0
        ensures forall i j [List.nth l i, List.nth l j].
          0 <= i < j < List.length l -> order (fst (List.nth l i)) (fst (List.nth l j)) < 0 *)

  val min_binding : 'a t -> key * 'a [@@once] [@@shows_keys]
  (*@ k, v = min_binding m
        raises  Not_found -> is_empty m
        ensures find_opt k m = Some v /\ forall y [find_opt y m]. mem y m -> order k y <= 0 *)

  val max_binding : 'a t -> key * 'a [@@once] [@@shows_keys]
  (*@ k, v = max_binding m
        raises  Not_found -> is_empty m
        ensures find_opt k m = Some v /\ forall y [find_opt y m]. mem y m -> order k y >= 0 *)

  val iter : (key -> 'a -> unit) -> 'a t -> unit [@@loop "listed iter x x"] [@@shows_keys]
  (*@ iter f m
        iters   ~complete:(fun v -> lists m v /\ increasing v) *)

  val fold : (key -> 'a -> 'b -> 'b) -> 'a t -> 'b -> 'b [@@loop "listed fold x x acc"] [@@shows_keys]
  (*@ r = fold f m acc
        iters   ~complete:(fun v -> lists m v /\ increasing v) *)

  (* A function sees the key that the map holds, which is only known to compare as equal to [y]. *)

  val mapi : (key -> 'a -> 'b) -> 'a t -> 'b t [@@once] [@@shows_keys]
  (*@ r = mapi f m
        ensures forall y [find_opt y r | find_opt y m]. match find_opt y m with
          | None -> find_opt y r = None
          | Some v -> exists k. order k y = 0 /\ find_opt y r = Some (f k v)
        ensures cardinal r = cardinal m *)

  val filter : (key -> 'a -> bool) -> 'a t -> 'a t [@@once] [@@shows_keys]
  (*@ r = filter p m
        ensures forall y [find_opt y r | find_opt y m]. match find_opt y m with
          | None -> find_opt y r = None
          | Some v -> exists k. order k y = 0 /\ find_opt y r = if p k v then Some v else None
        ensures cardinal r <= cardinal m *)

  val for_all : (key -> 'a -> bool) -> 'a t -> bool [@@nondeterministic] [@@loop "listed for_all x x"]
  (*@ r = for_all p m
        ensures r -> forall y [find_opt y m]. mem y m -> exists k. order k y = 0 /\ p k (find y m)
        ensures not r -> exists k v. find_opt k m = Some v /\ not (p k v)
        iters   ~member:(fun k v -> find_opt k m = Some v) ~complete:(lists m) *)

  val exists : (key -> 'a -> bool) -> 'a t -> bool [@@nondeterministic] [@@loop "listed exists x x"]
  (*@ r = exists p m
        ensures r -> exists k v. find_opt k m = Some v /\ p k v
        ensures not r -> forall y [find_opt y m]. mem y m -> exists k. order k y = 0 /\ not (p k (find y m))
        iters   ~member:(fun k v -> find_opt k m = Some v) ~complete:(lists m) *)

  val filter_map : (key -> 'a -> 'b option) -> 'a t -> 'b t [@@shows_keys]
  (*@ r = filter_map f m
        ensures forall y [find_opt y r | find_opt y m].
          match find_opt y m with
          | None -> find_opt y r = None
          | Some v -> exists k. order k y = 0 /\ find_opt y r = f k v
        ensures cardinal r <= cardinal m *)

  val partition : (key -> 'a -> bool) -> 'a t -> 'a t * 'a t [@@once] [@@shows_keys]
  (*@ yes, no = partition p m
        ensures forall y [find_opt y yes | find_opt y no | find_opt y m].
          exists k. order k y = 0 /\ if mem y m /\ p k (find y m)
          then find_opt y yes = find_opt y m /\ find_opt y no = None
          else find_opt y no = find_opt y m /\ find_opt y yes = None
        ensures cardinal yes + cardinal no = cardinal m *)

  val split : key -> 'a t -> 'a t * 'a option * 'a t [@@once]
  (*@ below, found, above = split k m
        ensures forall y [find_opt y below | find_opt y m]. find_opt y below = if order y k < 0 then find_opt y m else None
        ensures forall y [find_opt y above | find_opt y m]. find_opt y above = if order y k > 0 then find_opt y m else None
        ensures found = find_opt k m
        ensures cardinal below + cardinal above = cardinal m - (if mem k m then 1 else 0) *)

  val union : (key -> 'a -> 'a -> 'a option) -> 'a t -> 'a t -> 'a t [@@shows_keys]
  (*@ r = union f a b
        ensures forall y [find_opt y r | find_opt y a | find_opt y b]. match find_opt y a, find_opt y b with
          | None, other -> find_opt y r = other
          | other, None -> find_opt y r = other
          | Some v, Some w -> exists k. order k y = 0 /\ find_opt y r = f k v w *)

  val merge : (key -> 'a option -> 'b option -> 'c option) -> 'a t -> 'b t -> 'c t [@@shows_keys]
  (*@ r = merge f a b
        ensures forall y [find_opt y r | find_opt y a | find_opt y b].
          if mem y a \/ mem y b then exists k. order k y = 0 /\ find_opt y r = f k (find_opt y a) (find_opt y b)
          else find_opt y r = None *)

  val equal : ('a -> 'a -> bool) -> 'a t -> 'a t -> bool
  (*@ r = equal eq a b
        ensures r <-> forall y [find_opt y a | find_opt y b].
          (mem y a <-> mem y b) /\ (mem y a -> eq (find y a) (find y b)) *)

  (* The manual does not say which order on maps this is. *)
  val compare : ('a -> 'a -> int) -> 'a t -> 'a t -> int
  (*@ r = compare cmp a b
        ensures r = 0 <-> forall y [find_opt y a | find_opt y b].
          (mem y a <-> mem y b) /\ (mem y a -> cmp (find y a) (find y b) = 0) *)

  val choose : 'a t -> key * 'a [@@once] [@@shows_keys]
  (*@ k, v = choose m
        raises  Not_found -> is_empty m
        ensures find_opt k m = Some v *)

  val choose_opt : 'a t -> (key * 'a) option [@@once] [@@shows_keys]
  (*@ r = choose_opt m
        ensures match r with None -> is_empty m | Some (k, v) -> find_opt k m = Some v *)

  val min_binding_opt : 'a t -> (key * 'a) option [@@once] [@@shows_keys]
  (*@ r = min_binding_opt m
        ensures match r with
          | None -> is_empty m
          | Some (k, v) -> find_opt k m = Some v /\ forall y [find_opt y m]. mem y m -> order k y <= 0 *)

  val max_binding_opt : 'a t -> (key * 'a) option [@@once] [@@shows_keys]
  (*@ r = max_binding_opt m
        ensures match r with
          | None -> is_empty m
          | Some (k, v) -> find_opt k m = Some v /\ forall y [find_opt y m]. mem y m -> order k y >= 0 *)

  val find_first : (key -> bool) -> 'a t -> key * 'a [@@once] [@@shows_keys]
  (*@ x, v = find_first p s
        raises  Not_found -> (is_monotonic p -> forall y [find_opt y s]. mem y s -> not (p y))
        ensures find_opt x s = Some v /\ p x /\
          (is_monotonic p -> forall y [find_opt y s]. mem y s -> p y -> order x y <= 0) *)

  val find_first_opt : (key -> bool) -> 'a t -> (key * 'a) option [@@once] [@@shows_keys]
  (*@ r = find_first_opt p s
        ensures match r with
          | None -> (is_monotonic p -> forall y [find_opt y s]. mem y s -> not (p y))
          | Some (x, v) -> find_opt x s = Some v /\ p x /\
            (is_monotonic p -> forall y [find_opt y s]. mem y s -> p y -> order x y <= 0) *)

  val find_last : (key -> bool) -> 'a t -> key * 'a [@@once] [@@shows_keys]
  (*@ x, v = find_last p s
        raises  Not_found -> (is_monotonic (fun x -> not (p x)) -> forall y [find_opt y s]. mem y s -> not (p y))
        ensures find_opt x s = Some v /\ p x /\
          (is_monotonic (fun x -> not (p x)) -> forall y [find_opt y s]. mem y s -> p y -> order x y >= 0) *)

  val find_last_opt : (key -> bool) -> 'a t -> (key * 'a) option [@@once] [@@shows_keys]
  (*@ r = find_last_opt p s
        ensures match r with
          | None -> (is_monotonic (fun x -> not (p x)) -> forall y [find_opt y s]. mem y s -> not (p y))
          | Some (x, v) -> find_opt x s = Some v /\ p x /\
            (is_monotonic (fun x -> not (p x)) -> forall y [find_opt y s]. mem y s -> p y -> order x y >= 0) *)

  val add_to_list : key -> 'a -> 'a list t -> 'a list t [@@once]
  (*@ r = add_to_list k v m
        ensures forall y [find_opt y r | find_opt y m].
          find_opt y r = if order k y = 0 then Some (v :: Option.value (find_opt k m) []) else find_opt y m
        ensures cardinal r = if mem k m then cardinal m else cardinal m + 1 *)

  val of_list : (key * 'a) list -> 'a t [@@once]
  (*@ r = of_list l
        ensures forall y [find_opt y r]. find_opt y r = last_binding y l None
        ensures cardinal r <= List.length l *)

  val to_list : 'a t -> (key * 'a) list [@@once] [@@shows_keys]
  (*@ l = to_list m
        ensures List.length l = cardinal m
        ensures forall b [List.mem b l]. List.mem b l -> find_opt (fst b) m = Some (snd b)
        ensures forall i [List.nth l i].
          0 <= i < List.length l -> find_opt (fst (List.nth l i)) m = Some (snd (List.nth l i))
        ensures forall k [find_opt k m]. mem k m -> exists b. List.mem b l /\ order (fst b) k = 0
        ensures forall k [find_opt k m].
          mem k m -> exists i. 0 <= i < List.length l /\ order (fst (List.nth l i)) k = 0
        ensures forall i j [List.nth l i, List.nth l j].
          0 <= i < j < List.length l -> order (fst (List.nth l i)) (fst (List.nth l j)) < 0 *)
end

module Make (Ord : OrderedType) :
  (S with type key = Ord.t [@gospel "with function order = Ord.compare"])
