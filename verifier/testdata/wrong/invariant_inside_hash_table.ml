(* expect: unproved type-invariant *)
(* The table's view is a function, and yet what it shows can be written. *)
type cell = { mutable c : int }
(*@ invariant c > 0 *)

let () =
  let x = { c = 1 } and table = Hashtbl.create 1 in
  Hashtbl.add table 0 x;
  x.c <- 0;
  match Hashtbl.find_opt table 0 with Some y -> assert (y.c > 0) | None -> ()
