(* Trees with any number of children. Code and specifications recurse through the functions of List. *)

type 'a tree = Node of 'a * 'a tree list

(*@ function rec labels (t: 'a tree) : 'a list =
      match t with Node (x, children) -> x :: List.concat (List.map (fun c -> labels c) children) *)

(*@ function rec image (f: 'a -> 'b) (t: 'a tree) : 'b tree =
      match t with Node (x, children) -> Node (f x, List.map (fun c -> image f c) children) *)

(*@ lemma labels_of_forest: forall add, forest: 'a tree list, start.
      (forall n c. List.mem c forest -> add n c = n + List.length (labels c)) ->
      List.fold_left add start forest = start + List.length (List.concat (List.map (fun c -> labels c) forest)) *)

let rec size (Node (_, children)) = List.fold_left (fun n c -> n + size c) 1 children
(*@ n = size t
      ensures n = List.length (labels t) *)

(*@ lemma labels_of_images: forall f: 'a -> 'b, forest.
      (forall c. List.mem c forest -> labels (image f c) = List.map f (labels c)) ->
      List.concat (List.map (fun c -> labels c) (List.map (fun c -> image f c) forest)) =
      List.map f (List.concat (List.map (fun c -> labels c) forest)) *)

let rec map f (Node (x, children)) = Node (f x, List.map (map f) children)
(*@ r = map f t
      ensures r = image f t
      ensures labels r = List.map f (labels t) *)
