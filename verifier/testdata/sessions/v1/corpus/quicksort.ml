(* Quicksort on lists, with the library's partition. *)

(*@ predicate sorted (l: int list) =
      match l with [] -> true | x :: rest -> (forall y. List.mem y rest -> x <= y) /\ sorted rest *)

(*@ lemma sorted_append: forall a b.
      sorted a -> sorted b -> (forall x y. List.mem x a -> List.mem y b -> x <= y) -> sorted (a @ b) *)

let rec sort = function
  | [] -> []
  | pivot :: rest ->
      let below, above = List.partition (fun x -> x < pivot) rest in
      sort below @ (pivot :: sort above)
(*@ r = sort l
      variant List.length l
      ensures sorted r
      ensures List.permut r l *)
