(* A functor's proof does not foresee mutable data, so an application that brings some is proved again. *)

module Cell = struct
  type t = int ref

  let make () = ref 0
  let[@logic] get r = !r
  let bump r = incr r
end

module Remember (X : sig type t val make : unit -> t val get : t -> int [@@logic] end) = struct
  let first = X.make ()
  let seen = X.get first
  let same () = assert (X.get first = seen) (* OPEN assertion *)
end

module Of_cells = Remember (Cell)
module Of_ints = Remember (struct type t = int let make () = 0 let[@logic] get (n : int) = n end)

module Bumps (X : sig
  type t

  val get : t -> int [@@logic]
  val bump : t -> unit
  (*@ bump x modifies x *)
end) = struct
  let unchanged x = let before = X.get x in X.bump x; X.get x = before
  (*@ r = unchanged x
        ensures r (* OPEN postcondition *) (* REFUTED postcondition *) *)
end

module Bumps_cells = Bumps (Cell)

module Inside (X : sig type t val touch : t ref -> unit (*@ touch r modifies r *) end) = struct
  let keeps x = X.touch (ref x)
  (*@ keeps x ensures x = old x *) (* REFUTED postcondition *)
end

module Replaces = Inside (struct type t = int ref let touch r = r := ref 1 end)
module Reaches_in = Inside (struct type t = int ref let touch r = incr !r end)

let outer = ref 0

module Writes (X : sig val c : int ref val d : int ref end) = struct
  let f () = X.c := 1; X.d := 2; outer := 3; !X.c
  (*@ r = f () ensures r = 1 *) (* REFUTED postcondition *)
end

module Apart = Writes (struct let c = ref 0 let d = ref 0 end)
module Twice = Writes (struct let c = ref 0 let d = c end)
module Outer = Writes (struct let c = outer let d = ref 0 end)

type void = |

(*@ lemma inhabited: exists x: void. true *) (* ERROR "without constructors" *)

(* An argument that takes its contract from the signature may still write only what that lists. *)
module Framed (X : sig val h : int ref -> unit (*@ h r ensures true *) end) = struct end
module Reads = Framed (struct let h r = ignore !r end)
module Oversteps = Framed (struct let h r = incr r end) (* ERROR "does not list under modifies" *)

module Later (X : sig type t val make : unit -> t val get : t -> int [@@logic] end) (Y : sig end) = struct
  let first = X.make ()
  let seen = X.get first
  let same () = assert (X.get first = seen) (* OPEN assertion *)
end

module Curried = Later (Cell) (struct end)

exception Own

module Catches (X : sig exception A end) (Y : sig exception B end) = struct
  let f n = try (if n then raise Exit else raise Y.B) with X.A -> 0 | Exit | Y.B -> 1
  (*@ r = f n ensures r = 1 *) (* REFUTED postcondition *)
end

module Distinct = Catches (struct exception A = Own end) (struct exception B end)
module Known = Catches (struct exception A = Exit end) (struct exception B end)
module Same = Catches (struct exception A = Own end) (struct exception B = Own end)

type positive = { mutable n : int }
(*@ invariant n > 0 *) (* OPEN type-invariant *)

let divisor = { n = 1 }

module Careless (X : sig val get : unit -> int end) = struct
  let run () =
    divisor.n <- 0;
    let r = X.get () in
    divisor.n <- 1;
    r
end

module Indifferent = Careless (struct let get () = 1 end)
module Counting = Careless (struct let get () = 1 / divisor.n end)

module Plain (X : sig val h : int -> int (*@ r = h n ensures true *) end) = struct end
module Refused_argument = Plain (struct let h n = `Tag n end) (* ERROR "polymorphic variants" *)

module Refused_contract : sig
  val f : int -> int (*@ r = f x ensures `Tag = 1 *) (* ERROR "polymorphic variants" *)
end = struct
  let f x = x
end
