(* Transposing and multiplying matrices, with the sum of products as the specification. *)

(*@ predicate shaped (m: 'a array array) (rows columns: integer) =
      Array.length m = rows /\ columns >= 0 /\
      forall i. 0 <= i < rows -> Array.length m.(i) = columns *)

let transpose ~rows ~columns m =
  let t = Array.make_matrix columns rows 0 in
  for i = 0 to rows - 1 do
    (*@ invariant forall r c. 0 <= r < i -> 0 <= c < columns -> t.(c).(r) = m.(r).(c) *)
    for j = 0 to columns - 1 do
      (*@ invariant forall r c. 0 <= c < columns -> 0 <= r < i \/ (r = i /\ c < j) ->
            t.(c).(r) = m.(r).(c) *)
      t.(j).(i) <- m.(i).(j)
    done
  done;
  t
(*@ t = transpose ~rows ~columns m
      requires shaped m rows columns
      ensures  shaped t columns rows
      ensures  forall r c. 0 <= r < rows -> 0 <= c < columns -> t.(c).(r) = m.(r).(c) *)

(*@ function inner (a b: int array) : integer = Sum.sum (fun k -> a.(k) * b.(k)) 0 (Array.length a) *)

let dot a b =
  let total = ref 0 in
  for i = 0 to Array.length a - 1 do
    (*@ invariant !total = Sum.sum (fun k -> a.(k) * b.(k)) 0 i *)
    total := !total + (a.(i) * b.(i))
  done;
  !total
(*@ total = dot a b
      requires Array.length a = Array.length b
      ensures  total = inner a b *)

let apply m v =
  let image = Array.make (Array.length m) 0 in
  for i = 0 to Array.length m - 1 do
    (*@ invariant forall r. 0 <= r < i -> image.(r) = inner m.(r) v *)
    image.(i) <- dot m.(i) v
  done;
  image
(*@ image = apply m v
      requires shaped m (Array.length m) (Array.length v)
      ensures  Array.length image = Array.length m
      ensures  forall r. 0 <= r < Array.length m -> image.(r) = inner m.(r) v *)
