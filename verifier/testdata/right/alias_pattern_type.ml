(* expect: proved *)
(* OCaml gives an alias the most general type of its pattern. *)
let f (v : (int option * int)) : (bool option * int) = match v with (None, _) as w -> w | (_, n) -> (None, n)
(*@ r = f v ensures snd r = snd v *)
