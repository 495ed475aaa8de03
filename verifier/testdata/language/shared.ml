(* Shared records: aliasing, cycles, frames and freshness. *)

type counter = { mutable n : int }
(*@ shared *)

let set_both a b = a.n <- 1; b.n <- 2
(*@ set_both a b
      modifies a.n, b.n
      ensures b.n = 2 && (a <> b -> a.n = 1) *)

let takes_them_apart a b = a.n <- 1; b.n <- 2
(*@ takes_them_apart a b
      ensures a.n = 1 (* REFUTED postcondition *) *)

let same () = let a = { n = 0 } in set_both a a; a.n
(*@ r = same ()
      ensures r = 2
      ensures r = 1 (* REFUTED postcondition *) *)

let apart a other = let b = { n = 0 } in set_both a b; (a.n, other.n)
(*@ x, y = apart a other
      requires a <> other
      ensures x = 1 && y = old other.n *)

let unlisted a b = b.n <- a.n (* REFUTED frame *)
(*@ unlisted a b
      modifies a.n *)

let passes_on a b = set_both a b (* REFUTED frame *)
(*@ passes_on a b
      modifies a *)

let anything a = a.n <- 0
(*@ anything a *)

let unframed a = anything a (* OPEN frame *)
(*@ unframed a
      modifies a *)

let make () = { n = 0 }
(*@ r = make ()
      ensures fresh r && r.n = 0 *)

let stale a : counter = a
(*@ r = stale a
      ensures fresh r (* REFUTED postcondition *) *)

let two (a : counter) = let b = make () in let c = make () in a != b && b != c && a.n = a.n
(*@ r = two a
      ensures r && a.n = old a.n *)

let clears l other = List.iter (fun c -> c.n <- 0) l; other.n
(*@ r = clears l other
      requires not (List.mem other l)
      modifies l.n
      ensures r = old other.n *)

let structural (a : counter) b = a = b (* ERROR "comparing shared records" *)
let keeps a = Some (fun () -> a.n) (* ERROR "reads the mutable" *)
let in_any_order a b = (a.n <- 1; 0) + b.n
(*@ r = in_any_order a b
      ensures r = old b.n (* OPEN postcondition *) *)

let ghostly a = let[@ghost] () = a.n <- 1 in () (* ERROR "Ghost" *)

(*@ predicate positive (c: counter) = c.n > 0 *)
(*@ lemma nonzero: forall c. positive c -> c.n <> 0 *)

let spoils a b = b.n <- 0
(*@ spoils a b
      requires positive a
      ensures a <> b -> positive a
      ensures positive a (* REFUTED postcondition *) *)

(* A type that reaches itself through a mutable field is shared without a mark. *)
type chain = Nil | Link of { mutable next : chain }

let knot () =
  let c = Link { next = Nil } in
  (match c with Link l -> l.next <- c | Nil -> ());
  match c with Link { next } -> next == c | Nil -> false
(*@ r = knot ()
      ensures r *)

let rec length c = match c with Nil -> 0 | Link l -> 1 + length l.next (* OPEN termination *)

(*@ function rec size (c: chain) : integer = match c with Nil -> 0 | Link { next } -> 1 + size next (* OPEN termination *) *)

type 'a box = { mutable item : 'a }
(*@ shared *)

let generic (a : 'a box) (b : 'b box) x = let before = b.item in a.item <- x; (before, b.item)
(*@ x, y = generic a b v
      ensures x = y (* REFUTED postcondition *) *)

let distinct_types (a : int box) (b : bool box) = a.item <- 1
(*@ distinct_types a b
      ensures b.item = old b.item *)

let owned () = { item = ref 0 } (* ERROR "would hold owned mutable data" *)

(* An invariant that reads shared data is a contract, which a signature can hide. *)
module Tally : sig
  type t
  (*@ mutable model total : int *)

  val create : unit -> t
  (*@ t = create ()
        ensures t.total = 0 *)

  val bump : t -> unit
  (*@ bump t
        modifies t
        ensures t.total = old t.total + 1 *)

  val read : t -> int
  (*@ r = read t
        ensures r = t.total *)
end = struct
  type cell = { mutable count : int }
  (*@ shared *)

  type t = { cell : cell; mutable total : int [@ghost] }
  (*@ invariant cell.count = total *)

  let create () = { cell = { count = 0 }; total = 0 }
  let bump t = t.cell.count <- t.cell.count + 1; t.total <- t.total + 1
  let read t = t.cell.count
end

let tallies () =
  let a = Tally.create () in
  let b = Tally.create () in
  Tally.bump a;
  Tally.read a - Tally.read b
(*@ r = tallies ()
      ensures r = 1 *)

module Leaky : sig
  type t
  type handle

  val handle : t -> handle (* ERROR "nothing else in the type" *)
  val twin : t -> t (* ERROR "must take one or return one" *)
  val break : t -> unit
end = struct
  type handle = { mutable count : int }
  (*@ shared *)

  type t = { cell : handle; mutable total : int }
  (*@ invariant cell.count = total (* REFUTED postcondition *) *)

  let handle t = t.cell
  let twin t = { t with total = t.total }
  let break t = t.cell.count <- t.total + 1
end

module Common : sig
  type t

  val create : unit -> t (* ERROR "the constant only may not hold" *)
end = struct
  type cell = { mutable count : int }
  (*@ shared *)

  type t = { cell : cell; mutable total : int }
  (*@ invariant cell.count = total *)

  let only = { count = 0 }
  let create () = only.count <- 0; { cell = only; total = 0 }
end
