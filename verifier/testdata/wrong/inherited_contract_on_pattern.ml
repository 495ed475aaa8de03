(* expect: not-proved *)
(* A constant that a pattern binds owes its signature's contract: a is 1, not 5. *)
module M : sig
  val a : int
  (*@ ensures a = 5 *)
end = struct
  let a, b = 1, 2
end
let test () = M.a
(*@ r = test ()
      ensures r = 5 *)
