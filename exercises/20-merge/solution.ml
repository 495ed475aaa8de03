(*@ predicate ascending (l: int list) =
      match l with
      | [] -> true
      | x :: rest -> (forall y. List.mem y rest -> x <= y) && ascending rest *)

let rec merge (a : int list) (b : int list) : int list =
  (* BEGIN your code *)
  match (a, b) with
  | [], rest | rest, [] -> rest
  | x :: a', y :: b' -> if x <= y then x :: merge a' b else y :: merge a b'
  (* END *)
(*@ merged = merge a b
      requires ascending a && ascending b
      ensures  ascending merged
      ensures  List.permut merged (a @ b) *)
