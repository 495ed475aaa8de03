(* Floyd's cycle detection. The hare takes two steps for each of the tortoise's, so on a cycle it catches up. *)

type cell = { mutable next : cell option }

(*@ function after (p: cell option) : cell option = match p with None -> None | Some c -> c.next *)

(*@ function rec walk (p: cell option) (n: integer) : cell option =
      if n <= 0 then p else after (walk p (n - 1)) *)
(*@ variant n *)

(*@ predicate endless (p: cell option) = forall n. n >= 0 -> walk p n <> None *)

let[@lemma] rec ended (p : cell option) i (j : int) = if i < j then ended p i (j - 1)
(*@ ended p i j
      requires 0 <= i <= j && walk p i = None
      variant  j
      ensures  walk p j = None *)

let[@ghost] rec repeats (p : cell option) start (period : int) (n : int) =
  if n > start then repeats p start period (n - 1)
(*@ repeats p start period n
      requires 0 <= start <= n && period > 0 && walk p (start + period) = walk p start
      variant  n
      ensures  walk p (n + period) = walk p n *)

let[@ghost] rec laps (p : cell option) start period n count =
  if count > 0 then begin
    laps p start period n (count - 1);
    repeats p start period (n + ((count - 1) * period))
  end
(*@ laps p start period n count
      requires 0 <= start <= n && period > 0 && walk p (start + period) = walk p start && count >= 0
      variant  count
      ensures  walk p (n + count * period) = walk p n *)

let[@lemma] caught (p : cell option) i n = laps p i i i n
(*@ caught p i n
      requires i > 0 && n >= 0 && walk p (2 * i) = walk p i && walk p i <> None
      ensures  walk p n <> None *)

let step p = match p with None -> None | Some c -> c.next
(*@ r = step p
      ensures r = after p *)

let same (p : cell option) q = match (p, q) with Some a, Some b -> a == b | _ -> false
(*@ r = same p q
      ensures r <-> p = q && p <> None *)

(* In a finite heap every walk comes to repeat itself, if only at None. The ghost
   arguments say where, and serve only to show that the loop ends. *)
let has_cycle head (start [@ghost]) (period [@ghost]) =
  let[@ghost] limit = (start + 1) * period in
  let[@ghost] () = laps head start period limit (start + 1) in
  let tortoise = ref (step head) and hare = ref (step (step head)) in
  let[@ghost] n = ref 1 in
  while Option.is_some !hare && not (same !tortoise !hare) do
    (*@ invariant 1 <= !n <= limit
        invariant !tortoise = walk head !n && !hare = walk head (2 * !n)
        variant   limit - !n *)
    tortoise := step !tortoise;
    hare := step (step !hare);
    incr n
  done;
  Option.is_some !hare
(*@ r = has_cycle head start period
      requires start >= 0 && period > 0 && walk head (start + period) = walk head start
      ensures  r <-> endless head *)
