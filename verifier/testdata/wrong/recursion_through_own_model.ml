(* expect: unproved termination *)
(* A model of the record's own type is no part of it, so it need not be smaller. *)
type t = { v : int }
(*@ model next : t *)

(*@ function rec depth (x: t) : integer = 1 + depth x.next *)
