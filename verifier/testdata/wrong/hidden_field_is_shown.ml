(* expect: error *)
(* If the signature hid the writes to n and showed n, a client would prove that bump keeps it. *)
module M : sig
  type cell = { mutable n : int }
  (*@ shared *)

  type t
  (*@ model cell : cell
      mutable model total : int *)

  val bump : t -> unit
  (*@ bump t
        modifies t.total *)
end = struct
  type cell = { mutable n : int }
  (*@ shared *)

  type t = { cell : cell; mutable total : int }
  (*@ invariant cell.n = total *)

  let bump t = t.cell.n <- t.cell.n + 1; t.total <- t.total + 1
end

let keeps t = M.bump t
(*@ keeps t
      ensures t.M.cell.M.n = old t.M.cell.M.n *)
