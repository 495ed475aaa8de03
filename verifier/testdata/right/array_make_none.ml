(* expect: proved *)
(* None holds no mutable data, so the elements do not share. *)
type entry = { mutable hits : int }
let go n =
  let table = Array.make n None in
  table.(0) <- Some { hits = 0 };
  (match table.(0) with Some e -> e.hits <- e.hits + 1 | None -> ());
  match table.(0) with Some e -> e.hits | None -> 0
(*@ r = go n
      requires n > 0
      ensures r = 1 *)
