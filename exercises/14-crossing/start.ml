let[@lemma] rec crossing (floors : int array) (lo : int) (hi : int) : unit =
  (* BEGIN your code *)
  ()
  (* END *)
(*@ crossing floors lo hi
      requires 0 <= lo <= hi < Array.length floors
      requires floors.(lo) <= 0 <= floors.(hi)
      requires forall t. lo <= t < hi -> floors.(t + 1) <= floors.(t) + 1
      variant  hi - lo
      ensures  exists t. lo <= t <= hi && floors.(t) = 0 *)
