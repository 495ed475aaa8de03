(* Invariants that only a signature states, of a type that cannot carry one. *)

module type POSITIVE = sig
  type t (*@ model n : integer invariant n > 0 *)
  type both = { low : t; high : t option }
  val one : t
  val next : t -> t
  val share : int -> t -> int
  (*@ q = share total p ensures q = total / p.n *)
  val several : t -> t list * both
  val largest : t list -> t
  (*@ r = largest l *)
end
module Positive : POSITIVE = struct
  type t = int
  type both = { low : t; high : t option }
  let one = 1
  let next p = p + 1
  let share total p = total / p
  let several p = ([ p; p + 1 ], { low = p; high = Some (p + 2) })
  let largest l = match l with [] -> 1 | p :: _ -> p
end

let use p = Positive.share 10 (Positive.next p)
(*@ r = use p *)
let bare p = Positive.share 10 p
let twice p = bare p + bare (Positive.next p)
let start () = Positive.next Positive.one
(*@ r = start () ensures r.Positive.n >= 1 *)
(*@ lemma every: forall p: Positive.t. p.Positive.n <> 0 *)
module Some (_ : sig end) = struct (*@ lemma none: exists p: Positive.t. p.Positive.n = 0 *) end (* REFUTED lemma *)
module Client (P : POSITIVE) = struct
  let divide p = P.share 6 p
  (*@ q = divide p ensures q = 6 / p.P.n *)
end
module Applied = Client (Positive)
module Again : POSITIVE = Positive

module Leaks : sig
  type t (*@ model n : integer
             invariant n > 0 (* REFUTED postcondition *) *)
  val zero : unit -> t
end = struct type t = int let zero () = 0 end

module Constant : sig
  type t (*@ model n : integer
             invariant n > 0 (* REFUTED postcondition *) *)
  val zero : t
end = struct type t = int let zero = 0 end

module Inside : sig
  type t (*@ model n : integer
             invariant n > 0 (* REFUTED postcondition *) *)
  val all : unit -> (int * t option) list
end = struct type t = int let all () = [ (1, Some 1); (1, Some 0) ] end

module Written : sig
  type t (*@ mutable model n : integer
             invariant n > 0 (* REFUTED postcondition *) *)
  val lower : t -> unit
  (*@ lower c modifies c *)
end = struct type t = int ref let lower c = decr c end

module Raising : sig
  type t (*@ mutable model n : integer
             invariant n > 0 (* REFUTED exceptional-postcondition *) *)
  val lower : t -> unit
  (*@ lower c modifies c raises Exit *)
end = struct type t = int ref let lower c = c := 0; raise Exit end

module Cells : sig
  type t (*@ model n : integer
             invariant n > 0 (* REFUTED postcondition *) *)
  val clear : t array -> unit
  (*@ clear a requires Array.length a > 0 modifies a *)
end = struct type t = int let clear a = a.(0) <- 0 end

module Private : sig
  type t = private int (*@ with p invariant p > 0 (* REFUTED postcondition *) *)
  val make : int -> t
  (*@ r = make n requires n >= 0 *)
end = struct type t = int let make n = n end

(* Where no clause can name what leaves, the invariant must hold of every value.
   Each is a functor, so that its false goal does not help the next. *)
module Callback (_ : sig end) : sig
  type t (*@ model n : integer invariant n > 0 *) (* REFUTED refinement *)
  val give : (t -> int) -> int (* WARNING "may leave the module" *)
end = struct type t = int let give f = f 0 end

module Closure (_ : sig end) : sig
  type t (*@ model n : integer invariant n > 0 *) (* REFUTED refinement *)
  val later : int -> (unit -> t) option (* WARNING "may leave the module" *)
end = struct type t = int let later n = Some (fun () -> n) end

module Thrown (_ : sig end) : sig
  type t (*@ model n : integer invariant n > 0 *) (* REFUTED refinement *)
  exception Found of t (* WARNING "may leave the module" *)
end = struct type t = int exception Found of t end

module Tree (_ : sig end) : sig
  type t (*@ model n : integer invariant n > 0 *) (* REFUTED refinement *)
  type tree = Leaf | Node of tree * t
  val make : unit -> tree (* WARNING "may leave the module" *)
end = struct
  type t = int
  type tree = Leaf | Node of tree * t
  let make () = Node (Node (Leaf, 0), 1)
end

module Functor (_ : sig end) : sig
  type t (*@ model n : integer invariant n > 0 *) (* REFUTED refinement *)
  module Feed (X : sig val eat : t -> unit end) : sig end (* WARNING "may leave the module" *)
end = struct
  type t = int
  module Feed (X : sig val eat : t -> unit end) = struct let () = X.eat 0 end
end

module Always : sig
  type t (*@ model size : integer invariant size >= 0 *)
  val give : (t -> int) -> int (* WARNING "may leave the module" *)
end = struct
  type t = int list
  (*@ function size (l: t) : integer = List.length l *)
  let give f = f []
end

(* A container that Drover cannot see into may pass on what is put there. *)
module Sink (X : sig type 'a sink val put : 'a sink -> 'a -> int (*@ r = put s x *) end) : sig
  type t (*@ model n : integer invariant n > 0 *) (* REFUTED refinement *)
  val give : t X.sink -> int (* WARNING "may leave the module" *)
end = struct type t = int let give s = X.put s 0 end

module Unread (_ : sig end) : sig
  type t (*@ model n : integer invariant n > 0 *) (* REFUTED refinement *)
  type 'a same = 'a constraint 'a = t
  val zero : 'a same (* WARNING "may leave the module" *)
end = struct
  type t = int
  type 'a same = 'a constraint 'a = int
  let zero = 0
end

(* An invariant that every value meets restricts nothing. *)
module Lists : sig
  type t (*@ model size : integer invariant size >= 0 *)
  val grow : t -> t
  (*@ r = grow l *)
end = struct
  type t = int list
  (*@ function size (l: t) : integer = List.length l *)
  let grow l = 0 :: l
end
let stored = [ Lists.grow ]
type lists = End | More of Lists.t * lists
(*@ lemma all_lists: forall l: lists. l = l *) (* WARNING "cannot be kept to valid values" *)

module Partial : sig
  type t (*@ model size : integer invariant size >= 0 *)
  val rest : t -> t (* WARNING "may leave the module" *)
end = struct
  type t = int list
  (*@ function size (l: t) : integer = List.length l *)
  let rest l = match l with [] -> raise Not_found | _ :: r -> r
end

module General : sig
  type t (*@ model size : integer invariant size >= 0 *)
  val same : t -> t (* WARNING "may leave the module" *)
end = struct
  type t = int list
  (*@ function size (l: t) : integer = List.length l *)
  let same l = l
  (*@ r = same l ensures r = l *)
end
let unchanged l = General.same l
(*@ r = unchanged l ensures r = l *)

module Stored (_ : sig end) = struct
  module P : sig
    type t (*@ model n : integer
               invariant n > 0 (* OPEN precondition *) *)
    val inverse : t -> int
    (*@ r = inverse p *)
  end = struct type t = int let inverse p = 1 / p end
  let stored () = [ P.inverse ]
  (*@ r = stored () *)
end

module Ranging (_ : sig end) = struct
  module P : sig
    type t (*@ model n : integer invariant n > 0 *) (* REFUTED refinement *)
  end = struct type t = int end
  type chain = Last | Link of P.t * chain
  (*@ lemma chains: forall c: chain. c = c *) (* WARNING "cannot be kept to valid values" *)
end

module Raises (_ : sig end) : sig
  type t (*@ model n : integer invariant n > 0 *) (* REFUTED refinement *)
  val make : int -> t (* WARNING "may leave the module" *)
end = struct type t = int let make n = if n < 0 then raise Exit else n end
