(* Shared records: where a rule must know less than it seems to, and what stays as easy as with owned data. *)

type cell = { mutable n : int }
(*@ shared *)

type tree = Leaf | Branch of tree * cell

let origin = { n = 0 }
let other = { n = 1 }
let () = origin.n <- 5
let () = assert (origin.n = 5 && other.n = 1)

(* fresh speaks of every record, so it must find them all. *)
let grown a = Branch (Branch (Leaf, a), { n = 0 })
(*@ r = grown a
      ensures fresh r (* ERROR "cannot find every shared record" *) *)

let enclosed (a : cell) = ((fun () -> a), { n = 0 })
(*@ r = enclosed a
      ensures fresh r (* ERROR "cannot find every shared record" *) *)

let bump a = a.n <- a.n + 1
(*@ bump a
      modifies a
      ensures a.n = (old a).n (* ERROR "Write old a.n" *) *)

(* Code that is not verified may write what it lists, however deep, and any field that it names. *)
let[@trusted] deep t = match t with Branch (Branch (_, c), _) -> c.n <- 7 | _ -> ()
(*@ deep t
      modifies t *)

let after_deep () = let c = { n = 0 } in deep (Branch (Branch (Leaf, c), { n = 0 })); c.n
(*@ r = after_deep ()
      ensures r = 0 (* REFUTED postcondition *) *)

let[@trusted] lazily () = Lazy.force (lazy (origin.n <- 7))

let after_lazily () = origin.n <- 0; lazily (); origin.n
(*@ r = after_lazily ()
      ensures r = 0 (* OPEN postcondition *) *)

let[@trusted] through (get : unit -> cell) = ignore (lazy 0); (get ()).n <- 7

let after_through () = let c = { n = 0 } in through (fun () -> c); c.n
(*@ r = after_through ()
      ensures r = 0 (* OPEN postcondition *) *)

(* The types of a functor's parameter may be any others. *)
type 'a box = { mutable item : 'a }
(*@ shared *)

module Boxes (X : sig
  type t
  type u = { a : int }
  type v = { b : int }
end) = struct
  let abstract (a : X.t box) (b : int box) x = a.item <- x
  (*@ abstract a b x
        ensures b.item = old b.item (* OPEN postcondition *) *)

  let concrete (a : X.u box) (b : X.v box) x = a.item <- x
  (*@ concrete a b x
        ensures b.item = old b.item (* OPEN postcondition *) *)
end

(* A comparison with a bare constructor looks into no record. *)
type node = { key : int; mutable next : node option }

let is_last a = a.next = None
(*@ r = is_last a
      ensures r <-> a.next = None *)

let follows a b = a.next = Some b (* ERROR "comparing shared records" *)

(* A recursive type with an invariant stays owned. *)
type natural = { mutable value : int; mutable rest : natural option }
(*@ invariant value >= 0 *)

let value a = a.value
(*@ r = value a
      ensures r >= 0 *)

(* No owner that breaks a hidden invariant may reach a function that counts on it. *)
module Hidden : sig
  type t
  (*@ mutable model total : int *)

  (*@ function negative : t *)

  val check : t -> unit
  (*@ check t
        ensures t.total >= 0 *)
end = struct
  type link = { mutable count : int }
  (*@ shared *)

  type t = { link : link option; mutable total : int }
  (*@ invariant match link with None -> total = 0 | Some l -> l.count = total && total >= 0 *)

  (*@ function negative : t = { link = None; total = -1 } *)

  let check (_ : t) = ()
end

let directly () = let[@ghost] () = Hidden.check Hidden.negative in () (* ERROR "Ghost code cannot call check" *)
let check t = Hidden.check t
let indirectly () = let[@ghost] () = check Hidden.negative in () (* ERROR "Ghost code cannot call check" *)

module Unchecked : sig
  type t

  val broken : unit -> t [@@logic] (* ERROR "no pure function may return one" *)
  val wrapped : t -> exn (* ERROR "nothing else in the type" *)
end = struct
  type link = { mutable count : int }
  (*@ shared *)

  type t = { link : link option; mutable total : int }
  (*@ invariant match link with None -> total = 0 | Some l -> l.count = total *)

  exception Link of link option

  let[@logic] broken () = { link = None; total = 1 }
  let wrapped t = Link t.link
end
