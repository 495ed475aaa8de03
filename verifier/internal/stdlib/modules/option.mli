(* Options. *)

type 'a t = 'a option

(*@ predicate is_none (o: 'a option) = o = None *)
(*@ predicate is_some (o: 'a option) = o <> None *)
(*@ function get (o: 'a option) : 'a = match o with None -> List.arbitrary 0 | Some x -> x *)
(*@ function value (o: 'a option) (default: 'a) : 'a = match o with None -> default | Some x -> x *)
(*@ function map (f: 'a -> 'b) (o: 'a option) : 'b option =
      match o with None -> None | Some x -> Some (f x) *)
(*@ function bind (o: 'a option) (f: 'a -> 'b option) : 'b option =
      match o with None -> None | Some x -> f x *)

val none : 'a option
(*@ o = none
      ensures o = None *)

val some : 'a -> 'a option [@@once]
(*@ o = some x
      ensures o = Some x *)

val is_none : 'a option -> bool
(*@ r = is_none o
      ensures r = is_none o *)

val is_some : 'a option -> bool
(*@ r = is_some o
      ensures r = is_some o *)

val get : 'a option -> 'a [@@part "o Some"]
(*@ x = get o
      checks  o <> None
      ensures o = Some x *)

val value : 'a option -> default:'a -> 'a [@@once]
(*@ x = value o ~default
      ensures x = value o default *)

val map : ('a -> 'b) -> 'a option -> 'b option [@@once] [@@loop "direct option_map"]
(*@ r = map f o
      ensures r = map f o
      iters   ~member:(fun x -> o = Some x) *)

val bind : 'a option -> ('a -> 'b option) -> 'b option [@@once] [@@loop "direct option_bind"]
(*@ r = bind o f
      ensures r = bind o f
      iters   ~member:(fun x -> o = Some x) *)

val join : 'a option option -> 'a option [@@once]
(*@ r = join o
      ensures r = value o None *)

val fold : none:'b -> some:('a -> 'b) -> 'a option -> 'b [@@once] [@@loop "direct option_fold"]
(*@ r = fold ~none ~some o
      ensures r = match o with None -> none | Some x -> some x
      iters   ~member:(fun x -> o = Some x) *)

val iter : ('a -> unit) -> 'a option -> unit [@@loop "direct option_iter"]
(*@ iter f o *)

val to_list : 'a option -> 'a list [@@once]
(*@ l = to_list o
      ensures l = match o with None -> [] | Some x -> x :: [] *)

val to_result : none:'e -> 'a option -> ('a, 'e) result [@@once]
(*@ r = to_result ~none o
      ensures r = match o with None -> Error none | Some x -> Ok x *)
