(* Queues. The view starts at the oldest element. *)

type 'a t
(*@ mutable model view: 'a list *)

exception Empty

(*@ function length (c: 'a t) : integer = List.length c.view *)
(*@ predicate is_empty (c: 'a t) = c.view = [] *)

val create : unit -> 'a t
(*@ c = create ()
      ensures c.view = [] *)

val length : 'a t -> int
(*@ r = length c
      ensures r = length c *)

val is_empty : 'a t -> bool
(*@ r = is_empty c
      ensures r = is_empty c *)

val clear : 'a t -> unit
(*@ clear c
      modifies c
      ensures  c.view = [] *)

val copy : 'a t -> 'a t
(*@ r = copy c
      ensures r.view = c.view *)

val add : 'a -> 'a t -> unit
(*@ add x c
      modifies c
      ensures  c.view = old c.view @ (x :: []) *)

val push : 'a -> 'a t -> unit
(*@ push x c
      modifies c
      ensures  c.view = old c.view @ (x :: []) *)

val take : 'a t -> 'a
(*@ x = take c
      modifies c
      raises   Empty -> old c.view = [] /\ c.view = []
      ensures  old c.view = x :: c.view *)

val pop : 'a t -> 'a
(*@ x = pop c
      modifies c
      raises   Empty -> old c.view = [] /\ c.view = []
      ensures  old c.view = x :: c.view *)

val take_opt : 'a t -> 'a option
(*@ r = take_opt c
      modifies c
      ensures  match r with
        | None -> old c.view = [] /\ c.view = []
        | Some x -> old c.view = x :: c.view *)

val peek : 'a t -> 'a
(*@ x = peek c
      raises  Empty -> c.view = []
      ensures c.view = x :: List.tl c.view *)

val top : 'a t -> 'a
(*@ x = top c
      raises  Empty -> c.view = []
      ensures c.view = x :: List.tl c.view *)

val peek_opt : 'a t -> 'a option
(*@ r = peek_opt c
      ensures r = match c.view with [] -> None | x :: _ -> Some x *)

val iter : ('a -> unit) -> 'a t -> unit
(*@ iter f c *)

val fold : ('b -> 'a -> 'b) -> 'b -> 'a t -> 'b
(*@ r = fold f acc c
      ensures r = List.fold_left f acc c.view *)

val transfer : 'a t -> 'a t -> unit
(*@ transfer source target
      modifies source, target
      ensures  source.view = [] /\ target.view = old target.view @ old source.view *)
