(* Merge sort on lists, for any total pre-order: the result is sorted, and a permutation. *)

module type ORDER = sig
  type t

  val before : t -> t -> bool [@@logic]
  (*@ axiom total: forall a b. before a b \/ before b a *)
  (*@ axiom transitive: forall a b c. before a b -> before b c -> before a c *)
end

module Sort (Order : ORDER) = struct
  (*@ predicate ascending (l: Order.t list) =
        match l with
        | [] -> true
        | x :: rest -> (forall y. List.mem y rest -> Order.before x y) /\ ascending rest *)

  let rec merge a b =
    match (a, b) with
    | [], rest | rest, [] -> rest
    | x :: a', y :: b' -> if Order.before x y then x :: merge a' b else y :: merge a b'
  (*@ merged = merge a b
        requires ascending a && ascending b
        ensures  ascending merged
        ensures  List.permut merged (a @ b) *)

  let rec deal = function
    | [] -> ([], [])
    | x :: rest ->
        let odd, even = deal rest in
        (x :: even, odd)
  (*@ odd, even = deal l
        ensures List.permut (odd @ even) l
        ensures List.length odd + List.length even = List.length l
        ensures 0 <= List.length odd - List.length even <= 1 *)

  let rec sort l =
    match l with
    | [] | [ _ ] -> l
    | _ ->
        let odd, even = deal l in
        merge (sort odd) (sort even)
  (*@ sorted = sort l
        variant List.length l
        ensures ascending sorted
        ensures List.permut sorted l *)
end
