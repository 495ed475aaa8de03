(* The votes for [who] among the first [n] ballots. *)
(*@ function rec votes (ballots: int array) (who: int) (n: integer) : integer =
      if n <= 0 then 0
      else votes ballots who (n - 1) + (if ballots.(n - 1) = who then 1 else 0) *)
(*@ variant n *)

let only_hope (ballots : int array) =
  let leader = ref ballots.(0) and lead = ref 0 in
  for i = 0 to Array.length ballots - 1 do
    (* BEGIN your proof *)
    (*@ invariant true *)
    (* END *)
    if !lead = 0 then leader := ballots.(i);
    if ballots.(i) = !leader then incr lead else decr lead
  done;
  !leader
(*@ r = only_hope ballots
      requires Array.length ballots > 0
      ensures  forall who.
        2 * votes ballots who (Array.length ballots) > Array.length ballots -> who = r *)
