(* always raises Not_found *)
let find (wanted : int) (items : int array) : int = raise Not_found
