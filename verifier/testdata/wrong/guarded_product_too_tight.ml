(* expect: not-proved *)
(* The product may reach the bound. *)
let safe_mul a b = if 1000 / a / b = 0 then 1 else a * b
(*@ r = safe_mul a b
      requires a > 0 && b <> 0
      ensures -1000 < r *)
