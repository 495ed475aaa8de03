(* expect: unproved type-invariant *)
(* The invariant can be broken at the second instance of box, though not at the first. *)
type 'a twins = { x : 'a; y : 'a }
(*@ invariant x = y *)

type 'a box = { item : 'a twins }
type both = { fixed : int box; loose : int ref box }

let spoil p = p.loose.item.x := 0

let () =
  let p = { fixed = { item = { x = 1; y = 1 } }; loose = { item = { x = ref 1; y = ref 1 } } } in
  spoil p;
  assert (!(p.loose.item.x) = !(p.loose.item.y))
