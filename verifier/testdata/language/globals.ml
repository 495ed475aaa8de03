let limit = 10
let table = Array.make limit 0
let hits = ref 0
let also_hits = hits

let look i = incr also_hits; table.(i)
(*@ r = look i
      requires 0 <= i < limit
      ensures !hits = old !hits + 1
      ensures r = 0 (* OPEN postcondition *) *)

let quiet () = ignore (look 0) (* ERROR "does not list under modifies" *)
(*@ quiet ()
      modifies () *)

let () = assert (!hits = 0); ignore (look 3); assert (!hits = 1)
let () = assert (!hits = 0) (* REFUTED assertion *)

let first = ref [| 1 |]
let second = ref [| 2 |]
let join () = first := !second (* ERROR "sharing mutable data" *)

let twice x = 2 * x
(*@ r = twice x
      ensures r = 2 * x *)

let eight = twice 4
(*@ lemma eight_is_known: eight = 8 *)
(*@ lemma state_is_not_a_constant: !hits = 0 (* ERROR "is mutable" *) *)

let next = let n = ref 0 in fun () -> incr n; !n (* ERROR "writes to n" *)
