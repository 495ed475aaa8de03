module type COUNTER = sig
  type t
  (*@ mutable model count : integer
      mutable model name : string *)

  val make : unit -> t
  (*@ c = make ()
        ensures c.count = 0 *)

  val bump : t -> unit
  (*@ bump c
        modifies c.count (* REFUTED postcondition *)
        ensures c.count = old c.count + 1 *)
end

module Good : COUNTER = struct
  type t = { mutable ticks : int; mutable name : string }
  (*@ function count (c: t) : integer = c.ticks *)
  let make () = { ticks = 0; name = "" }
  let bump c = c.ticks <- c.ticks + 1
end

module Renames : COUNTER = struct
  type t = { mutable count : int; mutable name : string }
  let make () = { count = 0; name = "" }
  let bump c = c.count <- c.count + 1; c.name <- "changed"
end

module Twice (C : COUNTER) = struct
  let two () = let c = C.make () in C.bump c; C.bump c; c
  (*@ c = two ()
        ensures c.C.count = 2 *)
end

module T = Twice (Good)

let client () = let open Good in let c = T.two () in bump c; c
(*@ c = client ()
      ensures c.count = 3 *)

module type SOURCE = sig val next : unit -> int end

module Difference (S : SOURCE) = struct
  let get () = S.next ()
end

module Stateful = struct
  let n = ref 0
  let next () = incr n; !n (* ERROR "does not list under modifies" *)
end

module Raising = struct let next () : int = raise Exit (* OPEN refinement *) end
module D = Difference (Stateful)
module E = Difference (Raising)

module type ELEMENT = sig type t end

module Same (X : ELEMENT) = struct
  let same (x : X.t) = x = x
  (*@ b = same x
        ensures b (* OPEN postcondition *) *)
end

module Floats = Same (struct type t = float end)

module Base = struct
  let one = 1
  (*@ function unit_value : integer = 1 *)
end

module Extended = struct
  include Base
  let two = one + one
end

(*@ open Extended *)
(*@ lemma included: two = 2 * unit_value *)

module Needs_more : sig
  val root : int -> int
  (*@ r = root n *)
end = struct
  let root n = 100 / n
  (*@ r = root n
        requires n > 0 (* OPEN refinement *) *)
end

module Hidden_state : sig
  val fresh : unit -> int
end = struct
  let n = ref 0
  let fresh () = incr n; !n
end

let not_a_function () = let a = Hidden_state.fresh () in let b = Hidden_state.fresh () in a = b
(*@ r = not_a_function ()
      ensures r (* REFUTED postcondition *) *)

module Ints = Set.Make (Int)
module Names = Map.Make (String)
module Parity = Set.Make (struct type t = int let compare a b = compare (a mod 2) (b mod 2) end)

let sets x y = Ints.mem y (Ints.add x Ints.empty)
(*@ b = sets x y
      ensures b <-> x = y *)

let coarse_sets x y = Parity.mem y (Parity.singleton x)
(*@ b = coarse_sets x y
      ensures b -> x = y (* OPEN postcondition *) *)

let maps m = Names.find "a" (Names.add "b" 2 (Names.add "a" 1 m))
(*@ r = maps m
      ensures r = 1 *)

module No_order = Set.Make (struct type t = int let compare _ _ = 1 end) (* REFUTED refinement *)

(* A signature's assumptions cover only the uses that go through it. *)

module type POSITIVE = sig val n : int (*@ axiom positive : n > 0 *) end

module Inverse (X : sig val n : int end) = struct let f () = 1 / X.n end (* REFUTED division *)
module Guarded : functor (X : POSITIVE) -> sig val f : unit -> int end = Inverse

module Both : sig
  module Safe : functor (X : POSITIVE) -> sig end
  module Unsafe : functor (X : sig val n : int end) -> sig end
end = struct
  module Safe (X : sig val n : int end) = struct let f () = 1 / X.n end (* REFUTED division *)
  module Unsafe = Safe
end

(* A type under modifies is mutable, behind an abbreviation or in a list too. *)
module Listed (X : sig
  type t
  (*@ function size (x: t) : integer *)

  type u
  (*@ function count (x: u) : integer *)

  type v = u

  val grow : t list -> unit
  (*@ grow l
        modifies l
        ensures  size (List.hd l) = old (size (List.hd l)) + 1 *)

  val tick : v -> unit
  (*@ tick x
        modifies x
        ensures  count x = old (count x) + 1 *)
end) = struct
  let grown l = X.grow l; assert false (* OPEN assertion *)
  let ticked x = X.tick x; assert false (* OPEN assertion *)
end
