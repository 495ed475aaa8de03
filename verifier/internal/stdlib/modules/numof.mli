(* A module that Cameleer takes from Why3. *)

(*@ function numof (a: 'a array) (x: 'a) (lo hi: integer) : integer = Array.count x a lo hi *)
