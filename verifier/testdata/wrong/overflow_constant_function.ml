(* expect: not-proved with --overflow *)
(* The stored function meets the invariant on machine integers only. Were it both
   valid and equal to its text beyond them, anything would follow. *)
type small = { v : int }
(*@ invariant v <= max_int *)

let builder = ((fun (x : int) -> { v = x }), 0)

let test () =
  (*@ assert (fst builder (max_int + 1)).v = max_int + 1 *)
  assert false
