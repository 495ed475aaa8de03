(* expect: not-proved with --overflow *)
(* No string is so long: OCaml raises Invalid_argument. *)
let main () = Printf.printf "%*d" max_int 1
(*@ main () ensures true *)
