(* A doubly linked list, from which a given node is removed without a search. A ghost field names its nodes. *)

type 'a node = { item : 'a; mutable prev : 'a node option; mutable next : 'a node option }

(*@ function at (s: 'a node sequence) (i: integer) : 'a node option =
      if 0 <= i < Sequence.length s then Some s[i] else None *)

type 'a t = {
  mutable first : 'a node option;
  mutable last : 'a node option;
  mutable nodes : 'a node list; [@ghost]
}
(*@ invariant first = at nodes 0 && last = at nodes (List.length nodes - 1)
    invariant forall i j. 0 <= i < j < List.length nodes -> nodes[i] <> nodes[j]
    invariant forall i [nodes[i].prev]. 0 <= i < List.length nodes -> nodes[i].prev = at nodes (i - 1)
    invariant forall i [nodes[i].next]. 0 <= i < List.length nodes -> nodes[i].next = at nodes (i + 1) *)

let create () = { first = None; last = None; nodes = [] }
(*@ l = create ()
      ensures l.nodes = [] *)

let add_last l x =
  let node = { item = x; prev = l.last; next = None } in
  (match l.last with
  | None -> l.first <- Some node
  | Some last -> last.next <- Some node);
  l.last <- Some node;
  l.nodes <- l.nodes @ [ node ];
  node
(*@ node = add_last l x
      modifies l
      ensures  fresh node && node.item = x
      ensures  l.nodes = old l.nodes @ (node :: []) *)

let[@ghost] rec position (node : 'a node) s =
  match s with
  | [] -> assert false
  | first :: rest -> if first == node then 0 else 1 + position node rest
(*@ k = position node s
      requires List.mem node s
      ensures  at s k = Some node *)

let[@ghost] rec remove_nth s k =
  match s with
  | [] -> []
  | x :: rest -> if k = 0 then rest else x :: remove_nth rest (k - 1)
(*@ r = remove_nth s k
      requires 0 <= k < List.length s
      ensures  List.length r = List.length s - 1
      ensures  forall i [r[i]]. 0 <= i < List.length r -> r[i] = s[if i < k then i else i + 1] *)

let remove l node =
  (match node.prev with
  | None -> l.first <- node.next
  | Some before -> before.next <- node.next);
  (match node.next with
  | None -> l.last <- node.prev
  | Some after -> after.prev <- node.prev);
  l.nodes <- remove_nth l.nodes (position node l.nodes)
(*@ remove l node
      requires List.mem node l.nodes
      modifies l
      ensures  forall k. at (old l.nodes) k = Some node ->
                 Sequence.of_list l.nodes = old (l.nodes[.. k] ++ l.nodes[k + 1 ..]) *)
