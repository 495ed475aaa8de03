(* expect: unproved overflow *)
(* The number of visits is no machine integer, and the first one fails. *)
let up_to f n =
  for i = 0 to n do
    (*@ invariant Sequence.length visited = i *)
    f i
  done
(*@ up_to f n
      requires n >= 0
      iters ~complete:(fun v -> Sequence.length v = n + 1) *)

let all () = up_to (fun _ -> assert false) max_int
