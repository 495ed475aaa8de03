(*@ function rec sum (l: int list) : integer =
      match l with [] -> 0 | x :: rest -> x + sum rest *)

(* BEGIN your proof *)

(* END *)

type ledger = { entries : int list; balance : int }

(*@ predicate adds_up (l: ledger) = l.balance = sum l.entries *)

let join3 a b c =
  { entries = a.entries @ b.entries @ c.entries; balance = a.balance + b.balance + c.balance }
(*@ r = join3 a b c
      requires adds_up a && adds_up b && adds_up c
      ensures  adds_up r *)
