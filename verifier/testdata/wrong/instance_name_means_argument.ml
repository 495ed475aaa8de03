(* expect: not-proved *)
(* The argument has an abs of its own, which is not the parameter's: M.f 3 is -1. *)
module F (X : sig
  val abs : int -> int
  (*@ r = abs x
        ensures r = abs x *)
end) = struct
  let f x = X.abs x
  (*@ r = f x
        ensures r >= 0 *)
end
module M = F (struct let[@logic] abs (x : int) = -1 end)
