(* expect: not-proved *)
(* The recursive call under [@pure] does not terminate: f 0 = not (f 0) has no solution. *)
let[@ghost] [@logic] rec f (x : int) : bool = not ((f x) [@pure])
(*@ lemma bad: f 0 && not (f 0) *)
