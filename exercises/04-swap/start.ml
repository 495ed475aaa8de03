let swap (a : int array) i j =
  let kept = a.(i) in
  a.(i) <- a.(j);
  a.(j) <- kept
(* BEGIN your contract *)
(*@ swap a i j
      requires 0 <= i < Array.length a && 0 <= j < Array.length a
      modifies a *)
(* END *)

let there_and_back (a : int array) i j =
  swap a i j;
  swap a i j
(*@ there_and_back a i j
      requires 0 <= i < Array.length a && 0 <= j < Array.length a
      ensures  a.(i) = old a.(i) *)
