(* Ways around what is assumed of shared records: hidden invariants, valid fields, and quantifiers. *)

let global = ref (ref 0)

(* No second path may lead to the owned data that a hidden invariant reads. *)
module Counter : sig
  type t
  type sealed = private t

  val copying : int ref -> t
  val keeping : int ref -> t (* ERROR "leaves another way to write" *)
  val doubling : int -> t (* ERROR "leaves another way to write" *)
  val total : t -> int ref (* ERROR "leaves another way to write" *)
  val publish : t -> unit (* ERROR "leaves another way to write" *)
  val spare : t -> int ref
  val take : t -> int ref
  val broken : unit -> sealed (* ERROR "mention it nowhere else" *)
end = struct
  type link = { mutable count : int }
  (*@ shared *)

  type t = { link : link; mutable total : int ref; mutable spare : int ref }
  (*@ invariant link.count = !total *)

  type sealed = t

  let copying r = { link = { count = !r }; total = ref !r; spare = r }
  let keeping r = { link = { count = !r }; total = r; spare = ref 0 }
  let doubling n = let r = ref n in { link = { count = n }; total = r; spare = r }
  let total t = t.total
  let publish t = global := t.total
  let spare t = t.spare
  let take t = let r = t.total in t.total <- ref !r; r
  let broken () = { link = { count = 1 }; total = ref 0; spare = ref 0 }
end

(* The logic has records whose fields have no valid value. *)
type never = { z : int }
(*@ invariant z * z < 0 *)

type hollow = { mutable inside : never }
(*@ shared *)

(*@ function some_hollow : hollow *)

let inside h = h.inside.z
(*@ ensures false *)

let[@ghost] conjured () = inside some_hollow (* OPEN type-invariant *)

let[@lemma] no_hollow (h : hollow) = ignore (inside h)
(*@ ensures false *)

let after_lemma () = 0
(*@ ensures result = 1 (* REFUTED postcondition *) *)

type positive = { p : int }
(*@ invariant p > 0 *)

type full = { mutable held : positive }
(*@ shared *)

let[@ghost] through_logic (f : full) = Sequence.get (Sequence.singleton f) 0

let made () = let f = { held = { p = 1 } } in let[@ghost] _same = Sequence.get (Sequence.singleton f) 0 in f

type 'a box = { mutable note : 'a [@ghost] }
(*@ shared *)

(*@ function any : 'a *)

let spoil (b : 'a box) = b.note <- any
let plain (b : int box) = spoil b
let narrow (b : positive box) = spoil b (* ERROR "may put them in the shared field note" *)

(* A quantifier covers the records that are still to be made. *)
type cell = { mutable n : int }
(*@ shared *)

let listed (all : cell list) = { n = 0 }
(*@ r = listed all
      requires forall c: cell. List.mem c all (* WARNING "contradictory" *) *)

let among (a : cell) (b : cell) = { n = 0 }
(*@ r = among a b
      requires forall c: cell. c = a || c = b (* WARNING "contradictory" *) *)

let bounded (all : cell list) = { n = 0 }
(*@ r = bounded all
      requires forall c: cell. List.mem c all -> c.n > 0 *)

type keyed = { key : int; mutable next : keyed option }

let zero () = { key = 0; next = None }
(*@ r = zero ()
      requires forall c: keyed. c.key > 0 (* WARNING "contradictory" *) *)

type registry = { cells : cell list }
(*@ invariant forall c: cell. List.mem c cells (* WARNING "contradictory" *) *)

let registered (_ : registry) = { n = 0 }
