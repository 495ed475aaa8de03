(* expect: not-proved *)
(* OCaml matches n against 1 before it calls only_one, so test () raises Match_failure. *)
let only_one n = if n <> 1 then raise Exit else n
(*@ r = only_one n raises Exit -> true ensures n = 1 *)
let f n = try let m, 1 = only_one n, n in m with Exit -> 0
let test () = f 0
(*@ r = test () ensures true *)
