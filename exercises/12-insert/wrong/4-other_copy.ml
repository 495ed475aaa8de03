(* may repeat another element in place of the new one *)
let rec insert (x : int) (l : int list) =
  match l with
  | [ y; z ] when y = x && y < z -> [ y; z; z ]
  | y :: rest when y < x -> y :: insert x rest
  | _ -> x :: l
