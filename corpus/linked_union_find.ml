(* Union-find on pointers, with union by rank and path compression. A ghost forest knows the nodes and their leaders. *)

type node = { mutable parent : node option; mutable rank : int }

type forest = { mutable nodes : node list; [@ghost] mutable leader : node -> node [@ghost] }
(*@ invariant forall n. List.mem n nodes ->
      List.mem (leader n) nodes && (leader n).parent = None && (n <> leader n -> n.rank < (leader n).rank)
    invariant forall n [n.parent]. List.mem n nodes ->
      match n.parent with
      | None -> leader n = n
      | Some p -> List.mem p nodes && leader p = leader n && n.rank < p.rank *)

let create () = { nodes = []; leader = (fun n -> n) }
(*@ f = create ()
      ensures f.nodes = [] *)

let make f =
  let node = { parent = None; rank = 0 } in
  let[@ghost] before = f.leader in
  f.nodes <- node :: f.nodes;
  f.leader <- (fun n -> if n == node then node else before n);
  node
(*@ node = make f
      modifies f.nodes, f.leader
      ensures  fresh node && f.nodes = node :: old f.nodes
      ensures  f.leader node = node
      ensures  forall n. n <> node -> f.leader n = old (f.leader n) *)

let rec find (f : forest) node =
  match node.parent with
  | None -> node
  | Some above ->
      let root = find f above in
      node.parent <- Some root;
      root
(*@ root = find f node
      requires List.mem node f.nodes
      variant  (f.leader node).rank - node.rank
      modifies f.nodes.parent
      ensures  root = f.leader node
      ensures  node <> root -> node.parent = Some root *)

let link f child root =
  let[@ghost] before = f.leader in
  child.parent <- Some root;
  if child.rank = root.rank then root.rank <- root.rank + 1;
  f.leader <- (fun n -> if before n == child then root else before n)
(*@ link f child root
      requires List.mem child f.nodes && List.mem root f.nodes
      requires child.parent = None && root.parent = None
      requires child <> root && child.rank <= root.rank
      modifies f.leader, child.parent, root.rank
      ensures  forall n. f.leader n = old (if f.leader n = child then root else f.leader n) *)

let union f a b =
  let x = find f a in
  let y = find f b in
  if x != y then if x.rank < y.rank then link f x y else link f y x
(*@ union f a b
      requires List.mem a f.nodes && List.mem b f.nodes
      modifies f.leader, f.nodes.parent, f.nodes.rank
      ensures  f.leader a = old (f.leader a) || f.leader a = old (f.leader b)
      ensures  forall n. f.leader n =
                 if old (f.leader n = f.leader a || f.leader n = f.leader b) then f.leader a else old (f.leader n) *)

let connected f a b =
  let x = find f a in
  x == find f b
(*@ same = connected f a b
      requires List.mem a f.nodes && List.mem b f.nodes
      modifies f.nodes.parent
      ensures  same <-> f.leader a = f.leader b *)
