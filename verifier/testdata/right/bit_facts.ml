(* expect: proved *)
(* Parity by a mask, packing two nibbles, undoing an xor, a wide mask and constants. *)
let odd x = x land 1 = 1
(*@ b = odd x
      requires x >= 0
      ensures b <-> mod x 2 = 1 *)
let pack h l = (h lsl 4) lor l
(*@ r = pack h l
      requires 0 <= h < 16 && 0 <= l < 16
      ensures r = 16 * h + l *)
let undo x k = x lxor k lxor k
(*@ r = undo x k
      ensures r = x *)
let low x = x land 0xFFFF
(*@ r = low x
      requires x >= 0
      ensures r = x mod 65536 *)
let both () = 0xF0F0 land 0x3C3C
(*@ r = both ()
      ensures r = 0x3030 *)
