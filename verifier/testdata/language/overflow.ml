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
