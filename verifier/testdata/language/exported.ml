(* An .mli without modifies allows the writes that its postconditions imply, and no other. *)

let calls = ref 0

let bump r = incr calls; incr r
let reset r = r := 0
let read r = incr r; 0 (* ERROR "does not list under modifies" *)

(* What a postcondition only stores is not written. *)
type item = int ref

let make n = ref n
let push x l = l := x :: !l; incr x (* ERROR "does not list under modifies" *)

module Make (X : sig end) = struct
  let peek r = incr r; 0 (* ERROR "does not list under modifies" *)
end
