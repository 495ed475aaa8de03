(* expect: not-proved *)
(* The result of a functor argument has a precondition, so M.g () divides by zero. *)
module G (F : functor (X : sig end) -> sig val f : int -> int end) = struct
  module R = F (struct end)
  let g () = R.f 0
  (*@ r = g ()
        ensures true *)
end
module Impl (X : sig end) = struct
  let f x = 1 / x
  (*@ r = f x
        requires x <> 0
        ensures x <> 0 *)
end
module M = G (Impl)
