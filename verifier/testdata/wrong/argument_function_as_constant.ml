(* expect: not-proved *)
(* A header without parameters makes f a constant, and M.h () divides by zero. *)
module F (X : sig
  val f : int -> int
  (*@ g = f
        ensures true *)
end) = struct
  let h () = X.f 0
  (*@ r = h ()
        ensures true *)
end
module M = F (struct
  let f x = 1 / x
  (*@ r = f x
        requires x <> 0 *)
end)
