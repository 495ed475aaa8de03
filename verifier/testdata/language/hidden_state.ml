(* A trusted function value with a state of its own can be called. Each call meets its contract. *)

let[@trusted] double =
  let table = Hashtbl.create 16 in
  fun n -> match Hashtbl.find_opt table n with Some r -> r | None -> Hashtbl.add table n (2 * n); 2 * n
(*@ ensures forall n. double n = 2 * n *)

let six () = assert (double 3 = 6)
let seven () = assert (double 3 = 7) (* REFUTED assertion *)

let[@trusted] next = let last = ref 0 in fun (step : int) () -> last := !last + abs step + 1; !last
(*@ ensures forall step. next step () > 0 *)

let positive () = let tick = next 1 in let first = tick () in assert (first + tick () > 1)
let same () = let tick = next 1 in let first = tick () in assert (first = tick ()) (* REFUTED assertion *)
let stored () = [ next 1 ] (* ERROR "may give different results" *)

let named () = next 1 ()
(*@ r = named () ensures r = next 1 () *) (* ERROR "has hidden state" *)

(* One whose state something else can reach is kept from checked code. *)

let calls = ref 0
let[@trusted] counted = ignore 0; fun (x : int) -> incr calls; x
let uncounted () = calls := 0; ignore (counted 1); assert (!calls = 0) (* ERROR "may have left in counted" *)

let[@trusted] bump = ignore 0; fun (r : int ref) -> incr r
let unbumped () = let r = ref 0 in bump r; assert (!r = 0) (* ERROR "may have left in bump" *)

(* So is one that leaves trusted code in an exception, or as the argument of a function. *)

exception Carrying of (unit -> int)
let[@trusted] throw () : unit = let n = ref 0 in raise (Carrying (fun () -> incr n; !n))
(*@ throw () raises Carrying _ *)
let caught () = try throw () with Carrying f -> assert (f () = f ()) (* ERROR "may have left in throw" *)

let[@trusted] lend (k : (unit -> int) -> bool) = let n = ref 0 in k (fun () -> incr n; !n)
(*@ r = lend k ensures exists f. r = k f *)
let lent () = assert (lend (fun f -> f () = f ())) (* ERROR "may have left in lend" *)

(* It is followed to the other names of a global, through earlier trusted code, and into a field of any type. *)

type 'a box = { mutable item : 'a } (*@ shared *)
let box = { item = (fun () -> 0) }
let hook = ref (fun () -> 0)
let same_hook = hook
let spare = ref (fun () -> 0)
let[@trusted] current () = !hook
let[@trusted] save () = spare := !hook
let[@trusted] install () = hook := next 1
let[@trusted] pack () = box.item <- next 1
let by_link () = !same_hook () (* ERROR "may have left in" *)
let by_result () = current () () (* ERROR "may have left in current" *)
let by_move () = !spare () (* ERROR "may have left in spare" *)
let by_field () = box.item () (* ERROR "may have left in item" *)

(* State that other code can fill is not its own. *)

let[@trusted] slot = let action = ref (fun () -> ()) in ((fun () -> !action ()), fun f -> action := f)
let[@trusted] act = ignore 0; fst slot
let[@trusted] arm () = snd slot (fun () -> incr calls)
let acted () = arm (); calls := 0; act (); assert (!calls = 0) (* ERROR "may have left in act" *)
