(* Lists: the logic functions, their lemmas, then OCaml's functions. *)

type 'a t = 'a list

(* What [hd] and [nth] give where OCaml raises. Nothing is known about it. *)
(*@ function arbitrary (i: integer) : 'a *)

(*@ function rec length (l: 'a list) : integer =
      match l with [] -> 0 | _ :: r -> 1 + length r *)

(*@ function cons (x: 'a) (l: 'a list) : 'a list = x :: l *)
(*@ function hd (l: 'a list) : 'a = match l with [] -> arbitrary 0 | x :: _ -> x *)
(*@ function tl (l: 'a list) : 'a list = match l with [] -> [] | _ :: r -> r *)

(*@ function rec nth (l: 'a list) (i: integer) : 'a =
      match l with [] -> arbitrary i | x :: r -> if i = 0 then x else nth r (i - 1) *)

(*@ function nth_opt (l: 'a list) (i: integer) : 'a option =
      if 0 <= i < length l then Some (nth l i) else None *)

(*@ function rec append (a b: 'a list) : 'a list =
      match a with [] -> b | x :: r -> x :: append r b *)

(*@ function rec rev (l: 'a list) : 'a list =
      match l with [] -> [] | x :: r -> append (rev r) (x :: []) *)

(*@ function rev_append (a b: 'a list) : 'a list = append (rev a) b *)

(*@ function rec concat (ls: 'a list list) : 'a list =
      match ls with [] -> [] | l :: r -> append l (concat r) *)

(*@ predicate rec mem (x: 'a) (l: 'a list) =
      match l with [] -> false | y :: r -> x = y \/ mem x r *)

(*@ function rec occurrences (x: 'a) (l: 'a list) : integer =
      match l with [] -> 0 | y :: r -> (if x = y then 1 else 0) + occurrences x r *)

(*@ predicate permut (a b: 'a list) =
      forall x [occurrences x a | occurrences x b]. occurrences x a = occurrences x b *)

(*@ function rec map (f: 'a -> 'b) (l: 'a list) : 'b list =
      match l with [] -> [] | x :: r -> f x :: map f r *)

(*@ function rec filter (p: 'a -> bool) (l: 'a list) : 'a list =
      match l with [] -> [] | x :: r -> if p x then x :: filter p r else filter p r *)

(*@ function rec filter_map (f: 'a -> 'b option) (l: 'a list) : 'b list =
      match l with
      | [] -> []
      | x :: r -> match f x with None -> filter_map f r | Some y -> y :: filter_map f r *)

(*@ function rec fold_left (f: 'a -> 'b -> 'a) (acc: 'a) (l: 'b list) : 'a =
      match l with [] -> acc | x :: r -> fold_left f (f acc x) r *)

(*@ function rec fold_right (f: 'a -> 'b -> 'b) (l: 'a list) (acc: 'b) : 'b =
      match l with [] -> acc | x :: r -> f x (fold_right f r acc) *)

(*@ predicate rec for_all (p: 'a -> bool) (l: 'a list) =
      match l with [] -> true | x :: r -> p x /\ for_all p r *)

(*@ predicate rec _exists (p: 'a -> bool) (l: 'a list) =
      match l with [] -> false | x :: r -> p x \/ _exists p r *)

(*@ lemma length_nonnegative: forall l: 'a list [length l].
      length l >= 0 /\ (length l = 0 <-> l = []) *)

(*@ lemma append_nil: forall l: 'a list [append l []]. append l [] = l *)

(*@ lemma append_associative: forall a b c: 'a list [append (append a b) c].
      append (append a b) c = append a (append b c) *)

val length : 'a list -> int
(*@ n = length l
      ensures n = length l *)

val append : 'a list -> 'a list -> 'a list
(*@ r = append a b
      ensures r = append a b *)

val rev : 'a list -> 'a list
(*@ r = rev l
      ensures r = rev l *)

val rev_append : 'a list -> 'a list -> 'a list
(*@ r = rev_append a b
      ensures r = rev_append a b *)
