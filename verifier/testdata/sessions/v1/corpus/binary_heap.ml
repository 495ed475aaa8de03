(* A binary heap in an array: pushing keeps each parent below its children. *)

type t = { cells : int array; mutable size : int }
(*@ invariant 0 <= size <= Array.length cells
    invariant forall i. 0 < i < size -> cells.((i - 1) / 2) <= cells.(i) *)

let create capacity = { cells = Array.make capacity 0; size = 0 }
(*@ h = create capacity
      checks  capacity >= 0
      ensures h.size = 0 && Array.length h.cells = capacity *)

let push h x =
  let cells = h.cells and last = h.size in
  let hole = ref last in
  cells.(last) <- x;
  while !hole > 0 && cells.((!hole - 1) / 2) > x do
    (*@ invariant 0 <= !hole <= last && cells.(!hole) = x
        invariant forall i. 0 < i <= last -> i <> !hole -> cells.((i - 1) / 2) <= cells.(i)
        invariant forall i. 0 < i <= last -> 0 < !hole = (i - 1) / 2 -> cells.((!hole - 1) / 2) <= cells.(i)
        variant   !hole *)
    let parent = (!hole - 1) / 2 in
    cells.(!hole) <- cells.(parent);
    cells.(parent) <- x;
    hole := parent
  done;
  h.size <- last + 1
(*@ push h x
      requires h.size < Array.length h.cells
      modifies h
      ensures  h.size = old h.size + 1 *)

let[@lemma] rec root_is_least h i = if i > 0 then root_is_least h ((i - 1) / 2)
(*@ root_is_least h i
      requires 0 <= i < h.size
      variant  i
      ensures  h.cells.(0) <= h.cells.(i) *)

let least h = h.cells.(0)
(*@ x = least h
      requires h.size > 0
      ensures  forall i. 0 <= i < h.size -> x <= h.cells.(i) *)
