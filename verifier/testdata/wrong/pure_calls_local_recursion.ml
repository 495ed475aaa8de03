(* expect: not-proved *)
(* Only [@pure] calls g, so no goal of the code sees that f 0 = not (f 0). *)
let[@ghost] [@logic] rec f (x : int) : bool = let g y = not (f y) in (g x [@pure])
(*@ lemma bad: f 0 <> f 0 *)
