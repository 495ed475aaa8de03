package verifier

import "strings"

// libraryHelpers turn what the library returns into one integer.
const libraryHelpers = `
module S = Set.Make (Int)
module M = Map.Make (Int)
let[@logic] rec digits = function [] -> 1 | x :: r -> x + 31 * digits r
let[@logic] flag b = if b then 1 else 0
let[@logic] some = function None -> 99 | Some x -> x
let[@logic] outcome = function Ok x -> x | Error e -> 100 + e
let[@logic] cells a = let n = Array.length a in if n = 0 then 0 else n + 31 * a.(0) + 961 * a.(n - 1)
let[@logic] text s = let n = String.length s in if n = 0 then 0 else n + 31 * Char.code s.[0] + 961 * Char.code s.[n - 1]
`

// libraryCalls use each specified function at least once, on good and bad arguments.
var libraryCalls = strings.Split(strings.TrimSpace(`
List.length <list> + flag (List.mem <small> <list>)
List.hd <list> + digits (List.tl <list>)
List.nth <list> <position>
some (List.nth_opt <list> <position>)
digits (List.init <position> <map>)
digits (List.rev_append <list> (List.rev (List.cons <small> <list> @ <list>)))
digits (List.concat [<list>; <list>]) + digits (List.flatten [<list>])
digits (List.map <map> <list>) + digits (List.rev_map <map> <list>)
digits (List.mapi (fun i x -> i * 5 + x) <list>)
digits (List.concat_map (fun x -> [x; 1]) <list>)
digits (List.filter <test> <list>) + digits (List.find_all <test> <list>)
digits (List.filter_map (fun x -> if x > 0 then Some x else None) <list>)
let a, b = List.partition <test> <list> in digits a - 2 * digits b
List.fold_left ( - ) <small> <list> + List.fold_right ( - ) <list> <small>
flag (List.for_all <test> <list>) + 2 * flag (List.exists <test> <list>)
List.find <test> <list> + some (List.find_opt <test> <list>)
List.assoc <small> <pairs>
some (List.assoc_opt <small> <pairs>) + flag (List.mem_assoc <small> <pairs>)
some (List.assoc_opt <small> (List.remove_assoc <small> <pairs>))
let a, b = List.split <pairs> in digits a - 2 * digits b
List.length (List.combine <list> <list>)
List.hd (List.sort compare <list>) + List.length (List.stable_sort compare <list>)
cells (Array.make <position> <small>) + cells (Array.init <position> <map>)
Array.length (Array.make_matrix <position> <position> 0)
cells (Array.append (Array.copy <vector>) <vector>)
cells (Array.sub <vector> <position> <position>)
let a = <vector> in Array.fill a <position> <position> 9; cells a
let a = <vector> in Array.blit a <position> a <position> <position>; cells a
let a = <vector> in Array.blit <vector> <position> a <position> <position>; cells a
List.length (Array.to_list <vector>) + cells (Array.of_list <list>)
cells (Array.map <map> <vector>) + cells (Array.mapi ( + ) <vector>)
Array.fold_left ( - ) 0 <vector> + Array.fold_right ( - ) <vector> 0
flag (Array.for_all <test> <vector>) + 2 * flag (Array.exists <test> <vector>) + 4 * flag (Array.mem <small> <vector>)
let a = <vector> in Array.sort compare a; cells a
Option.get <option> + Option.value <option> ~default:5
some (Option.map <map> <option>) + some (Option.bind <option> Option.some) + some (Option.join (Some <option>))
flag (Option.is_none <option>) + 2 * flag (Option.is_some <option>) + digits (Option.to_list <option>)
Option.fold ~none:4 ~some:<map> <option> + outcome (Option.to_result ~none:1 <option>)
Result.get_ok (<result> : (int, int) result) + Result.value <result> ~default:4
Result.get_error (<result> : (int, int) result) + flag (Result.is_ok <result>) + flag (Result.is_error <result>)
outcome (Result.map <map> (Result.map_error <map> (Result.bind <result> Result.error))) + some (Result.to_option <result>)
Char.code (Char.chr (<small> * 100))
Char.code (Char.lowercase_ascii <char>) - 2 * Char.code (Char.uppercase_ascii <char>)
Char.compare <char> <char> + flag (Char.equal <char> <char>) + compare <char> <char>
text (String.make <position> <char> ^ <string>)
text (String.sub <string> <position> <position>)
text (String.init <position> (fun _ -> <char>)) + text (String.map Char.uppercase_ascii <string>)
text (String.lowercase_ascii <string>) + 2 * text (String.uppercase_ascii <string>)
String.index <string> <char>
some (String.index_opt <string> <char>) + flag (String.contains <string> <char>)
String.compare <string> <string> + flag (String.equal <string> <string>)
text (String.concat <string> [<string>]) + text (String.trim <string>) + List.length (String.split_on_char ' ' <string>)
Int.compare <small> <small> + compare <list> <list> + Bool.compare true (<small> > 0) + Bool.to_int (<small> > 0)
succ <small> * pred <small> + Int.abs <small> + Int.max <small> <small> + Int.rem <small> <divisor>
<small> land <small>
<small> lor <small>
<small> lxor <small> + lnot <small>
<small> lsl <index> + <small> asr <index>
<small> lsr <index> / 1024
max_int / 1024 + min_int / 1024 + Sys.max_array_length / 1024 + Sys.int_size + Sys.word_size
String.length (string_of_int <small>) + int_of_string <string>
let s = Stack.create () in if <small> > 0 then Stack.push 1 s; Stack.push 2 s; let a = Stack.pop s in a + 10 * Stack.top s + Stack.length s
let s = Stack.create () in Stack.push <small> s; let c = Stack.copy s in Stack.clear s; some (Stack.pop_opt s) + some (Stack.top_opt c) + Stack.fold ( - ) 0 c
let q = Queue.create () in if <small> > 0 then Queue.add 1 q; Queue.push 2 q; let a = Queue.take q in a + 10 * Queue.peek q + flag (Queue.is_empty q)
let q = Queue.create () and r = Queue.create () in Queue.add 1 q; Queue.add 2 r; Queue.transfer q r; some (Queue.take_opt q) + Queue.fold (fun a x -> 5 * a + x) 0 r
let h = Hashtbl.create 1 in Hashtbl.add h <index> 5; Hashtbl.add h <index> 6; Hashtbl.remove h <index>; Hashtbl.find h <index> + 10 * Hashtbl.length h
let h = Hashtbl.create 1 in Hashtbl.add h <index> 5; Hashtbl.replace h <index> 6; digits (Hashtbl.find_all (Hashtbl.copy h) <index>) + Hashtbl.length h
let h = Hashtbl.create 1 in Hashtbl.add h 0 5; if <small> > 0 then Hashtbl.reset h; some (Hashtbl.find_opt h 0) + flag (Hashtbl.mem h 0)
let s = S.remove <small> (S.add <small> (S.singleton <small>)) in S.cardinal s + 10 * S.min_elt s + 100 * some (S.max_elt_opt s)
let a = S.of_list <list> and b = S.of_list <list> in flag (S.mem 1 (S.union a b)) + 2 * flag (S.mem 1 (S.inter a b)) + 4 * flag (S.mem 1 (S.diff a b))
let a = S.of_list <list> and b = S.of_list <list> in flag (S.subset a b) + 2 * flag (S.equal a b) + 4 * flag (S.is_empty a) + digits (S.elements a)
let m = M.remove <index> (M.add <index> 4 (M.singleton <index> 5)) in M.find <index> m + 10 * M.cardinal m
let m = M.map <map> (M.update <index> (fun _ -> <option>) (M.add 0 1 M.empty)) in fst (M.min_binding m) + 2 * snd (M.max_binding m) + List.length (M.bindings m)
`), "\n")
