(* Whether two trees have the same leaves, without listing them. *)

type 'a tree = Leaf of 'a | Fork of 'a tree * 'a tree

(*@ function fringe (t: 'a tree) : 'a list =
      match t with Leaf x -> x :: [] | Fork (l, r) -> fringe l @ fringe r *)

(* A stack of trees stands for their fringes, one after the other. *)
(*@ function pending (stack: 'a tree list) : 'a list =
      match stack with [] -> [] | t :: rest -> fringe t @ pending rest *)

let rec leftmost t stack =
  match t with Leaf x -> (x, stack) | Fork (l, r) -> leftmost l (r :: stack)
(*@ x, rest = leftmost t stack
      ensures x :: pending rest = fringe t @ pending stack *)

let rec same_pending one other =
  match (one, other) with
  | [], [] -> true
  | [], t :: stack | t :: stack, [] ->
      let[@ghost] _never_empty = leftmost t stack in
      false
  | s :: one, t :: other ->
      let x, one = leftmost s one and y, other = leftmost t other in
      x = y && same_pending one other
(*@ same = same_pending one other
      variant List.length (pending one)
      ensures same <-> pending one = pending other *)

let same_fringe s t = same_pending [ s ] [ t ]
(*@ same = same_fringe s t
      ensures same <-> fringe s = fringe t *)
