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
