(* forgets the stack *)
let rec leftmost t (stack : tree list) : int * tree list =
  match t with Leaf x -> (x, []) | Fork (l, _) -> leftmost l stack
