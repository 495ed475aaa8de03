(* The value of the range [lo, hi] that lies nearest to x. *)

let clamp lo hi (x : int) =
  if x < lo then lo
  else if x > hi then hi
  else x
(*@ r = clamp lo hi x
      requires lo <= hi
      ensures  lo <= r <= hi
      ensures  lo <= x <= hi -> r = x *)

(* A caller must meet the precondition, and may rely on the rest. *)

let percent x = clamp 0 100 x
(*@ r = percent x
      ensures 0 <= r <= 100 *)
