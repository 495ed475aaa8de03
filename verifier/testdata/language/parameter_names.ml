(* A variable of a parameter's pattern hides an outer name, also where a specification cannot use it. *)

type t = A of int

let[@logic] x = 5

let in_tuple (x, _) = 5
(*@ ensures result = x *) (* REFUTED postcondition *)

let in_constructor (A x) = 5
(*@ ensures result = x *) (* ERROR "x is bound by a pattern" *)

let in_alternatives ((x, 0) | (_, x)) = 5
(*@ ensures result = x *) (* ERROR "x is bound by a pattern" *)

let with_default ?a:(x = 1) () = 5
(*@ ensures result = x *) (* ERROR "x is bound by a pattern" *)

let after_parameter y (A y) = 5
(*@ requires y = 5 *) (* ERROR "y is bound by a pattern" *)

let in_callback l =
  List.fold_left (fun (A x) y -> (*@ invariant x = 5 *) A (x + y)) (A 0) l (* ERROR "x is bound by a pattern" *)

let before_parameter (A y) y = y
(*@ ensures result = y *)

let named_by_header (A x) = x
(*@ r = named_by_header x
      ensures x = A r *)

(*@ function size (t: t) : integer = match t with A n -> n *)

let of_another_type (A size) = size
(*@ r = of_another_type t
      ensures r = size t *)

type numbers = Numbers of int list

let of_another_list (l : string list) (Numbers l) = List.length l
(*@ ensures List.length l = 0 *) (* ERROR "l is bound by a pattern" *)
