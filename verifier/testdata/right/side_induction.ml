(* expect: proved *)
(* A lemma needs a second fact, by induction, that links a counting function to List.mem. *)
(*@ function rec calls (n: integer) (log: int list) : integer =
      match log with
      | [] -> 0
      | m :: older -> if m = n then calls n older + 1 else calls n older *)

(*@ lemma calls_natural: forall n log. calls n log >= 0 *)

(*@ predicate rang_once (log: int list) = forall n. List.mem n log -> calls n log = 1 *)

(*@ lemma newest_is_new: forall n: int, older: int list.
      rang_once (n :: older) -> not (List.mem n older) *)
