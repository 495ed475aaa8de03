(* Stacks. The view starts at the top. *)

type 'a t
(*@ mutable model view: 'a list *)

exception Empty

(*@ function length (c: 'a t) : integer = List.length c.view *)
(*@ predicate is_empty (c: 'a t) = c.view = [] *)

val create : unit -> 'a t [@@once]
(*@ c = create ()
      ensures c.view = [] *)

val length : 'a t -> int
(*@ r = length c
      ensures r = length c *)

val is_empty : 'a t -> bool
(*@ r = is_empty c
      ensures r = is_empty c *)

val clear : 'a t -> unit [@@once]
(*@ clear c
      modifies c
      ensures  c.view = [] *)

val copy : 'a t -> 'a t [@@once]
(*@ r = copy c
      ensures r.view = c.view *)

val push : 'a -> 'a t -> unit [@@once]
(*@ push x c
      modifies c
      ensures  c.view = x :: old c.view *)

val pop : 'a t -> 'a [@@once]
(*@ x = pop c
      modifies c
      raises   Empty -> old c.view = [] /\ c.view = []
      ensures  old c.view = x :: c.view *)

val pop_opt : 'a t -> 'a option [@@once]
(*@ r = pop_opt c
      modifies c
      ensures  match r with
        | None -> old c.view = [] /\ c.view = []
        | Some x -> old c.view = x :: c.view *)

val top : 'a t -> 'a [@@part "c view head"]
(*@ x = top c
      raises  Empty -> c.view = []
      ensures c.view = x :: List.tl c.view *)

val top_opt : 'a t -> 'a option [@@part "Some c view head"]
(*@ r = top_opt c
      ensures r = match c.view with [] -> None | x :: _ -> Some x *)

val iter : ('a -> unit) -> 'a t -> unit [@@loop "listed iter x"]
(*@ iter f c
      iters   ~complete:(fun v -> v = Sequence.of_list c.view) *)

val fold : ('b -> 'a -> 'b) -> 'b -> 'a t -> 'b [@@once] [@@loop "listed fold acc x"]
(*@ r = fold f acc c
      ensures r = List.fold_left f acc c.view
      iters   ~member:(fun _ x -> List.mem x c.view)
              ~complete:(fun v -> v = Sequence.of_list c.view) *)
