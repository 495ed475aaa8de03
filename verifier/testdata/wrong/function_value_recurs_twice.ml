(* expect: not-proved *)

type chain = End | Node of link
and link = { next : chain }

(* Only the second use of g is on a part of x. *)
(*@ function rec f (x: chain) : integer =
      match x with
      | End -> 0
      | Node r -> let (g, _) = ((fun y -> f y + 1), 0) in g (Node r) + g r.next *)

(*@ lemma absurd: f (Node { next = End }) = f (Node { next = End }) + 2 *)
