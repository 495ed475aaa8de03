(* Each rule of the gate, beside a definition that keeps it. *)

(*@ predicate both_empty (n: integer) = [] = [] && n = n *)
(*@ lemma harmless: both_empty 0 *)

(*@ predicate small (n: integer) = forall a b: 'a. a = b (* ERROR "has a stray type variable" *) *)

(*@ inductive even (n: integer) = zero: even 0 | step: forall n. even n -> even (n + 2) *)
(*@ inductive liar (n: integer) = only: forall n. not (liar n) -> liar n (* ERROR "is not monotone" *) *)

(*@ function rec loop (n: integer) : integer = loop n + 1 (* ERROR "is circular" *) *)
(*@ requires loop n > 0 *)

let[@ghost] [@logic] rec size l = match l with [] -> 0 | _ :: r -> 1 + (size r [@pure])
let[@ghost] [@logic] rec flip (x : int) : bool = not (flip x [@pure]) (* ERROR "may not terminate" *)

type left = Stop | Left of right
(*@ with self invariant forall r: right. Left r <> self (* ERROR "is circular" *) *)
and right = Right of left
let stop () : left list = []
let first (l : left) = 0

(*@ predicate single (u: 'a list) = forall x y: 'a. x = y *)
(*@ predicate p (n: integer) = single ([] : 'a list) (* ERROR "has a stray type variable" *)
    and q (u: 'a list) = p 0 *)

(* The logic may apply a function to a value that breaks its invariant. *)
type natural = { v : int }
(*@ invariant v >= 0 *)

let[@logic] rec above (n : int) : natural -> bool = let m = n - 1 in fun y -> m < 0 || y.v > m && above m y
(*@ r = above n variant n *)

let[@logic] rec liar_below (n : int) : natural -> bool = let m = n in fun y -> y.v >= 0 || not (liar_below m y)
(*@ r = liar_below n variant n (* OPEN termination *) *)
