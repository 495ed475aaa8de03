(* expect: not-proved with --overflow *)
(* A pure refinement owes its overflow goal: test max_int returns min_int. *)
module M : sig
  val succ : int -> int
  (*@ r = succ x
        pure
        ensures r = x + 1 *)
end = Int
let test x = M.succ x
(*@ r = test x
      ensures r > x *)
