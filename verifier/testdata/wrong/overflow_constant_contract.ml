(* expect: not-proved with --overflow *)
(* The constant's type has no invariant, but its contract leans on one that holds on machine integers only. *)
type small = { v : int }
(*@ invariant v <= max_int *)

let[@logic] keep (f : int -> small) = f

let same =
  let make = keep (fun x -> { v = x }) in
  ((fun y -> (make y).v), 0)
(*@ ensures forall y. fst same y <= max_int *)

let test () =
  (*@ assert fst same (max_int + 1) = max_int + 1 *)
  assert false
