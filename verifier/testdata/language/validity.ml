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
