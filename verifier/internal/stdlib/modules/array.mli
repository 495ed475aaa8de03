(* Arrays. *)

type 'a t = 'a array

external length : 'a array -> int = "%length" [@@logic]
external get : 'a array -> int -> 'a = "%get" [@@logic]
external set : 'a array -> int -> 'a -> unit = "%set"

val make : int -> 'a -> 'a array
(*@ a = make n x
      checks  n >= 0
      ensures length a = n
      ensures forall i. 0 <= i < n -> a.(i) = x *)
