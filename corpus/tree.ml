(* A binary tree with its own iter and fold. Their contracts are in its interface. *)

type 'a t = Leaf | Node of 'a t * 'a * 'a t

(*@ function rec elements (t: 'a t) : 'a sequence =
      match t with Leaf -> Sequence.empty | Node (l, x, r) -> Sequence.snoc (elements l) x ++ elements r *)

let empty = Leaf
let node l x r = Node (l, x, r)

let rec iter f t =
  match t with
  | Leaf -> ()
  | Node (l, x, r) -> iter f l; f x; iter f r

let rec fold f acc t =
  match t with
  | Leaf -> acc
  | Node (l, x, r) -> fold f (f (fold f acc l) x) r
