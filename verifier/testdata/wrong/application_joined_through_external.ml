(* expect: not-proved *)
(* OCaml leaves no code for same, and ocamlopt reads r after both writes: test () is true. *)
external same : 'a -> 'a = "%identity"
(*@ r = same x ensures r = x *)
let add x y = x + y [@@logic]
let test () =
  let r = ref 0 in
  let x = same ((r := 2; add) !r) (r := 5; 0) in
  x = 5 && !r = 5
(*@ b = test () ensures not b *)
