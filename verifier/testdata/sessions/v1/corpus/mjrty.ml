(* Boyer and Moore's majority vote: one pass elects a candidate, a second checks it. *)

(* The votes for [who] among the first [n] ballots. *)
(*@ function rec votes (ballots: 'a array) (who: 'a) (n: integer) : integer =
      if n <= 0 then 0
      else votes ballots who (n - 1) + (if ballots.(n - 1) = who then 1 else 0) *)
(*@ variant n *)

(*@ predicate wins (ballots: 'a array) (who: 'a) =
      2 * votes ballots who (Array.length ballots) > Array.length ballots *)

(* Unequal ballots cancel in pairs, and [lead] ballots for the leader are left over. *)
let only_hope ballots =
  let leader = ref ballots.(0) and lead = ref 0 in
  for i = 0 to Array.length ballots - 1 do
    (*@ invariant !lead >= 0
        invariant 2 * votes ballots !leader i <= i + !lead
        invariant forall other. other <> !leader -> 2 * votes ballots other i <= i - !lead *)
    if !lead = 0 then leader := ballots.(i);
    if ballots.(i) = !leader then incr lead else decr lead
  done;
  !leader
(*@ leader = only_hope ballots
      requires Array.length ballots > 0
      ensures  forall who. wins ballots who -> who = leader *)

let tally ballots who =
  let total = ref 0 in
  for i = 0 to Array.length ballots - 1 do
    (*@ invariant !total = votes ballots who i *)
    if ballots.(i) = who then incr total
  done;
  !total
(*@ total = tally ballots who
      ensures total = votes ballots who (Array.length ballots) *)

let mjrty ballots =
  if Array.length ballots = 0 then None
  else
    let leader = only_hope ballots in
    if 2 * tally ballots leader > Array.length ballots then Some leader else None
(*@ winner = mjrty ballots
      ensures match winner with
        | Some who -> wins ballots who
        | None -> forall who. not (wins ballots who) *)
