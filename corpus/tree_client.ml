(* A client of Tree, which gives its iterators functions that write and raise. *)

let to_list t =
  List.rev (Tree.fold (fun l x -> (*@ with seen invariant Sequence.of_list (List.rev l) = seen *) x :: l) [] t)
(*@ l = to_list t
      ensures Sequence.of_list l = t.Tree.elements *)

let occurrences (x : int) t =
  let n = ref 0 in
  Tree.iter (fun y -> (*@ with seen invariant !n = Sequence.occurrences x seen *) if y = x then incr n) t;
  !n
(*@ n = occurrences x t
      ensures n = Sequence.occurrences x t.Tree.elements *)

let mem (x : int) t =
  try
    Tree.iter (fun y -> (*@ with seen invariant not (Sequence.mem seen x) *) if y = x then raise Exit) t;
    false
  with Exit -> true
(*@ b = mem x t
      ensures b <-> Sequence.mem t.Tree.elements x *)
