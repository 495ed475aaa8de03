val bump : int ref -> unit
(*@ bump r
      ensures !r = old !r + 1 *)

val reset : int ref -> unit
(*@ reset r
      ensures !r = 0 *)

val read : int ref -> int
(*@ n = read r
      ensures n = 0 *)
