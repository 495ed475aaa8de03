(* expect: not-proved *)
(* OCaml reads r when the function is called, so the assertion fails. *)
let stale r =
  let[@ghost] p = ((fun () -> !r), 0) [@pure] in
  incr r;
  assert (fst p () < !r)
let () = stale (ref 0)
