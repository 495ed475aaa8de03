(* Run-length encoding loses nothing. *)

let[@logic] rec repeat x n rest = if n <= 0 then rest else x :: repeat x (n - 1) rest
(*@ l = repeat x n rest
      variant n *)

let[@logic] rec decode = function [] -> [] | (x, n) :: runs -> repeat x n (decode runs)

let rec encode = function
  | [] -> []
  | x :: rest -> (
      match encode rest with
      | (y, n) :: runs when x = y -> (x, n + 1) :: runs
      | runs -> (x, 1) :: runs)
(*@ runs = encode l
      ensures decode runs = l
      ensures match runs with [] -> true | (_, n) :: _ -> n > 0 *)
