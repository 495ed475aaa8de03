let swap (a : int array) i j =
  let kept = a.(i) in
  a.(i) <- a.(j);
  a.(j) <- kept
(* BEGIN your contract *)
(*@ swap a i j
      requires 0 <= i < Array.length a && 0 <= j < Array.length a
      modifies a *)
(* END *)

let order (a : int array) i j = if a.(i) > a.(j) then swap a i j
(*@ order a i j
      requires 0 <= i < Array.length a && 0 <= j < Array.length a
      ensures  a.(i) <= a.(j) *)
