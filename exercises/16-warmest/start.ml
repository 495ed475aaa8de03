let warmest (floor : int) (readings : int list) =
  let top = ref floor in
  List.iter
    (fun reading ->
      (* BEGIN your proof *)
      (*@ with seen
          invariant Sequence.length seen = 0 && !top = floor *)
      (* END *)
      if reading > !top then top := reading)
    readings;
  !top
(*@ r = warmest floor readings
      ensures r >= floor
      ensures forall x. List.mem x readings -> x <= r
      ensures r = floor || List.mem r readings *)
