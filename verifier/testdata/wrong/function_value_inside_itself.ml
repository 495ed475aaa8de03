(* expect: not-proved *)

(* The two uses of g have a y each: that one is 1 and the other 2 does not rule out the call. *)
(*@ function rec f (n: integer) : integer =
      let (g, _) = ((fun (y: integer) (k: integer) -> k), 0) in g (0 + 1) (g (0 + 2) (f n + 1))
    variant n *)

(*@ lemma absurd: f 0 = f 0 + 1 *)
