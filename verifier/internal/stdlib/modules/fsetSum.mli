(* A module that Cameleer takes from Why3. *)

(*@ function rec sum (s: 'a set) (f: 'a -> integer) : integer =
      if s = Set.empty then 0 else f (Set.choose s) + sum (Set.remove (Set.choose s) s) f *)
(*@ variant Set.cardinal s *)
