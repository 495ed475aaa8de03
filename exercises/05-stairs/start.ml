let blocks n =
  let height = ref 1 and total = ref 0 in
  for i = 0 to n - 1 do
    (* BEGIN your proof *)
    (*@ invariant !total >= 0 *)
    (* END *)
    total := !total + !height;
    incr height
  done;
  !total
(*@ r = blocks n
      requires n >= 0
      ensures  2 * r = n * (n + 1) *)
