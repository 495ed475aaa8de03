(* A queue made of two stacks. Its contracts are all in its interface. *)

type 'a t = { mutable outgoing : 'a list; mutable incoming : 'a list }

(*@ function items (q: 'a t) : 'a list = q.outgoing @ List.rev q.incoming *)

exception Empty

let create () = { outgoing = []; incoming = [] }
let length q = List.length q.outgoing + List.length q.incoming
let put q x = q.incoming <- x :: q.incoming

let get q =
  (match q.outgoing with
  | [] ->
      q.outgoing <- List.rev q.incoming;
      q.incoming <- []
  | _ -> ());
  match q.outgoing with
  | [] -> raise Empty
  | x :: rest ->
      q.outgoing <- rest;
      x
