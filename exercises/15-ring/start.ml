type ring = { slots : int array; mutable next : int; mutable used : int }
(* BEGIN your contract *)
(*@ invariant true *)
(* END *)

let create size = { slots = Array.make size 0; next = 0; used = 0 }
(*@ r = create size
      requires size > 0 *)

let record r x =
  r.slots.(r.next) <- x;
  r.next <- (if r.next + 1 = Array.length r.slots then 0 else r.next + 1);
  if r.used < Array.length r.slots then r.used <- r.used + 1
(*@ record r x
      modifies r
      ensures  r.used > 0 *)

let room r = Array.length r.slots - r.used
(*@ n = room r
      ensures 0 <= n <= Array.length r.slots *)
