(* expect: proved *)
(* The postcondition of a logic function is needed at an argument where no term applies it yet. *)
let[@logic] rec copies (isbn : int) (shelf : int list) =
  match shelf with
  | [] -> 0
  | b :: more -> if b = isbn then copies isbn more + 1 else copies isbn more
(*@ n = copies isbn shelf
    variant shelf
    ensures n >= 0
    ensures List.mem isbn shelf <-> n > 0 *)

(*@ predicate same_stock (s t: int list) = forall isbn. copies isbn s = copies isbn t *)

let restock (before : int list) (after : int list) = ignore before; after
(*@ r = restock before after
    requires same_stock before after
    requires forall b. List.mem b before -> b >= 1000
    ensures forall b. List.mem b r -> b >= 1000 *)
