let cheapest (prices : int array) =
  let best = ref 0 in
  for i = 1 to Array.length prices - 1 do
    (* BEGIN your proof *)
    (*@ invariant 0 <= !best < i
        invariant forall k. 0 <= k < i -> prices.(!best) <= prices.(k)
        invariant forall k. 0 <= k < !best -> prices.(!best) < prices.(k) *)
    (* END *)
    if prices.(i) < prices.(!best) then best := i
  done;
  !best
(*@ r = cheapest prices
      requires Array.length prices > 0
      ensures  0 <= r < Array.length prices
      ensures  forall k. 0 <= k < Array.length prices -> prices.(r) <= prices.(k)
      ensures  forall k. 0 <= k < r -> prices.(r) < prices.(k) *)
