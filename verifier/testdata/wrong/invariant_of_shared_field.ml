(* expect: error *)
(* Any alias could break this invariant. *)
type cell = { mutable n : int }
(*@ shared
    invariant n > 0 *)

let get c = c.n
(*@ r = get c
      ensures r > 0 *)
