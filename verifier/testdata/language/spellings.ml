(* What files written for other GOSPEL tools say in their own way. *)

[@@@gospel "function twice (x: integer) : integer = 2 * x" [@@gospel "ensures result = x + x"] [@@ocaml.doc "Doubles."]]
[@@@gospel "function same (x: integer) : integer = x" [@@gospel "ensures result > x"]] (* OPEN postcondition *)
(*@ lemma marked: [@note] true *)

(*@ function rec total (l: int list) : integer = match l with Nil -> 0 | Cons x rest -> x + total rest *)
let push (x : int) l = x :: l
(*@ r = push x l ensures r = Cons x l && r <> List.Nil && total r = x + total l *)
let keep (_ : int) (l : int list) = l
(*@ r = keep x l ensures r = Cons (x, l) *) (* REFUTED postcondition *)
let none () : int list = []
(*@ r = none () ensures r = Nil *)
type own = Nil | Cons of int * own
let single x = Cons (x, Nil)
(*@ r = single x ensures r = Cons x Nil *)

(* Record patterns in a header. *)
type point = { x : int; y : int }
let flip p = { x = p.y; y = p.x }
(*@ { x = a; y = b } = flip { x; y } ensures a = y && b = x *)
let first p = p.x
(*@ r = first { y = b; _ } ensures r = b *) (* REFUTED postcondition *)
type cell = { mutable n : int }
let bump c = c.n <- c.n + 1; c.n
(*@ r = bump { n } ensures r = n + 1 *)
let bumped c = c.n <- c.n + 1; c.n
(*@ r = bumped { n } ensures r = n *) (* REFUTED postcondition *)

(* A header's names, inside the body. They hide nothing. *)
let count (lo, hi) ~step =
  let i = ref lo in
  while !i < hi do
    (*@ invariant !i <= high + by && low <= !i variant high - !i *)
    i := !i + step
  done;
  !i
(*@ r = count (low, high) ~step:by requires low <= high && by > 0 ensures r <= high + by *)
let swapped a b = (*@ assert a < b *) b - a
(*@ r = swapped b a requires b < a *)
let other (a : int) (b : int) = (*@ assert second < first *) b - a (* REFUTED assertion *)
(*@ r = other first second requires first < second *)

let early (c : int ref) = !c
(*@ r = early c requires old !c > 0 ensures r > 0 *) (* WARNING "changes nothing" *)

(* Checks that an access makes. *)
let swap (a : int array) i j = let v = a.(i) in a.(i) <- a.(j); a.(j) <- v
(*@ swap a i j checks 0 <= i < Array.length a && 0 <= j < Array.length a ensures a.(j) = old a.(i) *)
let letter s i = s.[i]
(*@ c = letter s i checks 0 <= i < String.length s *)
let pick a i = a.(i)
(*@ r = pick a i checks 0 <= i < Array.length a ensures r = a.(i) *)
let unchecked (a : int array) i = Array.unsafe_get a i (* REFUTED bounds *)
(*@ r = unchecked a i checks 0 <= i < Array.length a *)
let too_few (a : int array) i = a.(i)
(*@ r = too_few a i checks i < Array.length a *) (* REFUTED exceptional-postcondition *)
let too_many (a : int array) i = a.(i)
(*@ r = too_many a i checks 1 <= i < Array.length a *) (* REFUTED postcondition *)
let too_late (a : int array) calls i = incr calls; a.(i)
(*@ r = too_late a calls i checks 0 <= i < Array.length a *) (* OPEN exceptional-postcondition *)
let caught (a : int array) i = try a.(i) with Invalid_argument _ -> 0
(*@ r = caught a i checks 0 <= i < Array.length a *) (* REFUTED postcondition *)
module Row : sig
  val at : 'a array -> int -> 'a
  (*@ r = at a i checks 0 <= i < Array.length a ensures r = a.(i) *)
end = struct let at a i = a.(i) end

(* A val whose contract fixes its result. *)
module type KEY = sig
  type t
  val equal : t -> t -> bool
  (*@ b = equal x y ensures b <-> x = y *)
  val half : int -> int
  (*@ r = half n requires n >= 0 ensures r >= 0 && r = n / 2 *)
  val pair : 'a -> 'a list
  (*@ r = pair x ensures r = [x; x] *)
end
module Keys (K : KEY) = struct
  let same x = K.equal x x
  (*@ b = same x ensures b = K.equal x x *)
  (*@ lemma inside: K.half 4 = 2 && K.pair true = [true; true] *)
  (*@ lemma outside: K.half (-4) = -2 *) (* OPEN lemma *)
end
module Ints = Keys (struct
  type t = int
  let equal (x : int) y = x = y
  let half n = n / 2
  let pair x = [ x; x ]
end)
