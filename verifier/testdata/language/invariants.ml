type range = { lo : int; hi : int }
(*@ invariant lo <= hi (* REFUTED type-invariant *) *)

let make a b = { lo = a; hi = b }

type even = { half : int; whole : int }
(*@ invariant whole = 2 * half *)

let rec total = function [] -> 0 | e :: r -> e.whole + total r
(*@ r = total l
      ensures r mod 2 = 0 *)

(*@ lemma under_a_quantifier: forall e: even. e.whole mod 2 = 0 *)
(*@ lemma in_a_list: forall l: even list, e. List.mem e l -> e.whole = 2 * e.half *)

let in_an_array a i = a.(i).whole
(*@ r = in_an_array a i
      requires 0 <= i < Array.length a
      ensures r = 2 * a.(i).half *)

type account = { mutable balance : int }
(*@ with self invariant self.balance >= 0 *)

let deposit a n = a.balance <- a.balance + n
(*@ deposit a n
      requires n >= 0
      ensures a.balance = old a.balance + n *)

let broken_for_a_moment a = a.balance <- -1; a.balance <- 0

let kept_by_calls a n =
  for _ = 1 to n do deposit a 1 done;
  a.balance
(*@ r = kept_by_calls a n
      ensures r >= 0 *)

type gauge = { mutable level : int }
(*@ invariant level >= 0 (* REFUTED type-invariant *) *)

let read g = g.level
(*@ r = read g *)

let broken_at_a_call g = g.level <- -1; ignore (read g); g.level <- 0

type tank = { mutable fuel : int }
(*@ invariant fuel >= 0 (* OPEN type-invariant *) *)

let broken_by_an_exception t = t.fuel <- -1; raise Exit
let broken_by_a_loop t n = for i = 1 to n do t.fuel <- t.fuel + i done

type cell = { mutable size : int }
(*@ invariant size > 0 *)

let broken_inside cells = cells.(0).size <- 0 (* REFUTED type-invariant *)
(*@ broken_inside cells
      requires Array.length cells > 0 *)

let kept_inside cells i = cells.(i).size <- cells.(i).size + 1
(*@ kept_inside cells i
      requires 0 <= i < Array.length cells *)

type nothing = { n : int }
(*@ invariant n < n (* WARNING "contradictory" *) *)

let from_nothing x = x.n

let never x = x
(*@ r = never x
      requires x > 0 && x < 0 (* WARNING "contradictory" *) *)

(* A type variable, or a functor's abstract type, covers values that break an invariant too. *)

type natural = { value : int }
(*@ invariant value >= 0 *)

(*@ predicate everywhere (p : 'a -> bool) = forall x. p x *)

let generalise (p : 'a -> bool) = ()
(*@ generalise p
      requires forall x. p x (* OPEN precondition *)
      ensures  everywhere p *)

let of_all_values () = generalise (fun (x : natural) -> x.value = x.value)
let of_valid_values () = generalise (fun (x : natural) -> x.value >= 0)

module Pointwise (Y : sig end) (X : sig type t end) = struct
  (*@ lemma reflexive : forall x : X.t. x = x *)
  (*@ lemma equal : forall f g : X.t -> bool. (forall x. f x = g x) -> f = g *) (* OPEN lemma *)
end

module On_integers = Pointwise (struct end) (struct type t = int end)
module On_naturals = Pointwise (struct end) (struct type t = natural list end)

module Builds (X : sig type t = { value : int } end) = struct
  let minus_one () = { X.value = -1 }
end

module Naturals = struct
  type t = { value : int }
  (*@ invariant value >= 0 *) (* REFUTED type-invariant *)
end

module Breaks = Builds (Naturals)
