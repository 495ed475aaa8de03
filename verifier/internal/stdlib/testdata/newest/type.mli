(* The outline of a module that OCaml 4.13 lacks. *)
type ('x, 'y) eq = Equal : 'z. ('z, 'z) eq
module Id : sig end
