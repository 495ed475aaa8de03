let passes (votes : bool list) =
  let margin =
    List.fold_left
      (fun lead aye ->
        (* BEGIN your proof *)
        (*@ with seen
            invariant lead = Sequence.occurrences true seen - Sequence.occurrences false seen *)
        (* END *)
        if aye then lead + 1 else lead - 1)
      0 votes
  in
  margin > 0
(*@ r = passes votes
      ensures r <-> List.occurrences true votes > List.occurrences false votes *)
