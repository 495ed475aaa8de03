(* expect: proved *)
(* A product guarded by two divisions. *)
let safe_mul a b = if 1000000 / a / b = 0 then 1 else a * b
(*@ r = safe_mul a b
      requires a > 0 && b <> 0
      ensures -1000000 <= r <= 1000000 *)
