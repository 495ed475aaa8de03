(* puts the new element in twice *)
let rec insert (x : int) (l : int list) =
  match l with y :: rest when y < x -> y :: insert x rest | _ -> x :: x :: l
