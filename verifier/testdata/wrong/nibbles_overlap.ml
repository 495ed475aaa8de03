(* expect: not-proved *)
(* The low part may have a fifth bit. *)
let pack h l = (h lsl 4) lor l
(*@ r = pack h l
      requires 0 <= h < 16 && 0 <= l <= 16
      ensures r = 16 * h + l *)
