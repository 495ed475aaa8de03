(* The rarer symbols of the logical modules. A specification that names
   Array.make finds it here, so that other runs need not load these. *)

module Lists = List
module Arrays = Array
module Sequences = Sequence
module Sets = Set
module Bags = Bag

(*@ function rec listed (s: 'a sequence) (i: integer) : 'a list =
      if i >= Sequence.length s then [] else Sequence.get s i :: listed s (i + 1) *)
(*@ variant Sequence.length s - i *)

(*@ function shift_right_trunc (x y: integer) : integer = x / pow 2 y *)

module List : sig
  (*@ function to_seq (l: 'a list) : 'a sequence = Sequences.of_list l *)
  (*@ function of_seq (s: 'a sequence) : 'a list = listed s 0 *)

  (*@ function rec range (lo hi: integer) : integer list = if hi <= lo then [] else lo :: range (lo + 1) hi *)
  (*@ variant hi - lo *)

  (*@ function rec map2 (f: 'a -> 'b -> 'c) (a: 'a list) (b: 'b list) : 'c list =
        match a, b with x :: a, y :: b -> f x y :: map2 f a b | _ -> [] *)

  (*@ function init (n: integer) (f: integer -> 'a) : 'a list = Lists.map f (range 0 n) *)
  (*@ function mapi (f: integer -> 'a -> 'b) (l: 'a list) : 'b list = map2 f (range 0 (Lists.length l)) l *)

  (*@ predicate for_all2 (p: 'a -> 'b -> bool) (a: 'a list) (b: 'b list) =
        Lists.length a = Lists.length b /\ not (Lists.mem false (map2 p a b)) *)
  (*@ predicate _exists2 (p: 'a -> 'b -> bool) (a: 'a list) (b: 'b list) =
        Lists.length a = Lists.length b /\ Lists.mem true (map2 p a b) *)
end

module Sequence : sig
  (*@ predicate ( == ) (a b: 'a sequence) = a = b *)
  (*@ function filter (p: 'a -> bool) (s: 'a sequence) : 'a sequence = Sequences.of_list (Lists.filter p (listed s 0)) *)
  (*@ function filter_map (f: 'a -> 'b option) (s: 'a sequence) : 'b sequence =
        Sequences.of_list (Lists.filter_map f (listed s 0)) *)
end

module Array : sig
  (*@ function make (n: integer) (v: 'a) : 'a array = Arrays.init n (fun _ -> v) *)
  (*@ function sub (a: 'a array) (start n: integer) : 'a array = Arrays.init n (fun i -> a.(start + i)) *)
  (*@ function append (a b: 'a array) : 'a array =
        let n = Arrays.length a in Arrays.init (n + Arrays.length b) (fun i -> if i < n then a.(i) else b.(i - n)) *)
  (*@ function map (f: 'a -> 'b) (a: 'a array) : 'b array = Arrays.init (Arrays.length a) (fun i -> f a.(i)) *)
  (*@ function mapi (f: integer -> 'a -> 'b) (a: 'a array) : 'b array = Arrays.init (Arrays.length a) (fun i -> f i a.(i)) *)
  (*@ function map2 (f: 'a -> 'b -> 'c) (a: 'a array) (b: 'b array) : 'c array =
        Arrays.init (Arrays.length a) (fun i -> f a.(i) b.(i)) *)
  (*@ function of_list (l: 'a list) : 'a array = Arrays.init (Lists.length l) (fun i -> Lists.nth l i) *)
  (*@ function of_seq (s: 'a sequence) : 'a array = Arrays.init (Sequences.length s) (fun i -> s[i]) *)
  (*@ function to_bag (a: 'a array) : 'a Bags.t = Bags.of_list (Arrays.to_list a) *)
  (*@ function fold_left (f: 'b -> 'a -> 'b) (acc: 'b) (a: 'a array) : 'b = Lists.fold_left f acc (Arrays.to_list a) *)
  (*@ function fold_right (f: 'a -> 'b -> 'b) (a: 'a array) (acc: 'b) : 'b = Lists.fold_right f (Arrays.to_list a) acc *)
  (*@ predicate for_all (p: 'a -> bool) (a: 'a array) = forall i. 0 <= i < Arrays.length a -> p a.(i) *)
  (*@ predicate _exists (p: 'a -> bool) (a: 'a array) = exists i. 0 <= i < Arrays.length a /\ p a.(i) *)
  (*@ predicate for_all2 (p: 'a -> 'b -> bool) (a: 'a array) (b: 'b array) =
        Arrays.length a = Arrays.length b /\ forall i. 0 <= i < Arrays.length a -> p a.(i) b.(i) *)
  (*@ predicate _exists2 (p: 'a -> 'b -> bool) (a: 'a array) (b: 'b array) =
        Arrays.length a = Arrays.length b /\ exists i. 0 <= i < Arrays.length a /\ p a.(i) b.(i) *)
end

module Set : sig
  (*@ predicate for_all (p: 'a -> bool) (s: 'a Sets.t) = forall x. Sets.mem x s -> p x *)
  (*@ predicate _exists (p: 'a -> bool) (s: 'a Sets.t) = exists x. Sets.mem x s /\ p x *)
  (*@ function choose_opt (s: 'a Sets.t) : 'a option = if Sets.is_empty s then None else Some (Sets.choose s) *)
  (*@ function partition (p: 'a -> bool) (s: 'a Sets.t) : 'a Sets.t * 'a Sets.t =
        (Sets.filter p s, Sets.filter (fun x -> not (p x)) s) *)
  (*@ function of_seq (s: 'a sequence) : 'a Sets.t = Sets.of_list (listed s 0) *)
  (*@ function filter_map (f: 'a -> 'b option) (s: 'a Sets.t) : 'b Sets.t =
        Sets.map Option.get (Sets.filter Option.is_some (Sets.map f s)) *)
  (*@ function compare (a b: 'a Sets.t) : integer = Stdlib.compare a b *)
  (*@ function to_list (s: 'a Sets.t) : 'a list = Sets.fold (fun x l -> x :: l) s [] *)
  (*@ function to_seq (s: 'a Sets.t) : 'a sequence = Sequences.of_list (to_list s) *)
end

module Bag : sig
  (*@ predicate for_all (p: 'a -> bool) (b: 'a Bags.t) = forall x. Bags.mem x b -> p x *)
  (*@ predicate _exists (p: 'a -> bool) (b: 'a Bags.t) = exists x. Bags.mem x b /\ p x *)
  (*@ predicate disjoint (a b: 'a Bags.t) = forall x. not (Bags.mem x a /\ Bags.mem x b) *)
  (*@ function of_seq (s: 'a sequence) : 'a Bags.t = Bags.of_list (listed s 0) *)
end
