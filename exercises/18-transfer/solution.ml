type account = { mutable balance : int }
(*@ shared *)

let transfer (from : account) (into : account) (amount : int) : unit =
  (* BEGIN your code *)
  from.balance <- from.balance - amount;
  into.balance <- into.balance + amount
  (* END *)
(*@ transfer from into amount
      modifies from.balance, into.balance
      ensures  from.balance + into.balance = old (from.balance + into.balance)
      ensures  from <> into -> into.balance = old into.balance + amount *)
