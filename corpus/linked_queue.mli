(* A queue of linked cells. Its clients see a sequence, and nothing of the cells. *)

type 'a t
(*@ mutable model view : 'a sequence *)

exception Empty

val create : unit -> 'a t
(*@ q = create ()
      ensures  q.view = Sequence.empty *)

val is_empty : 'a t -> bool
(*@ b = is_empty q
      ensures  b <-> Sequence.length q.view = 0 *)

val push : 'a -> 'a t -> unit
(*@ push x q
      modifies q
      ensures  q.view = Sequence.snoc (old q.view) x *)

val pop : 'a t -> 'a
(*@ x = pop q
      modifies q
      raises   Empty -> Sequence.length (old q.view) = 0 && q.view = old q.view
      ensures  old q.view = Sequence.cons x q.view *)
