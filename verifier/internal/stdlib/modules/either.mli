(* A value of one type or of another. *)

type ('a, 'b) t = Left of 'a | Right of 'b

(*@ predicate is_left (e: ('a, 'b) t) = match e with Left _ -> true | Right _ -> false *)
(*@ predicate is_right (e: ('a, 'b) t) = not (is_left e) *)
(*@ function find_left (e: ('a, 'b) t) : 'a option = match e with Left x -> Some x | Right _ -> None *)
(*@ function find_right (e: ('a, 'b) t) : 'b option = match e with Left _ -> None | Right y -> Some y *)

val left : 'a -> ('a, 'b) t [@@once]
(*@ e = left x
      ensures e = Left x *)

val right : 'b -> ('a, 'b) t [@@once]
(*@ e = right y
      ensures e = Right y *)

val is_left : ('a, 'b) t -> bool
(*@ r = is_left e
      ensures r = is_left e *)

val is_right : ('a, 'b) t -> bool
(*@ r = is_right e
      ensures r = is_right e *)

val find_left : ('a, 'b) t -> 'a option [@@once]
(*@ r = find_left e
      ensures r = find_left e *)

val find_right : ('a, 'b) t -> 'b option [@@once]
(*@ r = find_right e
      ensures r = find_right e *)

val map_left : ('a -> 'c) -> ('a, 'b) t -> ('c, 'b) t [@@once]
(*@ r = map_left f e
      ensures r = match e with Left x -> Left (f x) | Right y -> Right y *)

val map_right : ('b -> 'c) -> ('a, 'b) t -> ('a, 'c) t [@@once]
(*@ r = map_right f e
      ensures r = match e with Left x -> Left x | Right y -> Right (f y) *)

val map : left:('a -> 'c) -> right:('b -> 'd) -> ('a, 'b) t -> ('c, 'd) t [@@once]
(*@ r = map ~left ~right e
      ensures r = match e with Left x -> Left (left x) | Right y -> Right (right y) *)

val fold : left:('a -> 'c) -> right:('b -> 'c) -> ('a, 'b) t -> 'c [@@once]
(*@ r = fold ~left ~right e
      ensures r = match e with Left x -> left x | Right y -> right y *)

val iter : left:('a -> unit) -> right:('b -> unit) -> ('a, 'b) t -> unit
(*@ iter ~left ~right e *)

val for_all : left:('a -> bool) -> right:('b -> bool) -> ('a, 'b) t -> bool
(*@ r = for_all ~left ~right e
      ensures r = match e with Left x -> left x | Right y -> right y *)

val equal : left:('a -> 'a -> bool) -> right:('b -> 'b -> bool) -> ('a, 'b) t -> ('a, 'b) t -> bool
(*@ r = equal ~left ~right a b
      ensures r = match a, b with Left x, Left y -> left x y | Right x, Right y -> right x y | _ -> false *)

val compare : left:('a -> 'a -> int) -> right:('b -> 'b -> int) -> ('a, 'b) t -> ('a, 'b) t -> int
(*@ r = compare ~left ~right a b
      ensures r = match a, b with
        | Left x, Left y -> left x y
        | Right x, Right y -> right x y
        | Left _, Right _ -> -1
        | Right _, Left _ -> 1 *)
