(* expect: proved *)
(* A local exception that carries a type variable keeps its argument. *)
let test () = let f (type a) (x : a) = let exception E of a in let g () = raise (E x) (*@ raises E y -> y = x ensures false *) in try g () with E y -> y in f 1
(*@ r = test () ensures r = 1 *)
