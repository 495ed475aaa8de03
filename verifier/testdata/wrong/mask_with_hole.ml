(* expect: not-proved *)
(* Five is no power of two less one. *)
let low x = x land 5
(*@ r = low x
      requires x >= 0
      ensures r = x mod 6 *)
