(* expect: not-proved *)
(* OCaml leaves no code for same, and matches 0 against 1 first: test () raises Match_failure. *)
external same : 'a -> 'a = "%identity"
(*@ r = same x ensures r = x *)
let test () : int = try let m, 1 = same (raise Exit, 0) in m with Exit -> 1
(*@ r = test () ensures true *)
