(* Shared records that are reached under another name, or through a type that does not name them. *)

type cell = { mutable n : int }
(*@ shared *)

(* To OCaml, two applications of a functor to one module give the same types. *)
module Make (X : sig end) = struct
  type tag = Tag

  type t = { mutable count : int }
  (*@ shared *)
end

module Empty = struct end
module Other = struct end
module Constant (X : sig end) = Make (Empty)
module Through (X : sig end) = Make (X)
module A = Make (Empty)
module B = Make (Empty)
module C = Through (Other)
module D = Constant (Other)

let again (a : A.t) (b : B.t) = a.A.count <- 0; b.B.count <- 1; assert (a.A.count = 0) (* ERROR "may be one type" *)
let inside (a : A.t) (d : D.t) = a.A.count <- 0; d.D.count <- 1; assert (a.A.count = 0) (* ERROR "may be one type" *)
let apart (a : A.t) (c : C.t) = a.A.count <- 0; c.C.count <- 1; assert (a.A.count = 0)
let reads (a : A.t) (b : B.t) = a.A.count + b.B.count

type 'a box = { item : 'a; mutable uses : int }
(*@ shared *)

let tagged (a : A.tag box) (b : B.tag box) = a.uses <- 0; b.uses <- 1; a.uses
(*@ r = tagged a b
      ensures r = 0 (* OPEN postcondition *) *)

(* A parameter's record may be any earlier one with its fields. *)
module Given (X : sig
  type t = { mutable n : int }
  (*@ shared *)
end) = struct
  let earlier (a : cell) (b : X.t) = a.n <- 0; b.X.n <- 1; assert (a.n = 0) (* ERROR "may be one type" *)

  type own = { mutable n : int }
  (*@ shared *)

  let later (a : own) (b : X.t) = a.n <- 0; b.X.n <- 1; assert (a.n = 0)
end

(* A set holds its elements, although its type has no argument. *)
module Cells = Set.Make (struct
  type t = cell

  let[@logic] compare (_ : cell) (_ : cell) = 0
end)

let with_new c = (Cells.singleton c, { n = 0 })
(*@ r = with_new c
      ensures fresh r (* ERROR "cannot find every shared record" *) *)

let[@trusted] spoil (s : Cells.t) = Cells.iter (fun c -> Obj.set_field (Obj.repr c) 0 (Obj.repr 1)) s

let after_spoil c = c.n <- 0; spoil (Cells.singleton c); c.n
(*@ r = after_spoil c
      ensures r = 0 (* OPEN postcondition *) *)

module Leaks : sig
  type t
  type links

  val links : t -> links (* ERROR "nothing else in the type" *)
end = struct
  type link = { mutable count : int }
  (*@ shared *)

  type t = { link : link; mutable total : int }
  (*@ invariant link.count = total *)

  module Links = Set.Make (struct
    type t = link

    let[@logic] compare (_ : link) (_ : link) = 0
  end)

  type links = Links.t

  let links t = Links.singleton t.link
end

module Boxed (Box : functor (X : sig type t end) -> sig type t val put : X.t -> t end) = struct
  module Leaks : sig
    type t
    type box

    val box : t -> box (* ERROR "nothing else in the type" *)
  end = struct
    type link = { mutable count : int }
    (*@ shared *)

    type t = { link : link; mutable total : int }
    (*@ invariant link.count = total *)

    module Link = Box (struct type t = link end)

    type box = Link.t

    let box t = Link.put t.link
  end
end

(* Nothing is known of the fields of a record that is still to be made. *)
type ring = { mutable prev : ring; mutable next : ring }

let insert a = let c = { prev = a; next = a.next } in a.next.prev <- c; a.next <- c; 0
(*@ r = insert a
      requires forall c: ring. c.next.prev = c
      ensures  r = 1 (* OPEN postcondition *) *)
