(* expect: not-proved *)
(* OCaml reads r for the pattern before the format calls set, so test () is 0. *)
let test () =
  let r = ref 0 in
  let set () = r := 1; "" in
  let _s, { contents = n } = Printf.sprintf "%t" set, r in
  n
(*@ n = test () ensures n = 1 *)
