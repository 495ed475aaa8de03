let classic lo hi = (lo + hi) / 2 (* REFUTED overflow *)
(*@ m = classic lo hi
      requires 0 <= lo <= hi *)

let careful lo hi = lo + ((hi - lo) / 2)
(*@ m = careful lo hi
      requires 0 <= lo <= hi *)

let opposite x = -x (* REFUTED overflow *)
let magnitude x = abs x (* REFUTED overflow *)
let quotient a b = if b = 0 then 0 else a / b (* REFUTED overflow *)
let bump r = incr r (* REFUTED overflow *)
let bounded r n = if !r < n then incr r
let past_the_end a = Array.length a + 1
let[@ghost] unbounded x = x * x

(* Real code may count on the range. The logic has larger integers. *)

let real (x : int) = x
(*@ r = real x ensures r = x <= max_int *)

let[@logic] logical (x : int) = x
(*@ r = logical x ensures r <= max_int *) (* OPEN postcondition *)

let[@logic] next_below x n = if x < n then x + 1 else n
let[@logic] next x = x + 1 (* REFUTED overflow *)

let from_ghost_code () = ignore (real (max_int + 1) [@ghost]) (* ERROR "machine integers only" *)

let stored = Some real

(*@ lemma in_range : match stored with Some f -> f 1 = 1 | None -> false *)
(*@ lemma beyond : match stored with Some f -> f (max_int + 1) <= max_int | None -> true *) (* REFUTED lemma *)
