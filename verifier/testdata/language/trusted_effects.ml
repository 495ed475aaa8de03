(* A function value that trusted code is seen to make with effects is kept from checked code. *)

let[@trusted] next = let n = ref 0 in fun () -> incr n; !n
let same () = let first = next () in assert (first = next ()) (* REFUTED assertion *)

let[@trusted] fresh () = next ()
let wrapped () = let first = fresh () in assert (first = fresh ()) (* REFUTED assertion *)

let[@trusted] counter () = let n = ref 0 in fun () -> incr n; !n
let made () = let f = counter () in assert (f () = f ()) (* ERROR "may have left in counter" *)

let[@trusted] cell = let r = ref 0 in fun () -> r
let one_cell () = let r = cell () in r := 0; cell () := 1; assert (!r = 0) (* ERROR "may have left in cell" *)

let[@trusted] [@pure] counted = let calls = ref 0 in fun (x : int) -> incr calls; x
let promised () = assert (counted 1 = counted 1)

let fired = ref 0
let hook = ref (fun () -> ())
let run_hook () = fired := 0; !hook ()
(*@ run_hook () ensures !fired = 0 *)
let[@trusted] fire () = !hook ()
let[@trusted] install () = hook := (fun () -> incr fired)
let earlier () = install (); run_hook () (* ERROR "may have left in run_hook" *)
let direct () = !hook () (* ERROR "may have left in hook" *)
let through () = install (); fired := 0; fire (); assert (!fired = 0) (* REFUTED assertion *)

type handler = { mutable on : unit -> int } (*@ shared *)
let[@trusted] attach h = let n = ref 0 in h.on <- (fun () -> incr n; !n)
let handled h = assert (h.on () = h.on ()) (* ERROR "may have left in" *)

(* The links that it leaves among globals hold from then on. *)

let left = ref (ref 0)
let right = ref (ref 0)
let apart () = !left := 0; !right := 1; assert (!(!left) = 0)
let[@trusted] link () = left := !right
let linked () = link (); !left := 0; !right := 1; assert (!(!left) = 0) (* REFUTED assertion *)

(* Text that is not modelled may call a function without spelling its name. *)

let signs = ref 0
let indices = ref 0
let sums = ref 0

let[@trusted] ( +! ) = ignore (lazy 0); fun x y -> sums := x + y
let[@trusted] add n : unit = Lazy.force (lazy (n +! n))
let added () = sums := 0; add 1; assert (!sums = 0) (* OPEN assertion *)

let ( ~- ) x = signs := x
let[@trusted] negate n : unit = Lazy.force (lazy (- n))
let negated () = signs := 0; negate 1; assert (!signs = 0) (* OPEN assertion *)
let spared () = sums := 0; negate 1; assert (!sums = 0)

module Array = struct let get x (_ : int) = indices := x end
let[@trusted] index n : unit = Lazy.force (lazy n.(0))
let indexed () = indices := 0; index 1; assert (!indices = 0) (* OPEN assertion *)
