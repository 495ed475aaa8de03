(* Counting words in a hash table, and finding the commonest. *)

(*@ predicate counts (table: (string, int) Hashtbl.t) (words: string sequence) =
      forall w. Hashtbl.find_all table w =
        if Sequence.occurrences w words = 0 then [] else Sequence.occurrences w words :: [] *)

let count words =
  let table = Hashtbl.create 16 in
  List.iter (fun word ->
    (*@ with seen invariant counts table seen *)
    let before = Option.value (Hashtbl.find_opt table word) ~default:0 in
    Hashtbl.replace table word (before + 1)) words;
  table
(*@ table = count words
      ensures counts table words
      ensures forall w. Hashtbl.find_opt table w = if List.mem w words then Some (List.occurrences w words) else None *)

(* A table is visited in any order, so any of the words that tie may win. *)
let commonest words =
  let best = ref (List.hd words) and most = ref 0 in
  Hashtbl.iter (fun word n ->
    (*@ with seen
        invariant List.mem !best words && !most <= List.occurrences !best words
        invariant forall k. 0 <= k < Sequence.length seen -> snd seen[k] <= !most *)
    if n > !most then (best := word; most := n)) (count words);
  !best
(*@ best = commonest words
      requires words <> []
      ensures  List.mem best words
      ensures  forall w. List.occurrences w words <= List.occurrences best words *)
