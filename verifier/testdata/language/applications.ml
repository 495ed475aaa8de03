(* && and || skip an operand exactly where the compiler sees the operator itself. *)

let skipped () =
  let r = ref 0 in
  ignore (Stdlib.( && ) false (incr r; true));
  ignore ((( && ) : bool -> bool -> bool) false (incr r; true));
  ignore ((( || ) :> bool -> bool -> bool) true (incr r; true));
  ignore ((( && ) [@pure]) false (incr r; true));
  ignore Stdlib.(false && (incr r; true));
  !r
(*@ r = skipped () ensures r = 0 *)

let both = ( && )

module Sealed : sig
  val ( && ) : bool -> bool -> bool
  (*@ r = ( && ) a b ensures r <-> a /\ b *)
end = struct
  let ( && ) = ( && )
end

let evaluated () =
  let r = ref 0 and local = ( || ) in
  ignore (Stdlib.(( && )) false (incr r; true));
  ignore ((let module L = List in ( && )) false (incr r; true));
  ignore ((( && ) false) (incr r; true));
  ignore (( && ) false @@ (incr r; true));
  ignore ((incr r; true) |> ( && ) false);
  ignore (both false (incr r; true));
  ignore (local true (incr r; true));
  ignore Sealed.(false && (incr r; true));
  !r
(*@ r = evaluated () ensures r = 8 *)

let wrong () =
  let r = ref 0 in
  ignore ((( && ) :> bool -> bool -> bool) false (incr r; true));
  !r
(*@ r = wrong () ensures r = 1 *) (* REFUTED postcondition *)

external also : bool -> bool -> bool = "%sequand"
(*@ r = also a b ensures r <-> a /\ b *)

let by_external r = also false (incr r; true) (* ERROR "may skip an operand" *)

(* A call that skips a parameter. *)

let sum ?(a = 0) ~b ~c () = a + b + c
(*@ r = sum ?a ~b ~c () ensures r = (match a with None -> 0 | Some a -> a) + b + c *)

let constant n =
  let g = sum ~a:(n + 1) ~c:0 in
  g ~b:0 ()
(*@ r = constant n ensures r = n + 1 *)

let at_once () =
  let r = ref 0 in
  let g = sum ~c:!r in
  r := 1;
  g ~b:0 ()
(*@ r = at_once () ensures r = 0 *)

let deferred r =
  let g = sum ~a:!r ~c:0 in (* ERROR "Versions of OCaml differ" *)
  r := 1;
  g ~b:0 ()
