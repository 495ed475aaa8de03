(* expect: not-proved *)
(* ocamlopt makes one application of this, and evaluates its last argument second: test () is false there. *)
let add a b = a + b [@@logic]
let test () =
  let r = ref 0 in
  let x = Fun.id ((r := 2; add) !r) (r := 5; 0) in
  x <> 5 || !r = 2
(*@ r = test () ensures r *)
