(* A contract keeps only the models that nothing under its modifies can change. *)

module Bytes = Stdlib.Bytes

type packet = { mutable data : bytes }

let[@trusted] grow p = p.data <- Bytes.extend p.data 0 1
(*@ modifies p.data *)

let after_replacement p = grow p
(*@ ensures Bytes.length p.data = old (Bytes.length p.data) *) (* OPEN postcondition *)

module type CELL = sig
  type t
  (*@ model size: integer
      mutable model left: integer
      mutable model right: integer *)

  type fixed = { cell : t }
  type loose = { mutable slot : t }

  val touch : t -> unit
  (*@ touch c modifies c *)

  val one : loose -> unit
  (*@ one p modifies p.slot.left *)

  val spelt_twice : fixed -> unit
  (*@ spelt_twice p modifies p.cell.left, (p).cell.right *)

  val whole_and_part : fixed -> unit
  (*@ whole_and_part p modifies p, p.cell.right *)
end

module Client (C : CELL) = struct
  open C

  let in_place p = touch p.slot
  (*@ modifies p.slot *)

  let after_checked_code p = in_place p
  (*@ ensures p.slot.size = old p.slot.size *)

  let after_one p = one p
  (*@ ensures p.slot.right = old p.slot.right *)

  let after_two_spellings p = spelt_twice p
  (*@ ensures p.cell.size = old p.cell.size
      ensures p.cell.left = old p.cell.left *) (* OPEN postcondition *)

  let after_whole p = whole_and_part p
  (*@ ensures p.cell.left = old p.cell.left *) (* OPEN postcondition *)
end
