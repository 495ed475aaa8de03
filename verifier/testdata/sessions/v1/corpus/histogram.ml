(* Counting words with a hash table, and letters with an array. *)

(*@ function tally (table: (string, int) Hashtbl.t) (word: string) : integer =
      match Hashtbl.find_opt table word with None -> 0 | Some n -> n *)

let count_words words =
  let table = Hashtbl.create 16 in
  let rec add_all = function
    | [] -> ()
    | word :: rest ->
        let seen = Option.value (Hashtbl.find_opt table word) ~default:0 in
        Hashtbl.replace table word (seen + 1);
        add_all rest
  (*@ add_all l
        ensures forall w. tally table w = old (tally table w) + List.occurrences w l *)
  in
  add_all words;
  table
(*@ table = count_words words
      ensures forall w. tally table w = List.occurrences w words *)

let letters_used text =
  let used = Array.make 256 false in
  for i = 0 to String.length text - 1 do
    (*@ invariant forall c. used.(Char.code c) <-> exists k. 0 <= k < i && text.[k] = c *)
    used.(Char.code text.[i]) <- true
  done;
  used
(*@ used = letters_used text
      ensures Array.length used = 256
      ensures forall c. used.(Char.code c) <-> String.contains text c *)
