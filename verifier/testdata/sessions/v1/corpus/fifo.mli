type 'a t
(*@ mutable model items: 'a list *)

exception Empty

val create : unit -> 'a t
(*@ q = create ()
      ensures q.items = [] *)

val length : 'a t -> int
(*@ n = length q
      ensures n = List.length q.items *)

val put : 'a t -> 'a -> unit
(*@ put q x
      modifies q
      ensures  q.items = old q.items @ (x :: []) *)

val get : 'a t -> 'a
(*@ x = get q
      modifies q
      raises   Empty -> old q.items = [] && q.items = []
      ensures  old q.items = x :: q.items *)
