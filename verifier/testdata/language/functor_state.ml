(* A functor's proof must not be applied to mutable data that it did not foresee. *)

module Cell = struct
  type t = int ref

  let make () = ref 0
  let[@logic] get r = !r
  let bump r = incr r
end

module Remember (X : sig type t val make : unit -> t end) = struct
  let none : X.t list = []
  let first = X.make () (* ERROR "takes first for a constant" *)
end

module Of_cells = Remember (Cell)
module Of_ints = Remember (struct type t = int let make () = 0 end)

module Default (X : sig type t val v : t end) = struct end (* ERROR "takes v for a constant" *)
module Of_a_cell = Default (struct type t = int ref let v = ref 0 end)

module Bumps (X : sig
  type t

  val get : t -> int [@@logic]
  val bump : t -> unit
  (*@ bump x modifies x *)
end) = struct
  let unchanged x = let before = X.get x in X.bump x; X.get x = before
  (*@ r = unchanged x
        ensures r (* OPEN postcondition *) *)
end

module Bumps_cells = Bumps (Cell)

module Inside (X : sig type t val touch : t ref -> unit (*@ touch r modifies r *) end) = struct end
module Replaces = Inside (struct type t = int ref let touch r = r := ref 1 end)
module Reaches_in = Inside (struct type t = int ref let touch r = incr !r end) (* ERROR "takes to be immutable" *)

let outer = ref 0

module Writes (X : sig val c : int ref val d : int ref end) = struct
  let f () = X.c := 1; X.d := 2; outer := 3; !X.c
  (*@ r = f () ensures r = 1 *)
end

module Apart = Writes (struct let c = ref 0 let d = ref 0 end)
module Twice = Writes (struct let c = ref 0 let d = c end) (* ERROR "may also reach" *)
module Outer = Writes (struct let c = outer let d = ref 0 end) (* ERROR "may also reach" *)

type void = |

(*@ lemma inhabited: exists x: void. true *) (* ERROR "without constructors" *)

(* An argument that takes its contract from the signature may still write only what that lists. *)
module Framed (X : sig val h : int ref -> unit (*@ h r ensures true *) end) = struct end
module Reads = Framed (struct let h r = ignore !r end)
module Oversteps = Framed (struct let h r = incr r end) (* ERROR "does not list under modifies" *)

module Later (X : sig type t val make : unit -> t end) (Y : sig end) = struct
  let first = X.make () (* ERROR "takes first for a constant" *)
end

module Curried = Later (Cell) (struct end)

exception Own

module Catches (X : sig exception A end) (Y : sig exception B end) = struct
  let f n = try (if n then raise Exit else raise Y.B) with X.A -> 0 | Exit | Y.B -> 1
  (*@ r = f n ensures r = 1 *)
end

module Distinct = Catches (struct exception A = Own end) (struct exception B end)
module Known = Catches (struct exception A = Exit end) (struct exception B end) (* ERROR "Exit by two names" *)
module Same = Catches (struct exception A = Own end) (struct exception B = Own end) (* ERROR "Own by two names" *)

type positive = { mutable n : int }
(*@ invariant n > 0 *)

let divisor = { n = 1 }

module Careless (X : sig val get : unit -> int end) = struct
  let run () =
    divisor.n <- 0;
    let r = X.get () in (* ERROR "broken the invariant of divisor" *)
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
