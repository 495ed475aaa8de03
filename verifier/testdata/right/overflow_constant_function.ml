(* A constant that holds or uses a function into a type with an invariant is still known on machine integers. *)
type positive = { v : int }
(*@ invariant v > 0 *)

let builder = ((fun (x : int) -> { v = (if x > 0 then x else 1) }), 7)
(*@ ensures snd builder > 0 *)

let made = List.map (fun x -> { v = x }) [ 1; 2 ]

let test (x : int) =
  assert (snd builder = 7);
  assert (List.length made = 2);
  if x > 0 then assert ((fst builder x).v = x)
