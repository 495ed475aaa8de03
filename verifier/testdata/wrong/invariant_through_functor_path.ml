(* expect: not-proved *)
(* M.zero is a valid argument of sign for OCaml, and breaks the invariant. *)
module E = struct end
module M : sig
  module F (X : sig end) : sig
    type t (*@ model n : integer invariant n > 0 *)
    val sign : t -> int
    (*@ r = sign v ensures r = 1 *)
  end
  val zero : F(E).t
end = struct
  module F (X : sig end) = struct
    type t = int
    let sign (v : int) = if v > 0 then 1 else 0
  end
  let zero = 0
end
