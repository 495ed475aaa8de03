let id x = x
let a x = x
(*@ r = a x ensures r = id x (* ERROR "mark it [@logic]" *) *)
let b x = x
(*@ r = b x y (* ERROR "does not have" *) *)
let c x = x + 1
(*@ r = c x ensures r (* ERROR "expected of type bool" *) *)
let d x = x
(*@ r = d x requires r = x (* ERROR "only an ensures clause" *) *)
let f x = x
(*@ f x checks result > 0 (* ERROR "only an ensures clause" *) *)
let g n = for _ = 1 to n do (*@ invariant r = 0 (* ERROR "only an ensures clause" *) *) () done; 0
(*@ r = g n *)
let e x = x
(*@ r = other x (* WARNING "names other" *) *)
module type LOOSE = sig
  val above : int -> int
  (*@ r = above x ensures r > x *)
  val itself : int -> int
  (*@ r = itself x ensures r = r + 0 *)
  val partial : int -> int
  (*@ r = partial x ensures r = x raises Exit *)
  val bump : int ref -> int
  (*@ r = bump c modifies c ensures r = !c *)
  val cell : int ref
  val read : unit -> int
  (*@ r = read () ensures r = !cell *)
end
module Uses (X : LOOSE) = struct
  (*@ function a (x: int) : int = X.above x (* ERROR "does not say that it is pure" *) *)
  (*@ function b (x: int) : int = X.itself x (* ERROR "does not say that it is pure" *) *)
  (*@ function c (x: int) : int = X.partial x (* ERROR "does not say that it is pure" *) *)
  (*@ function d (x: int ref) : int = X.bump x (* ERROR "does not say that it is pure" *) *)
  (*@ function e (x: int) : int = X.read () (* ERROR "does not say that it is pure" *) *)
end
module Unsaid : sig (*@ function size (x: int) : int *) end = struct end (* ERROR "required but not provided" *)
module Needs (X : sig (*@ function size (x: int) : int *) (*@ axiom one: size 0 = 1 *) end) = struct end
module Lacks = Needs (struct end) (* ERROR "required but not provided" *)
