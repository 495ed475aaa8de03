let passes (votes : bool list) =
  let margin =
    List.fold_left
      (fun lead aye ->
        (* BEGIN your proof *)
        (*@ with seen
            invariant Sequence.length seen = 0 && lead = 0 *)
        (* END *)
        if aye then lead + 1 else lead - 1)
      0 votes
  in
  margin > 0
(*@ r = passes votes
      ensures r <-> List.occurrences true votes > List.occurrences false votes *)
