(* leaves the new element out *)
let insert (x : int) (l : int list) = l
