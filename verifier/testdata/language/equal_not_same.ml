(* Data that is equal need not be the same, and records that are shared may be. *)

(* Equality is all that is proved of the accumulator that a fold passes on. *)
let fold f acc (x : int) =
  let a, b = acc in
  f (b, a) x
(*@ r = fold f acc x
      requires fst acc = snd acc
      folds ~permitted:(fun v -> true) ~complete:(fun v -> Sequence.length v = 1)
      with accumulator = acc *)

let numbers () = snd (fold (fun acc _ -> (*@ invariant snd acc = 0 *) (1, snd acc)) (0, 0) 0)
(*@ ensures result = 0 *)

let references () =
  let a = ref 0 and b = ref 0 in
  ignore (fold (fun (p, q) _ -> p := 1; (p, q)) (a, b) 0); (* ERROR "take its accumulator apart" *)
  !b
(*@ ensures result = 0 *)

let generic a b = fold (fun acc _ -> acc) (a, b) 0
(*@ requires a = b *)

let through_generic () = generic (ref 0) (ref 0) (* ERROR "mutable data of type int ref" *)

(* A caller may give one shared record twice, so not even its immutable fields may hold owned data. *)
type 'a node = { item : 'a; mutable next : 'a node option }

let item node = node.item

let plain (a : int node) = item a
(*@ ensures result = a.item *)

let by_field (a : int ref node) (b : int ref node) =
  a.item := 1; (* ERROR "would hold owned mutable data" *)
  b.item := 2;
  !(a.item)
(*@ ensures result = 1 *)

let by_call (a : int ref node) (b : int ref node) =
  item a := 1; (* ERROR "would hold owned mutable data" *)
  item b := 2;
  !(item a)
(*@ ensures result = 1 *)
