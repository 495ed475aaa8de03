(* Map.add keeps the old key if the old value is physically the new one, so equal maps may hand out different keys. *)

module Loose = Map.Make (struct
  type t = int * int
  let[@logic] compare (a : t) (b : t) = if fst a < fst b then -1 else if fst a > fst b then 1 else 0
end)

let[@logic] keys (m : int list Loose.t) = Loose.bindings m (* ERROR "different results" *)

let seen () =
  let v = [1] in
  let m = Loose.singleton (0, 0) v in
  let same = Loose.filter_map (fun k _ -> Some (snd k)) (Loose.add (0, 1) v m) in
  let copy = Loose.filter_map (fun k _ -> Some (snd k)) (Loose.add (0, 1) (List.rev v) m) in
  assert (Loose.find_opt (0, 0) same = Loose.find_opt (0, 0) copy) (* OPEN assertion *)

let of_the_class () =
  let m = Loose.filter_map (fun k v -> Some (fst k + v)) (Loose.singleton (1, 0) 2) in
  assert (Loose.find_opt (1, 5) m = Some 3)

module Ints = Map.Make (Int)
module Pairs = Map.Make (struct type t = int * int let compare = compare end)

let[@logic] int_keys (m : int list Ints.t) = Ints.bindings m
let[@logic] pair_keys (m : int list Pairs.t) = Pairs.bindings m
