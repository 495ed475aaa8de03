(*@ function rec sum (l: int list) : integer =
      match l with
      | [] -> 0
      | x :: rest -> x + sum rest *)

(* lemma sum_append: forall a b: int list.
      sum (a @ b) = sum a + sum b *)

type purse = { coins : int list; notes : int list }

let pool p q = (p.coins @ q.coins) @ (p.notes @ q.notes)
(*@ r = pool p q
      ensures sum r = sum (p.coins @ p.notes) + sum (q.coins @ q.notes) *)
