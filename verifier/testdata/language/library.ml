let queue () =
  let q = Queue.create () in
  Queue.add 1 q;
  Queue.add 2 q;
  let first = Queue.pop q in
  (first, Queue.length q)
(*@ x, n = queue ()
      ensures x = 1 && n = 1
      ensures x = 2 (* REFUTED postcondition *) *)

let stack s = Stack.pop s (* REFUTED unexpected-exception *)
(*@ x = stack s *)

let table k =
  let h = Hashtbl.create 1 in
  Hashtbl.add h k 1;
  Hashtbl.add h k 2;
  Hashtbl.remove h k;
  (Hashtbl.find h k, Hashtbl.mem h (k + 1), Hashtbl.length h)
(*@ v, b, n = table k
      ensures v = 1 && not b && n = 1 *)

let options o = Option.value (Option.map succ o) ~default:0
(*@ r = options o
      ensures match o with None -> r = 0 | Some x -> r = x + 1 *)

let digit c = Char.code c - Char.code '0'
(*@ d = digit c
      requires '0' <= c <= '9'
      ensures 0 <= d <= 9 *)

let sorted (l : int list) = List.sort compare l
(*@ r = sorted l
      ensures List.permut r l
      ensures forall i j. 0 <= i <= j < List.length r -> List.nth r i <= List.nth r j *)

let larger a b = if a > b then a else b
(*@ r = larger a b
      ensures r >= a && r >= b *)

let at_integers () = larger 1 2
(*@ r = at_integers ()
      ensures r >= 2 *)

let swap a i j = let t = a.(i) in a.(i) <- a.(j); a.(j) <- t
(*@ swap a i j
      requires 0 <= i < Array.length a && 0 <= j < Array.length a
      ensures Array.permut a (old a) *)

let middle lo hi = (lo + hi) asr 1
(*@ m = middle lo hi
      requires lo <= hi
      ensures lo <= m <= hi *)

(*@ lemma sequences: forall s: int sequence. Sequence.length s > 0 -> s == Sequence.cons s[0] s[1..] *)
(*@ lemma coerced: forall a: int array, l: int list. Sequence.length (a ++ l) = Array.length a + List.length l *)
(*@ lemma sets: forall a b: int set. Set.union a b = Set.union b a *)
(*@ lemma bags: forall x y, b: int bag. Bag.add x (Bag.add y b) = Bag.add y (Bag.add x b) *)
(*@ lemma maps: forall f: (int -> int), k. f[k -> f k] = f *)
(*@ lemma sums: forall n. n >= 0 -> Sum.sum (fun _ -> 2) 0 n = 2 * n *)
(*@ lemma powers: 2 ^ 10 = 1024 *)
(*@ lemma not_all_sets: forall a b: int set. Set.diff a b = Set.diff b a (* OPEN lemma *) *)

(* An opened module hides earlier names, whether Drover specifies its own or not. *)
module Hiding = struct
  let ( lsl ) (a : int) (_ : int) = a (*@ r = ( lsl ) a b ensures r = a *)
  let memq (_ : int) (_ : int list) = true (*@ r = memq x l ensures r *)
  let to_seq _ = 0 (*@ r = to_seq s ensures r = 0 *)

  let shifted () = assert (Stdlib.(1 lsl 1) = 2)
  let not_shifted () = assert (Stdlib.(1 lsl 1) = 1) (* REFUTED assertion *)
  let found () = List.(memq 1 [ 2 ]) (* ERROR "List.memq is not specified" *)

  module Numbers = Set.Make (Int)

  let first () = Numbers.(to_seq empty) (* ERROR "to_seq is not specified" *)
  let absolute x = Int64.(abs x) (* ERROR "the names that it brings in" *)

  open Stdlib

  let appended () = assert ([ 1 lsl 1 ] @ [] = [ 2 ])

  open Scanf (* ERROR "the names that it brings in" *)
end
