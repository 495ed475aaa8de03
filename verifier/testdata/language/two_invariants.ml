(* An owner keeps its hidden invariant, and the rules about it, when the signature gives it another. *)
module Counter : sig
  type t
  (*@ model step : int
      with t invariant t.step > 0 *)

  val copying : int ref -> t
  val keeping : int ref -> t (* ERROR "leaves another way to write" *)
  val total : t -> int ref (* ERROR "leaves another way to write" *)
  val spare : t -> int ref

  val gap : t -> int
  (*@ n = gap t
        ensures n = 0 *)
end = struct
  type cell = { mutable count : int }
  (*@ shared *)

  type t = { cell : cell; mutable total : int ref; spare : int ref; step : int }
  (*@ invariant cell.count = !total *)

  let copying r = { cell = { count = !r }; total = ref !r; spare = ref 0; step = 1 }
  let keeping r = { cell = { count = !r }; total = r; spare = ref 0; step = 1 }
  let total t = t.total
  let spare t = t.spare
  let gap t = t.cell.count - !(t.total)
end
