(* always says true *)
let same_pending (one : tree list) (other : tree list) = true
