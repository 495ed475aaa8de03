(* A growable array: a record whose array is replaced when it is full. *)

type 'a t = { mutable cells : 'a array; mutable size : int }
(*@ invariant 0 <= size <= Array.length cells *)

let create () = { cells = [||]; size = 0 }
(*@ v = create ()
      ensures v.size = 0 *)

let get v i = if i < 0 || i >= v.size then invalid_arg "get" else v.cells.(i)
(*@ x = get v i
      checks  0 <= i < v.size
      ensures x = v.cells.(i) *)

let push v x =
  if v.size = Array.length v.cells then begin
    let larger = Array.make ((2 * v.size) + 1) x in
    Array.blit v.cells 0 larger 0 v.size;
    v.cells <- larger
  end;
  v.cells.(v.size) <- x;
  v.size <- v.size + 1
(*@ push v x
      modifies v
      ensures  v.size = old v.size + 1 && v.cells.(old v.size) = x
      ensures  forall i. 0 <= i < old v.size -> v.cells.(i) = old v.cells.(i) *)

let pop v =
  if v.size = 0 then None
  else begin
    v.size <- v.size - 1;
    Some v.cells.(v.size)
  end
(*@ last = pop v
      modifies v.size
      ensures  match last with
        | None -> old v.size = v.size = 0
        | Some x -> v.size = old v.size - 1 && x = v.cells.(v.size) *)
