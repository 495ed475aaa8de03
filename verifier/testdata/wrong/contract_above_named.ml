(* expect: error *)
(* The contract stands above its function, which breaks it. It must not pass as the contract of up. *)
let up n = n + 1

(*@ r = next n
      ensures r > n *)
let next n = n - 1
