(* Products in specifications: a square root, a sum, a power and Bezout's identity. *)

let square_root n =
  let lo = ref 0 and hi = ref (n + 1) in
  while !hi - !lo > 1 do
    (*@ invariant 0 <= !lo < !hi && !lo * !lo <= n < !hi * !hi
        variant   !hi - !lo *)
    let mid = (!lo + !hi) / 2 in
    if mid * mid <= n then lo := mid else hi := mid
  done;
  !lo
(*@ root = square_root n
      requires n >= 0
      ensures  root >= 0 && root * root <= n < (root + 1) * (root + 1) *)

let triangle n =
  let total = ref 0 in
  for i = 1 to n do
    (*@ invariant 2 * !total = i * (i - 1) *)
    total := !total + i
  done;
  !total
(*@ total = triangle n
      requires n >= 0
      ensures  2 * total = n * (n + 1) *)

let rec power x n =
  if n = 0 then 1 else if n mod 2 = 0 then power (x * x) (n / 2) else x * power x (n - 1)
(*@ p = power x n
      requires n >= 0
      variant  n
      ensures  p = Power.pow x n *)

let rec bezout a b =
  if b = 0 then (a, 1, 0)
  else
    let divisor, u, v = bezout b (a mod b) in
    (divisor, v, u - (a / b * v))
(*@ divisor, u, v = bezout a b
      requires a >= 0 && b >= 0
      variant  b
      ensures  a * u + b * v = divisor *)

(* No search finds these witnesses, so the session gives them with a tactic. *)
(*@ lemma multiples_of_four: forall n. exists a b. a * a - b * b = 4 * n * n * n *)
