(* OCaml runs ghost code, unless it is a function that only proofs use. *)

let[@ghost] only_a_proof x = x + 1
let[@ghost] is_called x = x + 1 (* REFUTED overflow *)
let caller x = let[@ghost] _y = is_called x in x

let guarded x = let[@ghost] _y = x + 1 in x
(*@ r = guarded x
      requires x < 100 *)

type buffer = { data : int array; used : int }

let next b i = i + 1
(*@ r = next b i
      requires 0 <= i < b.used || 0 <= i < Array.length b.data *)

let wide n = Array.make_matrix 1 n 0 (* OPEN overflow *)
(*@ m = wide n
      requires n >= 0 *)

let copy (a : int array) = Array.copy a

let opposite () = let least = -4611686018427387904 in - least (* REFUTED overflow *)
