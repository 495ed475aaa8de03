let warmest (floor : int) (readings : int list) =
  let top = ref floor in
  List.iter
    (fun reading ->
      (* BEGIN your proof *)
      (*@ with seen
          invariant !top >= floor
          invariant forall x. Sequence.mem seen x -> x <= !top
          invariant !top = floor || Sequence.mem seen !top *)
      (* END *)
      if reading > !top then top := reading)
    readings;
  !top
(*@ r = warmest floor readings
      ensures r >= floor
      ensures forall x. List.mem x readings -> x <= r
      ensures r = floor || List.mem r readings *)
