type counter = { mutable value : int; mutable history : int list [@ghost] }
(*@ invariant value = List.length history *)

let tick c = c.history <- c.value :: c.history; c.value <- c.value + 1
(*@ tick c
      ensures c.value = old c.value + 1 *)

let leaks c = c.value <- List.length c.history (* ERROR "Ghost code or data cannot decide" *)
let branches c = if c.history = [] then c.value <- 0 (* ERROR "Ghost code or data cannot decide" *)
let matches c = match c.history with [] -> 0 | _ -> 1 (* ERROR "depends on ghost data" *)
let[@ghost] reset r = r := 0
let ghost_writes_real r = reset r (* ERROR "Ghost code or data cannot decide" *)
let through_an_alias r = let[@ghost] g = r in g := 1 (* ERROR "Ghost code or data cannot decide" *)
let ghost_raises c = if c.history = [] then raise Exit (* OPEN unexpected-exception *)

let counts_steps n =
  let[@ghost] steps = ref 0 in
  let i = ref 0 in
  while !i < n do
    (*@ invariant !steps = !i variant n - !i *)
    incr i;
    incr steps
  done

(*@ function rec triangle (n: integer) : integer = if n <= 0 then 0 else n + triangle (n - 1) *)
(*@ variant n
    ensures result >= 0 *)

(*@ function bad_promise (n: integer) : integer = n *)
(*@ requires n < 0
    ensures result < -1 (* OPEN postcondition *) *)

let[@lemma] rec closed_form (n : int) = if n > 0 then closed_form (n - 1)
(*@ closed_form n
      requires n >= 0
      variant n
      ensures 2 * triangle n = n * (n + 1) *)

(*@ lemma uses_it: triangle 100 = 5050 *)

let[@logic] impure r = incr r; 0 (* ERROR "is used in the logic, but it writes" *)

let[@logic] with_a_loop n =
  let s = ref 0 in
  for i = 1 to n do (*@ invariant !s = i - 1 *) incr s done;
  !s
(*@ r = with_a_loop n
      requires n >= 0
      ensures r = n *)

(*@ lemma by_its_contract: with_a_loop 5 = 5 *)

(*@ inductive even (n: integer) =
      | zero: even 0
      | more: forall n. even n -> even (n + 2) *)

(*@ lemma four: even 4 *)
(*@ lemma parity: forall n. even n -> n >= 0 && n mod 2 = 0 *)

(*@ inductive liar (n: integer) = | lie: not (liar 0) -> liar 0 (* ERROR "not strictly positive" *) *)

let[@trusted] magic (x : int) : int = Obj.magic x
(*@ r = magic x
      ensures r > x *)

let trusts () = magic 1
(*@ r = trusts ()
      ensures r > 1 *)

(*@ lemma three: even 3 (* OPEN lemma *) *)

type tagged = { shown : int; tag : int [@ghost] }

let same_tagged (a : tagged) b = a = b (* ERROR "ghost fields" *)

(*@ function impossible (x: integer) : integer (* WARNING "contradictory" *) *)
(*@ ensures result > x && result < x *)
