type cell = { item : int; mutable next : cell option }

(*@ function at (s: cell sequence) (i: integer) : cell option =
      if 0 <= i < Sequence.length s then Some s[i] else None *)

(* [s[i].next] is a trigger: the prover uses the fact only where that term appears. *)
(*@ predicate chain (head: cell option) (s: cell sequence) =
      head = at s 0 &&
      forall i [s[i].next]. 0 <= i < Sequence.length s -> s[i].next = at s (i + 1) *)

let length head ((cells : cell list) [@ghost]) =
  let here = ref head and n = ref 0 in
  while Option.is_some !here do
    (* BEGIN your proof *)
    (*@ invariant 0 <= !n <= List.length cells
        invariant !here = at cells !n
        variant   List.length cells - !n *)
    (* END *)
    here := (Option.get !here).next;
    incr n
  done;
  !n
(*@ r = length head cells
      requires chain head cells
      ensures  r = List.length cells *)
