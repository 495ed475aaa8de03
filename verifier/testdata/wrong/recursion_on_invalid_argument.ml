(* expect: not-proved *)
(* Code never gives the inner function a negative v, but the logic can, and there f has no solution. *)
type t = { v : int } (*@ invariant v >= 0 *)
let[@logic] rec f (x : int) : t -> bool = let z = x in fun y -> if y.v < 0 then not (f z y) else true
(*@ r = f x variant x *)
(*@ lemma bad: f 0 { v = -1 } <-> not (f 0 { v = -1 }) *)
