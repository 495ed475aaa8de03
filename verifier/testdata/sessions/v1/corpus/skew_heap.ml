(* A skew heap: a priority queue whose only operation is a merge that swaps children. *)

type t = Empty | Heap of int * t * t

(*@ function count (x: integer) (h: t) : integer =
      match h with
      | Empty -> 0
      | Heap (top, l, r) -> (if x = top then 1 else 0) + count x l + count x r *)

(*@ predicate at_most (x: integer) (h: t) = match h with Empty -> true | Heap (top, _, _) -> x <= top *)

(*@ predicate valid (h: t) =
      match h with
      | Empty -> true
      | Heap (top, l, r) -> at_most top l /\ at_most top r /\ valid l /\ valid r *)

(*@ lemma top_is_least: forall h least x. valid h -> at_most least h -> count x h > 0 -> least <= x *)

let rec meld a b =
  match (a, b) with
  | Empty, h | h, Empty -> h
  | Heap (x, l, r), Heap (y, _, _) when x <= y -> Heap (x, meld r b, l)
  | _, Heap (y, l, r) -> Heap (y, meld a r, l)
(*@ h = meld a b
      requires valid a && valid b
      ensures  valid h
      ensures  forall x. count x h = count x a + count x b
      ensures  forall x. at_most x a -> at_most x b -> at_most x h *)

let insert x h = meld (Heap (x, Empty, Empty)) h
(*@ r = insert x h
      requires valid h
      ensures  valid r
      ensures  forall y. count y r = count y h + (if y = x then 1 else 0) *)

let take = function Empty -> None | Heap (top, l, r) -> Some (top, meld l r)
(*@ r = take h
      requires valid h
      ensures  match r with
        | None -> h = Empty
        | Some (least, rest) ->
            valid rest /\ (forall x. count x h > 0 -> least <= x) /\
            forall x. count x h = count x rest + (if x = least then 1 else 0) *)
