(* A queue as a chain of cells, with a pointer to each end. Its contracts are all in its interface. *)

type 'a cell = { item : 'a; mutable next : 'a cell option }

(*@ function at (s: 'a cell sequence) (i: integer) : 'a cell option =
      if 0 <= i < Sequence.length s then Some s[i] else None *)

type 'a t = {
  mutable first : 'a cell option;
  mutable last : 'a cell option;
  mutable cells : 'a cell list; [@ghost]
}
(*@ invariant first = at cells 0 && last = at cells (List.length cells - 1)
    invariant forall i j. 0 <= i < j < List.length cells -> cells[i] <> cells[j]
    invariant forall i [cells[i].next]. 0 <= i < List.length cells -> cells[i].next = at cells (i + 1) *)

(*@ function view (q: 'a t) : 'a sequence = Sequence.map (fun c -> c.item) q.cells *)

exception Empty

let create () = { first = None; last = None; cells = [] }
let is_empty q = Option.is_none q.first

let push x q =
  let cell = { item = x; next = None } in
  (match q.last with
  | None -> q.first <- Some cell
  | Some last -> last.next <- Some cell);
  q.last <- Some cell;
  q.cells <- q.cells @ [ cell ]

let pop q =
  match q.first with
  | None -> raise Empty
  | Some cell ->
      q.first <- cell.next;
      if Option.is_none cell.next then q.last <- None;
      q.cells <- List.tl q.cells;
      cell.item
