(* Finite sequences, for specifications. An index out of range gives an unknown value. *)

type 'a t = 'a sequence

(*@ function length (s: 'a sequence) : integer = "%length" *)
(*@ function get (s: 'a sequence) (i: integer) : 'a = "%get" *)
(*@ function set (s: 'a sequence) (i: integer) (x: 'a) : 'a sequence = "%update" *)
(*@ function of_array (a: 'a array) : 'a sequence = "%to_seq" *)

(*@ axiom extensionality: forall a b: 'a sequence.
      (length a = length b /\ forall i. 0 <= i < length a -> get a i = get b i) -> a = b *)

(*@ function empty : 'a sequence *)
(*@ function cons (x: 'a) (s: 'a sequence) : 'a sequence *)
(*@ function snoc (s: 'a sequence) (x: 'a) : 'a sequence *)
(*@ function append (a b: 'a sequence) : 'a sequence *)
(*@ function sub (s: 'a sequence) (lo hi: integer) : 'a sequence *)

(*@ function rec of_list (l: 'a list) : 'a sequence =
      match l with [] -> empty | x :: r -> cons x (of_list r) *)
