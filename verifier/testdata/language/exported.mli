val bump : int ref -> unit
(*@ bump r
      ensures !r = old !r + 1 *)

val reset : int ref -> unit
(*@ reset r
      ensures !r = 0 *)

val read : int ref -> int
(*@ n = read r
      ensures n = 0 *)

type item

val make : int -> item

val push : item -> item list ref -> unit
(*@ push x l
      ensures !l = x :: old !l *)

module Make (X : sig end) : sig
  val peek : int ref -> int
  (*@ n = peek r
        ensures n = 0 *)
end
