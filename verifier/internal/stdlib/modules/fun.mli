(* Functions. *)

external id : 'a -> 'a = "%identity" [@@logic]

val const : 'a -> 'b -> 'a [@@logic] [@@once]
(*@ r = const x y
      ensures r = x *)

val flip : ('a -> 'b -> 'c) -> 'b -> 'a -> 'c [@@logic] [@@once]
(*@ r = flip f x y
      ensures r = f y x *)

val negate : ('a -> bool) -> 'a -> bool [@@logic]
(*@ r = negate p x
      ensures r <-> not (p x) *)
