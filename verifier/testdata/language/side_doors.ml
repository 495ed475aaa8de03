(* Data that gets past the place where a rule looks for it. *)

(* A hidden owner may not travel in a type that the signature shows, or through a functor's parameter. *)
module Counter : sig
  type t
  type box = { inside : t }
  type case = Case of t
  type inline = Inline of { held : t }

  val create : unit -> t
  val boxed : unit -> box (* ERROR "mention it nowhere else" *)
  val cased : unit -> case (* ERROR "mention it nowhere else" *)
  val spoil : inline -> unit (* ERROR "mention it nowhere else" *)

  module Run : functor (X : sig
    val use : t -> int (* ERROR "parameter of a functor" *)
  end) -> sig end
end = struct
  type link = { mutable count : int }
  (*@ shared *)

  type t = { link : link; mutable total : int }
  (*@ invariant link.count = total *)

  type box = { inside : t }
  type case = Case of t
  type inline = Inline of { held : t }

  let create () = { link = { count = 0 }; total = 0 }
  let boxed () = { inside = { link = { count = 1 }; total = 0 } }
  let cased () = Case { link = { count = 1 }; total = 0 }
  let spoil (Inline r) = r.held.link.count <- 1

  module Run (X : sig end) = struct end
end

(* An iterator may look again at an element that a function made for it. *)
let visit f (make : int -> 'a) (test : 'a -> bool) =
  let x = make 0 in
  let before = test x in
  f x;
  assert (test x = before)
(*@ visit f make test
      iters ~permitted:(fun v -> true) ~complete:(fun v -> true) *)

let reads () = visit (fun r -> ignore !r) (fun k -> ref k) (fun r -> !r = 0)
let writes () = visit (fun r -> r := 1) (fun k -> ref k) (fun r -> !r = 0) (* ERROR "being walked" *)
