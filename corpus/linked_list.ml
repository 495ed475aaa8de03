(* In-place reversal and concatenation of a mutable list. A ghost list names its cells. *)

type 'a cell = { item : 'a; mutable next : 'a cell option }

(*@ function at (s: 'a cell sequence) (i: integer) : 'a cell option =
      if 0 <= i < Sequence.length s then Some s[i] else None *)

(* The list that starts at head is made of the cells s, in this order. *)
(*@ predicate chain (head: 'a cell option) (s: 'a cell sequence) =
      head = at s 0 &&
      (forall i j. 0 <= i < j < Sequence.length s -> s[i] <> s[j]) &&
      (forall i [s[i].next]. 0 <= i < Sequence.length s -> s[i].next = at s (i + 1)) *)

let reverse head ((cells : 'a cell list) [@ghost]) : 'a cell option =
  let reversed = ref None and rest = ref head in
  let[@ghost] n = ref 0 in
  while Option.is_some !rest do
    (*@ invariant 0 <= !n <= List.length cells
        invariant !reversed = at cells (!n - 1) && !rest = at cells !n
        invariant forall i [cells[i].next]. 0 <= i < List.length cells ->
                    cells[i].next = at cells (if i < !n then i - 1 else i + 1)
        variant   List.length cells - !n *)
    let cell = Option.get !rest in
    rest := cell.next;
    cell.next <- !reversed;
    reversed := Some cell;
    incr n
  done;
  !reversed
(*@ r = reverse head cells
      requires chain head cells
      modifies cells.next
      ensures  chain r (List.rev cells) *)

let append front ((xs : 'a cell list) [@ghost]) back ((ys : 'a cell list) [@ghost]) : 'a cell option =
  match front with
  | None -> back
  | Some first ->
      let last = ref first in
      let[@ghost] n = ref 0 in
      while Option.is_some !last.next do
        (*@ invariant 0 <= !n < List.length xs && !last = xs[!n]
            variant   List.length xs - !n *)
        last := Option.get !last.next;
        incr n
      done;
      !last.next <- back;
      front
(*@ r = append front xs back ys
      requires chain front xs && chain back ys
      requires forall c. List.mem c xs -> not (List.mem c ys)
      modifies xs.next
      ensures  chain r (xs @ ys) *)
