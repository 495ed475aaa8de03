(* Invariants through type variables. *)

type positive = { n : int }
(*@ invariant n > 0 *)

(*@ function any (x: integer) : 'a *)

type 'a box = { item : 'a; log : 'a sequence [@ghost] }

let honest x = { item = x; log = Sequence.singleton x }
let inventive x = { item = x; log = Sequence.singleton (any 0) }

let kept (p : positive) = (honest p).item.n
(*@ r = kept p
      ensures r > 0 *)

let invented (p : positive) = (inventive p).item.n (* OPEN type-invariant *)

let unconstrained () = (inventive 1).item

let always (f : 'a -> positive) = ()
(*@ always f
      ensures forall x. (f x).n > 0 *)

let narrowed () = always (fun (p : positive) -> p) (* OPEN type-invariant *)
let whole () = always (fun (_ : positive) -> { n = 1 })

(* A container without a model is valid as a function returns it, and no longer once its contents are written. *)
module Ints = Map.Make (Int)

type counter = { mutable count : int }
(*@ invariant count > 0 *)

let lookup (m : counter Ints.t) = match Ints.find_opt 0 m with None -> 1 | Some c -> c.count
(*@ r = lookup m
      ensures r > 0 *)

let untouched () = lookup (Ints.singleton 0 { count = 1 })

let spoilt () =
  let c = { count = 1 } in
  let m = Ints.singleton 0 c in
  c.count <- 0;
  lookup m (* OPEN type-invariant *)

(* A record that only makes mutable data holds none. *)
type 'a delayed = { force : unit -> 'a }

let made_later = { force = (fun () -> ref 1) }

let forces (d : int ref delayed) =
  let get () = !(d.force ()) + !(made_later.force ())
  (*@ r = get () *) in
  get ()
