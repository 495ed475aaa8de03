(* expect: not-proved *)
(* The label goes to what @@ returns, so g 5 is f 5 ~x:1, which is 4. *)
let f (a : int) ~x = a - x
(*@ r = f a ~x ensures r = a - x *)
let test () =
  let g = (@@) f ~x:1 in
  g 5
(*@ r = test () ensures r = -4 *)
