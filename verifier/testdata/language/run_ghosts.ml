(* What OCaml would do with ghost code. *)

let safe (a : int array) = ignore (a.(0) [@pure])
(*@ safe a
      requires Array.length a > 0 *)

let unsafe (a : int array) = ignore (a.(0) [@pure]) (* REFUTED bounds *)

let[@ghost] same_map (f : int -> int) g = f = g
let compares (f : int -> int) = let[@ghost] _b = f = f in 0 (* ERROR "comparing functions" *)

type cell = { mutable value : int; mutable get : (int -> int) [@ghost]; mutable other : (int -> int) [@ghost] }

let remember c = c.get <- (fun [@pure] k -> c.get k + c.value)
let uses_other c = let[@ghost] _n = c.other 0 in ()
let loops c = let[@ghost] _n = c.get 0 in () (* ERROR "may call a ghost function" *)

let stale r =
  let[@ghost] read = fun [@pure] () -> !r in
  incr r;
  assert (read () < !r) (* REFUTED assertion *)

(* A failed check has changed nothing. *)
let checked r x = if x < 0 then invalid_arg "checked"; incr r
(*@ checked r x
      checks x >= 0
      modifies r *)

let recovers r = try checked r (-1); false with Invalid_argument _ -> true
(*@ b = recovers r
      ensures b && !r = old !r *)

exception E of int

let first_case () = raise (E 0)
(*@ first_case ()
      raises E 0 -> true | E n -> n > 0 *)

let separate_clauses () = raise (E 0)
(*@ separate_clauses ()
      raises E 0 -> true
      raises E n -> n > 0 (* REFUTED exceptional-postcondition *) *)

(* Whether two equal options are one is up to the compiler. *)
let make () = Some 1
let shared () = make () == make ()
(*@ r = shared ()
      ensures r (* OPEN postcondition *) *)

let message () = try ignore (Array.make (-1) 0); "" with Invalid_argument text -> text
(*@ r = message ()
      ensures r = "unknown" (* OPEN postcondition *) *)

(* A function that [@pure] yields owes its goals where it is called. *)
let divides n = let[@ghost] d = (( / ) 1 [@pure]) in if n > 0 then ignore (d n)
let divides_by_zero () = let[@ghost] d = (( / ) 1 [@pure]) in ignore (d 0) (* REFUTED division *)
