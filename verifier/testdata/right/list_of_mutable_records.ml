(* expect: proved *)
(* A write to a record that sits in a list. *)
type entry = { mutable hits : int }
let bump_first (l : entry list) = match l with e :: _ -> e.hits <- e.hits + 1 | [] -> ()
(*@ bump_first l
      ensures match l, old l with e :: _, was :: _ -> e.hits = was.hits + 1 | _ -> true *)
