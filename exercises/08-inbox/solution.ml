let work letters forms =
  let unread = ref letters and unfiled = ref forms and minutes = ref 0 in
  while !unread + !unfiled > 0 do
    (* BEGIN your proof *)
    (*@ invariant !unread >= 0 && !unfiled >= 0
        variant   4 * !unread + !unfiled *)
    (* END *)
    if !unfiled > 0 then decr unfiled
    else begin
      decr unread;
      unfiled := !unfiled + 3
    end;
    incr minutes
  done;
  !minutes
(*@ r = work letters forms
      requires letters >= 0 && forms >= 0 *)
