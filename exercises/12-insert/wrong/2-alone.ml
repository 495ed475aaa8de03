(* drops the rest of the list *)
let insert (x : int) (l : int list) = [ x ]
