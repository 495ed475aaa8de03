type tree = Leaf of int | Fork of tree * tree

(*@ function fringe (t: tree) : int list =
      match t with Leaf x -> x :: [] | Fork (l, r) -> fringe l @ fringe r *)

(*@ function pending (stack: tree list) : int list =
      match stack with [] -> [] | t :: rest -> fringe t @ pending rest *)

(*@ lemma has_a_leaf: forall t. fringe t <> [] *)

let rec leftmost t stack =
  match t with Leaf x -> (x, stack) | Fork (l, r) -> leftmost l (r :: stack)
(* BEGIN your contract *)
(*@ x, rest = leftmost t stack
      ensures x :: pending rest = fringe t @ pending stack *)
(* END *)

let rec same_pending one other =
  match (one, other) with
  | [], [] -> true
  | [], _ | _, [] -> false
  | s :: one, t :: other ->
      let x, one = leftmost s one and y, other = leftmost t other in
      x = y && same_pending one other
(* BEGIN your contract *)
(*@ same = same_pending one other
      variant List.length (pending one)
      ensures same <-> pending one = pending other *)
(* END *)

let same_fringe s t = same_pending [ s ] [ t ]
(*@ same = same_fringe s t
      ensures same <-> fringe s = fringe t *)
