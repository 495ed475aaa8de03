(* always says false *)
let same_pending (one : tree list) (other : tree list) = false
