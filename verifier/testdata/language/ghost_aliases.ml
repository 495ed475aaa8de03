(* OCaml makes no copy for ghost code: what it keeps shows later writes. *)

let follows r = let[@ghost] s = (r [@pure]) in incr r; assert (!s = !r)
let stale r = let[@ghost] s = (r [@pure]) in incr r; assert (!s < !r) (* REFUTED assertion *)
let writes r = let[@ghost] s = (r [@pure]) in incr s (* ERROR "Ghost code or data cannot decide" *)

(* No run can tell what only specifications use from a copy. *)
let remembers r = let[@ghost] s = (r [@pure]) in incr r; (*@ assert !s < !r *) ()

let[@ghost] same x = (x [@pure])
(*@ y = same x
      ensures y = x *)

let at_an_instance r = let[@ghost] s = same r in incr r; assert (!s < !r) (* REFUTED assertion *)

(* A function that has some of its arguments goes on reading them. *)
type view = { size : int; get : (unit -> int) [@ghost] }

let keeps (f : int ref -> unit -> int) r = { size = 0; get = (f r [@ghost]) }
let calls (f : int ref -> unit -> int) r = let[@ghost] g = f r in incr r; ignore (g ()) (* ERROR "may call a ghost function" *)

let apply f x = f x
(*@ y = apply f x
      ensures y = f x *)

let on_a_number n = let[@ghost] g = apply (fun k () -> k) n in assert (g () = n + 0)
let on_a_cell r = let[@ghost] _g = apply (fun c () -> !c + 0) r in incr r (* ERROR "may keep mutable data" *)

let[@ghost] delay (f : 'a -> int) x = Some (fun () -> f x)
(*@ o = delay f x
      ensures o <> None *)

let delays_a_number n = let[@ghost] _o = delay (fun k -> k) n in ()
let delays_a_cell r = let[@ghost] _o = delay (fun c -> !c) r in incr r (* ERROR "may keep mutable data" *)

let[@ghost] supply (f : 'a -> unit -> int) x = Some (f x)
(*@ o = supply f x
      ensures o <> None *)

let supplies_a_cell r = let[@ghost] _o = supply (fun c () -> !c) r in incr r (* ERROR "may keep mutable data" *)
