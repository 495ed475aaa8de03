(*@ predicate ascending (l: int list) =
      match l with
      | [] -> true
      | x :: rest -> (forall y. List.mem y rest -> x <= y) && ascending rest *)

let rec insert (x : int) (l : int list) =
  match l with
  | y :: rest when y < x -> y :: insert x rest
  | _ -> x :: l
(* BEGIN your contract *)
(*@ r = insert x l
      ensures true *)
(* END *)

let rec sort l = match l with [] -> [] | x :: rest -> insert x (sort rest)
(*@ r = sort l
      ensures ascending r *)
