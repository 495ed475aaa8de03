(* Code means what it means to OCaml, whatever the specifications declare. *)

module GhostOpen = struct
  module N = struct let v = 1 end
  module M = struct
    module N = struct let v = 2 end
    module List = struct let length _ = 7 (*@ r = length l ensures r = 7 *) end
    module Array = struct let get _ _ = 7 (*@ r = get a i ensures r = 7 *) end
    exception Not_found
    type order = Second | First
  end
  type order = First | Second
  (*@ open M *)
  let right () = N.v + List.length [] + [| 1 |].(0)
  (*@ r = right () ensures r = 2 *)
  let wrong () = N.v
  (*@ r = wrong () ensures r = 2 *) (* REFUTED postcondition *)
  let caught () = try raise Stdlib.Not_found with Not_found -> ()
  let first () = First
  let same (o : order) = o = first ()
end

module GhostType = struct
  type t = { v : int }
  (*@ invariant v >= 0 *) (* REFUTED type-invariant *)
  (*@ type u = { v : int } *)
  let make () = { v = -1 }
  (*@ type t = bool *)
  type holder = { real : int; seen : t [@ghost] }
  let hold t = { real = t.v; seen = t }
end

module GhostVal = struct
  let one () = 1
  (*@ r = one () ensures r = 1 *)
  (*@ val one : unit -> int *)
  (*@ r = one () ensures r = 2 *)
  let right () = one ()
  (*@ r = right () ensures r = 1 *)
end

module Model = struct
  type cell = { size : int }
  type t = { length : int }
  (*@ function size (x: t) : integer = x.length *)
  type u = t
  (*@ model size : integer *)
  let get c = c.size
  (*@ r = get c ensures r = c.size *)
end

(* Ghost code may mention what OCaml does not know at all. *)
module Fallback = struct
  (*@ type colour = Red | Black *)
  (*@ function double (n: integer) : integer = 2 * n *)
  type t = { n : int; colour : colour [@ghost]; twice : int [@ghost] }
  let make n = { n; colour = Red; twice = double n }
  (*@ r = make n ensures r.twice = 2 * n *)
end

module Literals = struct
  type t = A | ()
  let wrong x = match x with () -> 0 | _ -> 1
  (*@ r = wrong x ensures r = 0 *) (* REFUTED postcondition *)
  type truth = true | false | Maybe
  let sure x = match x with true -> 1 | false -> 1 | Maybe -> 0
  (*@ r = sure x ensures r = 0 <-> x = Maybe *)
  let by_type n = if true then n else 0
  (*@ r = by_type n ensures r = n *)
  type pile = [] | ( :: ) of int * pile
  (*@ function top (p: pile) : integer = match p with [] -> 0 | x :: _ -> x *)
  let two n = [ n; 2 ]
  (*@ r = two n ensures top r = n *)
  let second = function [ _; y ] -> y | _ -> 0
  let right n = second (two 1) + List.length [ n ] - second (two 1)
  let list n = List.(length [ n; n ])
  (*@ r = list n ensures r = 2 *)
end

module Opens = struct
  module List = struct let length _ = 5 (*@ r = length l ensures r = 5 *) end
  let ( + ) a b = a - b
  (*@ r = ( + ) a b ensures r = a - b *)
  let succ n = n
  let right () = Stdlib.(List.length [] + succ 1)
  (*@ r = right () ensures r = 2 *)
  let old_name () = Pervasives.(1 + 1)
  (*@ r = old_name () ensures r = 2 *)
  module Again = struct include Stdlib end
  let wrong () = Again.(List.length [])
  (*@ r = wrong () ensures r = 5 *) (* REFUTED postcondition *)

  type maybe = None | Some of int
  let option n = Option.(get (Some n))
  (*@ r = option n ensures r = n *)

  exception Break
  let stop () = raise Break (*@ raises Break *)
  let in_pattern () = try stop () with Sys.(Break) -> () (* ERROR "Sys.Break is not specified" *)
  let unknown () = try stop () with Lazy.(Break) -> () (* ERROR "Lazy is not specified" *)

  let is_empty _ = false
  let newer () = Stdlib.List.(is_empty []) (* ERROR "depends on the version of OCaml" *)
  let qualified () = Stdlib.List.is_empty []
end

module type WIDER = sig include Set.S end

module OfSignature (S : WIDER) = struct
  let to_seq _ = 0
  open S
  let test s = to_seq s (* ERROR "Set.S.to_seq is not specified" *)
end

module Known = struct let a = 1 let b = 2 end
module type HOLDS = sig module X : sig val a : int end end

module WithModule (P : HOLDS with module X = Known) = struct
  let b = 0
  open P.X
  let test () = b (* ERROR "with module" *)
end

module type TYPED = sig type t end
module type REMOVED = TYPED (*@ with type t := int *) (* ERROR "cannot remove the type" *)

module Hidden : sig
  exception Stop
  val run : unit -> unit
  (*@ run () raises Stop *)
end = struct
  exception Stop
  let run () = raise Stop
  type t = Stop
end

module Choices = struct
  module Up = struct type t = A | B end
  module Down = struct type t = B | A end
  open Up
  open Down
  let by_type (x : Up.t) = match x with A -> 0 | B -> 1
  (*@ r = by_type x ensures r = 0 <-> x = Up.A *)
  let by_order () = Up.(A) = Down.(B) (* ERROR "cannot tell whether OCaml takes this B" *)
  let generalised () =
    match [] with l -> ignore (Up.A :: l); l = [ B ] (* ERROR "cannot tell whether OCaml takes this B" *)
end
