(* Hash tables. The view gives a key's bindings, the newest first. *)

type ('a, 'b) t
(*@ mutable model view: 'a -> 'b list
    mutable model size: integer *)

(*@ function length (h: ('a, 'b) t) : integer = h.size *)
(*@ predicate mem (h: ('a, 'b) t) (k: 'a) = h.view k <> [] *)
(*@ function find (h: ('a, 'b) t) (k: 'a) : 'b = List.hd (h.view k) *)
(*@ function find_all (h: ('a, 'b) t) (k: 'a) : 'b list = h.view k *)
(*@ function find_opt (h: ('a, 'b) t) (k: 'a) : 'b option =
      match h.view k with [] -> None | v :: _ -> Some v *)

(*@ axiom size_bounds: forall h: ('a, 'b) t, k [h.view k, h.size]. h.size >= (if h.view k = [] then 0 else 1) *)

(* A table's bindings, each as often as it is there, in any order. *)
(*@ predicate lists (h: ('a, 'b) t) (s: ('a * 'b) sequence) =
      Sequence.length s = h.size /\
      (forall i [Sequence.get s i]. 0 <= i < Sequence.length s -> List.mem (snd s[i]) (h.view (fst s[i]))) /\
      (forall k [h.view k]. h.view k <> [] -> exists i. 0 <= i < Sequence.length s /\ s[i] = (k, List.hd (h.view k))) /\
      (forall k v [List.mem v (h.view k)]. List.mem v (h.view k) -> exists i. 0 <= i < Sequence.length s /\ s[i] = (k, v)) /\
      (forall i j [Sequence.get s i, Sequence.get s j].
        0 <= i < j < Sequence.length s -> fst s[i] = fst s[j] -> List.tl (h.view (fst s[i])) <> []) *)

val create : ?random:bool -> int -> ('a, 'b) t [@@nondeterministic] [@@once]
(*@ h = create ?random n
      ensures h.size = 0 /\ forall k [h.view k]. h.view k = [] *)

val clear : ('a, 'b) t -> unit [@@once]
(*@ clear h
      modifies h
      ensures  h.size = 0 /\ forall k [h.view k]. h.view k = [] *)

val reset : ('a, 'b) t -> unit [@@once]
(*@ reset h
      modifies h
      ensures  h.size = 0 /\ forall k [h.view k]. h.view k = [] *)

val copy : ('a, 'b) t -> ('a, 'b) t [@@once]
(*@ r = copy h
      ensures r.view = h.view /\ r.size = h.size *)

val length : ('a, 'b) t -> int
(*@ n = length h
      ensures n = h.size /\ n >= 0 *)

val mem : ('a, 'b) t -> 'a -> bool [@@compares "a"]
(*@ r = mem h k
      ensures r = mem h k *)

val find_opt : ('a, 'b) t -> 'a -> 'b option [@@compares "a"] [@@part "Some h view k head"]
(*@ r = find_opt h k
      ensures r = find_opt h k *)

val find_all : ('a, 'b) t -> 'a -> 'b list [@@compares "a"] [@@once]
(*@ r = find_all h k
      ensures r = find_all h k *)

val find : ('a, 'b) t -> 'a -> 'b [@@compares "a"] [@@part "h view k head"]
(*@ v = find h k
      raises  Not_found -> not (mem h k)
      ensures mem h k /\ v = find h k *)

val add : ('a, 'b) t -> 'a -> 'b -> unit [@@compares "a"] [@@once]
(*@ add h k v
      modifies h
      ensures  h.view = old (h.view[k -> v :: h.view k])
      ensures  h.size = old h.size + 1 *)

val replace : ('a, 'b) t -> 'a -> 'b -> unit [@@compares "a"] [@@once]
(*@ replace h k v
      modifies h
      ensures  h.view = old (h.view[k -> v :: List.tl (h.view k)])
      ensures  h.size = old (if mem h k then h.size else h.size + 1) *)

val remove : ('a, 'b) t -> 'a -> unit [@@compares "a"] [@@once]
(*@ remove h k
      modifies h
      ensures  h.view = old (h.view[k -> List.tl (h.view k)])
      ensures  h.size = old (if mem h k then h.size - 1 else h.size) *)

val iter : ('a -> 'b -> unit) -> ('a, 'b) t -> unit [@@nondeterministic] [@@loop "listed iter x x"]
(*@ iter f h
      iters   ~complete:(lists h) *)

val fold : ('a -> 'b -> 'c -> 'c) -> ('a, 'b) t -> 'c -> 'c [@@nondeterministic] [@@loop "listed fold x x acc"]
(*@ r = fold f h acc
      iters   ~complete:(lists h) *)

module type HashedType = sig
  type t

  val equal : t -> t -> bool [@@logic]
  val hash : t -> int [@@logic]

  (*@ axiom reflexive: forall x [equal x x]. equal x x *)
  (*@ axiom symmetric: forall x y [equal x y]. equal x y -> equal y x *)
  (*@ axiom transitive: forall x y z [equal x y, equal y z]. equal x y -> equal y z -> equal x z *)
  (*@ axiom hash_respects_equal: forall x y [hash x, hash y]. equal x y -> hash x = hash y *)
end

module type S = sig
  type key

  type 'a t
  (*@ mutable model view: key -> 'a list
      mutable model size: integer *)

  (* Keys that are equal are one key. *)
  (*@ function same_key (x y: key) : bool *)
  (*@ function length (h: 'a t) : integer = h.size *)
  (*@ predicate mem (h: 'a t) (k: key) = h.view k <> [] *)
  (*@ function find (h: 'a t) (k: key) : 'a = List.hd (h.view k) *)
  (*@ function find_all (h: 'a t) (k: key) : 'a list = h.view k *)
  (*@ function find_opt (h: 'a t) (k: key) : 'a option = match h.view k with [] -> None | v :: _ -> Some v *)

  (*@ axiom view_equivalent: forall x y, h: 'a t [h.view x, same_key x y]. same_key x y -> h.view x = h.view y *)
  (*@ axiom size_bounds: forall h: 'a t, k [h.view k, h.size]. h.size >= (if h.view k = [] then 0 else 1) *)

  (* The domain has one key of each class that is bound: [held h k] for that of [k]. *)
  (*@ function dom (h: 'a t) : key set *)
  (*@ function held (h: 'a t) (k: key) : key *)

  (*@ axiom mem_dom: forall h: 'a t, k [Set.mem k (dom h) | h.view k, dom h].
        (Set.mem k (dom h) <-> mem h k /\ held h k = k) /\
        (mem h k -> same_key (held h k) k /\ Set.mem (held h k) (dom h)) *)

  (*@ predicate lists (h: 'a t) (s: (key * 'a) sequence) =
        Sequence.length s = h.size /\
        (forall i [Sequence.get s i]. 0 <= i < Sequence.length s -> List.mem (snd s[i]) (h.view (fst s[i]))) /\
        (forall k [h.view k]. h.view k <> [] ->
          exists i. 0 <= i < Sequence.length s /\ same_key (fst s[i]) k /\ snd s[i] = List.hd (h.view k)) /\
        (forall k v [List.mem v (h.view k)]. List.mem v (h.view k) ->
          exists i. 0 <= i < Sequence.length s /\ same_key (fst s[i]) k /\ snd s[i] = v) /\
        (forall i j [Sequence.get s i, Sequence.get s j].
          0 <= i < j < Sequence.length s -> same_key (fst s[i]) (fst s[j]) -> List.tl (h.view (fst s[i])) <> []) *)

  val create : int -> 'a t [@@nondeterministic] [@@once]
  (*@ h = create n
        ensures h.size = 0 /\ forall k [h.view k]. h.view k = [] *)

  val clear : 'a t -> unit [@@once]
  (*@ clear h
        modifies h
        ensures  h.size = 0 /\ forall k [h.view k]. h.view k = [] *)

  val reset : 'a t -> unit [@@once]
  (*@ reset h
        modifies h
        ensures  h.size = 0 /\ forall k [h.view k]. h.view k = [] *)

  val copy : 'a t -> 'a t [@@once]
  (*@ r = copy h
        ensures r.view = h.view /\ r.size = h.size *)

  val length : 'a t -> int
  (*@ n = length h
        ensures n = h.size /\ n >= 0 *)

  val mem : 'a t -> key -> bool
  (*@ r = mem h k
        ensures r = mem h k *)

  (* No result is an exact part, since other keys may show the same data. *)

  val find_opt : 'a t -> key -> 'a option [@@once]
  (*@ r = find_opt h k
        ensures r = find_opt h k *)

  val find_all : 'a t -> key -> 'a list [@@once]
  (*@ r = find_all h k
        ensures r = find_all h k *)

  val find : 'a t -> key -> 'a [@@once]
  (*@ v = find h k
        raises  Not_found -> not (mem h k)
        ensures mem h k /\ v = find h k *)

  val add : 'a t -> key -> 'a -> unit [@@once]
  (*@ add h k v
        modifies h
        ensures  h.view k = v :: old (h.view k) /\ h.size = old h.size + 1
        ensures  forall y [h.view y]. h.view y = if same_key k y then h.view k else old (h.view y) *)

  val replace : 'a t -> key -> 'a -> unit [@@once]
  (*@ replace h k v
        modifies h
        ensures  h.view k = v :: List.tl (old (h.view k))
        ensures  h.size = old (if mem h k then h.size else h.size + 1)
        ensures  forall y [h.view y]. h.view y = if same_key k y then h.view k else old (h.view y) *)

  val remove : 'a t -> key -> unit [@@once]
  (*@ remove h k
        modifies h
        ensures  h.view k = List.tl (old (h.view k))
        ensures  h.size = old (if mem h k then h.size - 1 else h.size)
        ensures  forall y [h.view y]. h.view y = if same_key k y then h.view k else old (h.view y) *)

  val filter_map_inplace : (key -> 'a -> 'a option) -> 'a t -> unit
  (*@ filter_map_inplace f h
        modifies h
        ensures  0 <= h.size <= old h.size
        ensures  forall k [h.view k]. List.length (h.view k) <= List.length (old (h.view k))
        ensures  (forall x y v. same_key x y -> f x v = f y v) ->
          forall k [h.view k]. h.view k = List.filter_map (f k) (old (h.view k)) *)

  val iter : (key -> 'a -> unit) -> 'a t -> unit [@@nondeterministic] [@@loop "listed iter x x"]
  (*@ iter f h
        iters   ~complete:(lists h) *)

  val fold : (key -> 'a -> 'b -> 'b) -> 'a t -> 'b -> 'b [@@nondeterministic] [@@loop "listed fold x x acc"]
  (*@ r = fold f h acc
        iters   ~complete:(lists h) *)
end

module Make (H : HashedType) :
  (S with type key = H.t [@gospel "with function same_key = H.equal"])
