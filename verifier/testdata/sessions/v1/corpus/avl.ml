(* Insertion into an AVL tree keeps it ordered and balanced. *)

type t = Leaf | Node of t * int * t * int

let[@logic] height = function Leaf -> 0 | Node (_, _, _, h) -> h

(*@ predicate holds (x: integer) (t: t) =
      match t with Leaf -> false | Node (l, v, r, _) -> x = v \/ holds x l \/ holds x r *)

(*@ predicate between (l: t) (v: integer) (r: t) =
      (forall x. holds x l -> x < v) /\ (forall x. holds x r -> v < x) *)

(*@ predicate ordered (t: t) =
      match t with Leaf -> true | Node (l, v, r, _) -> between l v r /\ ordered l /\ ordered r *)

(*@ predicate balanced (t: t) =
      match t with
      | Leaf -> true
      | Node (l, _, r, h) ->
          h = 1 + max (height l) (height r) /\ -1 <= height l - height r <= 1 /\
          balanced l /\ balanced r *)

(*@ lemma height_is_natural: forall t. balanced t -> height t >= 0 *)

let[@logic] node l v r = Node (l, v, r, 1 + max (height l) (height r))

let rebalance l v r =
  match (l, r) with
  | Node (a, x, b, h), _ when h > height r + 1 -> (
      match b with
      | Node (c, y, d, inner) when inner > height a -> node (node a x c) y (node d v r)
      | _ -> node a x (node b v r))
  | _, Node (a, x, b, h) when h > height l + 1 -> (
      match a with
      | Node (c, y, d, inner) when inner > height b -> node (node l v c) y (node d x b)
      | _ -> node (node l v a) x b)
  | _ -> node l v r
(*@ t = rebalance l v r
      requires ordered l && ordered r && between l v r
      requires balanced l && balanced r && -2 <= height l - height r <= 2
      ensures  ordered t && balanced t
      ensures  forall x. holds x t <-> x = v \/ holds x l \/ holds x r
      ensures  0 <= height t - max (height l) (height r) <= 1
      ensures  -1 <= height l - height r <= 1 -> height t = 1 + max (height l) (height r) *)

let rec add x = function
  | Leaf -> node Leaf x Leaf
  | Node (l, v, r, _) as t ->
      if x < v then rebalance (add x l) v r else if x > v then rebalance l v (add x r) else t
(*@ grown = add x t
      requires ordered t && balanced t
      ensures  ordered grown && balanced grown
      ensures  forall y. holds y grown <-> y = x \/ holds y t
      ensures  0 <= height grown - height t <= 1 *)

let rec mem x = function
  | Leaf -> false
  | Node (l, v, r, _) -> x = v || mem x (if x < v then l else r)
(*@ found = mem x t
      requires ordered t
      ensures  found <-> holds x t *)
