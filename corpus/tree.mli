(* A binary tree with its own iterators, which go from left to right. Clients know them by these contracts alone. *)

type 'a t
(*@ model elements: 'a sequence *)

(*@ predicate starts (v s: 'a sequence) =
      Sequence.length v <= Sequence.length s && forall k. 0 <= k < Sequence.length v -> v[k] = s[k] *)

val empty : 'a t
(*@ t = empty
      ensures t.elements = Sequence.empty *)

val node : 'a t -> 'a -> 'a t -> 'a t
(*@ t = node l x r
      ensures t.elements = Sequence.snoc l.elements x ++ r.elements *)

val iter : ('a -> unit) -> 'a t -> unit
(*@ iter f t
      iters ~permitted:(fun v -> starts v t.elements) ~complete:(fun v -> v = t.elements) *)

val fold : ('b -> 'a -> 'b) -> 'b -> 'a t -> 'b
(*@ r = fold f acc t
      folds ~permitted:(fun v -> starts v t.elements) ~complete:(fun v -> v = t.elements)
      with accumulator = acc *)
