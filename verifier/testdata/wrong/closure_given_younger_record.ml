(* expect: unproved postcondition *)
(* A stored function may be given a record that is made after it. *)
type cell = { mutable n : int }
(*@ shared *)

type holder = { run : cell -> cell }

let same (c : cell) = c
(*@ r = same c
      ensures r = c && not (fresh r) *)

let wrong () =
  let h = { run = (fun c -> same c) } in
  ignore (h.run { n = 0 })
(*@ ensures false *)
