(* Models, and logic symbols, that a module does not provide by name. *)

module Itself : sig
  type 'a t (*@ model items : 'a sequence *)
  val empty : 'a t (*@ ensures Sequence.length empty.items = 0 *)
  val add : 'a -> 'a t -> 'a t
  (*@ r = add x s ensures Sequence.length r.items = Sequence.length s.items + 1 *)
end = struct
  type 'a t = 'a list
  let empty = []
  let add x s = x :: s
end

module Counter : sig
  type t (*@ mutable model count : integer *)
  val tick : t -> unit
  (*@ tick c modifies c ensures c.count = old c.count + 1 *)
  val skip : t -> unit
  (*@ skip c modifies c ensures c.count = old c.count + 1 *) (* REFUTED postcondition *)
end = struct
  type t = int ref
  let tick c = incr c
  let skip c = c := !c + 2
end

module Doubled : sig
  type t (*@ mutable model contents : integer *)
  val tick : t -> unit
  (*@ tick c modifies c ensures c.contents = old c.contents + 2 *)
end = struct
  type t = int ref
  (*@ function contents (c: t) : integer = 2 * !c *)
  let tick c = incr c
end

module Partly : sig
  type t
  (*@ model left : integer
      model right : integer (* ERROR "Nothing provides the model right" *) *)
  val make : int -> t
  (*@ r = make n ensures r.left = n *)
  val other : t -> int
  (*@ n = other p ensures n = p.right *) (* ERROR "depends on the model right" *)
end = struct
  type t = int
  (*@ function left (p: t) : integer = p *)
  let make n = n
  let other p = p
end
let still_checked () = Partly.make 1
(*@ r = still_checked () ensures r.Partly.left = 2 *) (* REFUTED postcondition *)
let dependent p = Partly.other p (* ERROR "depends on other" *)

module Sums : sig
  (*@ function sum (n: integer) : integer *)
  (*@ axiom none: sum 0 = 0 *)
  (*@ axiom more: forall n. n > 0 -> sum n = n + sum (n - 1) *)
  (*@ lemma claimed: sum 1 = 2 *) (* OPEN refinement *)
  val upto : int -> int
  (*@ r = upto n requires n >= 0 ensures r = sum n *)
  val wrong : int -> int
  (*@ r = wrong n requires n >= 0 ensures r = sum n *) (* OPEN postcondition *)
end = struct
  let rec upto n = if n = 0 then 0 else n + upto (n - 1)
  (*@ variant n *)
  let wrong n = n
end

module Claims : sig
  (*@ function size (n: integer) : integer *)
  (*@ axiom positive: forall n. size n > 0 *)
  val measure : int -> int [@@logic]
  (*@ axiom about_code: forall n. measure n = size n *) (* OPEN refinement *)
end = struct let[@logic] measure (n : int) = 0 end
