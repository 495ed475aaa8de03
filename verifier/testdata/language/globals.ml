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

(* A trusted body that cannot be followed may write to what it reaches. *)

let visits = ref 0
let untouched = ref 0
let visit () = incr visits
let[@trusted] rec visit_all l = List.iter visit l; if l <> [] then visit_all []
let[@trusted] clear a = Array.iteri (fun i _ -> a.(i) <- 0) a

let[@trusted] show (a : int array) = ignore (lazy a)
(*@ show a modifies () *)

let after_trusted () =
  let a = [| 1 |] in
  visits := 0;
  untouched := 0;
  show a;
  assert (a.(0) = 1);
  visit_all [ () ];
  clear a;
  assert (!untouched = 0);
  assert (!visits = 0); (* OPEN assertion *)
  assert (a.(0) = 1) (* OPEN assertion *)

let[@trusted] rec ping n = ignore (lazy n); pong n
and[@trusted] pong n = if n > 0 then ping (n - 1) else visit ()

let after_ping () = visits := 0; ping 1; assert (!visits = 0) (* OPEN assertion *)
