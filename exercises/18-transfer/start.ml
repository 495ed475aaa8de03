type account = { mutable balance : int }
(*@ shared *)

let transfer (from : account) (into : account) (amount : int) : unit =
  (* BEGIN your code *)
  let left = from.balance - amount and reached = into.balance + amount in
  from.balance <- left;
  into.balance <- reached
  (* END *)
(*@ transfer from into amount
      modifies from.balance, into.balance
      ensures  from.balance + into.balance = old (from.balance + into.balance)
      ensures  from <> into -> into.balance = old into.balance + amount *)
