(* A module or a type that another library may have stops only the definition that names it. *)
let typed (x : unknown) = x (* ERROR "Unbound type constructor unknown" *)
let misspelt = Lits.length [] (* ERROR "Did you mean List?" *)

type shape = Dot | Line of int [@@deriving variants]

let derived () = is_dot Dot (* ERROR "may be defined by" *)
let unheard () = Variants_of_shape.rank Dot (* ERROR "Unbound module" *)
let spared x = x + 1
