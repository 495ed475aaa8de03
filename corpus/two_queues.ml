(* A client of two linked queues: what it does to one leaves the other as it was. *)

let move source target = Linked_queue.push (Linked_queue.pop source) target
(*@ move source target
      requires Sequence.length source.view > 0
      modifies source, target
      ensures  source.view = Sequence.tl (old source.view)
      ensures  target.view = Sequence.snoc (old target.view) (old source.view)[0] *)

let interleaved () =
  let odd = Linked_queue.create () and even = Linked_queue.create () in
  Linked_queue.push 1 odd;
  Linked_queue.push 2 even;
  Linked_queue.push 3 odd;
  let a = Linked_queue.pop odd in
  let b = Linked_queue.pop even in
  let c = Linked_queue.pop odd in
  (a, b, c)
(*@ a, b, c = interleaved ()
      ensures  a = 1 && b = 2 && c = 3 *)
