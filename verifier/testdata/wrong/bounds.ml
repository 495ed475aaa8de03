(* expect: not-proved *)
(* bounds.mli promises hi > 100, but hi is 1. *)
let lo, hi = 0, 1
