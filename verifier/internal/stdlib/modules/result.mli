(* Results. *)

type ('a, 'e) t = ('a, 'e) result = Ok of 'a | Error of 'e

(*@ predicate is_ok (r: ('a, 'e) result) = match r with Ok _ -> true | Error _ -> false *)
(*@ predicate is_error (r: ('a, 'e) result) = not (is_ok r) *)

val ok : 'a -> ('a, 'e) result [@@once]
(*@ r = ok x
      ensures r = Ok x *)

val error : 'e -> ('a, 'e) result [@@once]
(*@ r = error e
      ensures r = Error e *)

val is_ok : ('a, 'e) result -> bool
(*@ r = is_ok x
      ensures r = is_ok x *)

val is_error : ('a, 'e) result -> bool
(*@ r = is_error x
      ensures r = is_error x *)

val get_ok : ('a, 'e) result -> 'a [@@once]
(*@ x = get_ok r
      checks  is_ok r
      ensures r = Ok x *)

val get_error : ('a, 'e) result -> 'e [@@once]
(*@ e = get_error r
      checks  is_error r
      ensures r = Error e *)

val value : ('a, 'e) result -> default:'a -> 'a [@@once]
(*@ y = value r ~default
      ensures y = match r with Ok x -> x | Error _ -> default *)

val map : ('a -> 'b) -> ('a, 'e) result -> ('b, 'e) result [@@once] [@@loop "direct result_map"]
(*@ s = map f r
      ensures s = match r with Ok x -> Ok (f x) | Error e -> Error e
      iters   ~member:(fun x -> r = Ok x) *)

val map_error : ('e -> 'f) -> ('a, 'e) result -> ('a, 'f) result [@@once] [@@loop "direct result_map_error"]
(*@ s = map_error f r
      ensures s = match r with Ok x -> Ok x | Error e -> Error (f e)
      iters   ~member:(fun x -> r = Error x) *)

val bind : ('a, 'e) result -> ('a -> ('b, 'e) result) -> ('b, 'e) result [@@once] [@@loop "direct result_bind"]
(*@ s = bind r f
      ensures s = match r with Ok x -> f x | Error e -> Error e
      iters   ~member:(fun x -> r = Ok x) *)

val iter : ('a -> unit) -> ('a, 'e) result -> unit [@@loop "direct result_iter"]
(*@ iter f r *)

val iter_error : ('e -> unit) -> ('a, 'e) result -> unit [@@loop "direct result_iter_error"]
(*@ iter_error f r *)

val to_option : ('a, 'e) result -> 'a option [@@once]
(*@ o = to_option r
      ensures o = match r with Ok x -> Some x | Error _ -> None *)
