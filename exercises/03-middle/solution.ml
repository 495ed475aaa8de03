(*@ predicate between (x: integer) (m: integer) (y: integer) =
      x <= m <= y || y <= m <= x *)

let middle (a : int) (b : int) (c : int) : int =
  (* BEGIN your code *)
  if a <= b then (if b <= c then b else max a c)
  else if a <= c then a
  else max b c
  (* END *)
(*@ m = middle a b c
      ensures (m = a && between b a c)
           || (m = b && between a b c)
           || (m = c && between a c b) *)
