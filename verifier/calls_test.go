package verifier

// libraryCalls has rows of names, the observer of the result, and a call in which $ is each name.
// A name takes the module of the one before it. Its container is built by the simplest means.
const libraryCalls = `
Stdlib.raise                       | int  | if <bool> then $ Exit else $ Not_found
Pervasives.raise_notrace           | int  | if <bool> then $ Exit else $ Not_found
Stdlib.failwith invalid_arg        | int  | 1 + $ <string>
Stdlib.= <>                        | bool | $ <elt> <elt>
Stdlib.< <= > >= == !=             | bool | $ <int> <int>
Stdlib.compare                     | pair int int | $ <int> <int>, $ <bool> <bool>
Stdlib.min max + - *               | int  | $ <int> <int>
Stdlib./ mod Int.div rem           | int  | $ <int> <divisor>
Stdlib.not Bool.not                | bool | $ <bool>
Stdlib.&& || Bool.equal            | bool | $ <bool> <bool>
Stdlib.~+ ~- abs Pervasives.succ pred Int.neg succ pred abs lognot | int | $ <int>
Stdlib.ref                         | elt  | ($ <elt>).contents
Stdlib.!                           | elt  | $ { contents = <elt> }
Stdlib.:=                          | elt  | let c = ref <elt> in $ c <elt>; !c
Stdlib.incr decr                   | int  | let c = ref <int> in $ c; !c
Stdlib.fst snd                     | elt  | $ (<elt>, <elt>)
Stdlib.ignore                      | unit | $ <elt>
Stdlib.|>                          | elt  | $ <elt> <map>
Stdlib.@@                          | elt  | $ <map> <elt>
Pervasives.max_int min_int Int.zero one minus_one max_int min_int Sys.max_array_length int_size word_size | int | $
Pervasives.string_of_int Int.to_string | string | $ <number>
Pervasives.string_of_bool          | string | $ <bool>
Pervasives.int_of_string           | int  | $ <numeral>
Pervasives.int_of_string_opt       | option int | $ <numeral>
Pervasives.print_string print_endline prerr_string prerr_endline | unit | $ <string>
Pervasives.print_int prerr_int Random.init | unit | $ <int>
Pervasives.print_char prerr_char   | unit | $ <char>
Pervasives.print_float prerr_float | unit | $ <float>
Pervasives.print_newline prerr_newline Random.self_init | unit | $ ()
Pervasives.flush                   | unit | $ stdout
Pervasives.stdout stderr           | unit | flush $
Pervasives.string_of_float         | string | $ <float>
Pervasives.float_of_int float      | int  | truncate ($ <int>)
Pervasives.int_of_float truncate   | int  | $ <float>
Pervasives.+. -. *. /. **          | int  | truncate ($ <float> <float>)
Pervasives.~-. sqrt abs_float exp log sin cos floor ceil | int | truncate ($ <float>)
Printf.printf eprintf              | unit | $ "%d" <int>
Printf.sprintf                     | string | $ "%d" <int>
Random.int                         | int  | $ <int>
Random.bool                        | bool | $ ()
Int.add sub mul min max compare    | int  | $ <int> <int>
Int.logand logor logxor            | int  | $ <int> <int>
Int.equal                          | bool | $ <int> <int>
Int.shift_left shift_right shift_right_logical | int | $ <int> <key>
Bool.compare                       | int  | $ <bool> <bool>
Bool.to_int                        | int  | $ <bool>
Char.code                          | int  | $ <char>
Char.chr                           | char | $ <number>
Char.lowercase_ascii uppercase_ascii | char | $ <char>
Char.compare                       | int  | $ <char> <char>
Char.equal                         | bool | $ <char> <char>
Fun.id                             | elt  | $ <elt>
Fun.const                          | elt  | $ <elt> <int>
Fun.flip                           | elt  | $ <fold> <elt> <elt>
Fun.negate                         | bool | $ <test> <elt>
String.length                      | int  | $ <string>
String.get                         | char | $ "abc" <key>
String.empty                       | string | $
String.cat                         | string | $ <string> <string>
String.compare                     | int  | $ <string> <string>
String.equal                       | bool | $ <string> <string>
String.contains                    | bool | $ <string> <char>
String.make                        | string | $ <size> <char>
String.init                        | string | $ <size> (fun i -> if i = 1 then <char> else <char>)
String.sub                         | string | $ <string> <size> <size>
String.map                         | string | $ (fun c -> if c = 'a' then <char> else c) <string>
String.mapi                        | string | $ (fun i c -> if i = 1 then <char> else c) <string>
String.lowercase_ascii uppercase_ascii trim | string | $ <string>
String.index                       | int  | $ <string> <char>
String.index_opt                   | option int | $ <string> <char>
String.concat                      | string | $ <string> [<string...>]
String.split_on_char               | list string | $ <char> <string>
String.iter                        | unit | $ (fun _ -> ()) <string>
String.iteri                       | unit | $ (fun _ _ -> ()) <string>
String.for_all exists              | bool | $ (fun c -> c = 'a') <string>
String.fold_left                   | int  | $ (fun n _ -> (*@ with seen invariant n = Sequence.length seen *) n + 1) 0 <string>
String.fold_right                  | char | $ (fun c last -> (*@ with seen invariant Sequence.length seen > 0 -> last = seen[Sequence.length seen - 1] *) c) "abZ" ' '
Option.none                        | option elt | ($ : elt option)
Option.some                        | option elt | $ <elt>
Option.is_none is_some             | bool | $ <option>
Option.get                         | elt  | $ <option>
Option.value                       | elt  | $ <option> ~default:<elt>
Option.map                         | option elt | $ <map> <option>
Option.bind                        | option elt | $ <option> <partial>
Option.join                        | option elt | $ (if <bool> then Some <option> else None)
Option.fold                        | elt  | $ ~none:<elt> ~some:<map> <option>
Option.iter                        | unit | $ (fun _ -> ()) <option>
Option.to_list                     | list elt | $ <option>
Option.to_result                   | result elt | $ ~none:<elt> <option>
Result.ok error                    | result elt | ($ <elt> : (elt, elt) result)
Result.is_ok is_error              | bool | $ <result>
Result.get_ok get_error            | elt  | $ <result>
Result.value                       | elt  | $ <result> ~default:<elt>
Result.map map_error               | result elt | $ <map> <result>
Result.bind                        | result elt | $ <result> (fun x -> if x = <elt> then Ok x else Error x)
Result.iter iter_error             | elt  | let c = ref <elt> in $ (fun x -> c := x) <result>; !c
Result.map map_error               | pair (result elt) elt | let c = ref <elt> in let r = $ (fun x -> c := x; <elt>) <result> in (r, !c)
Result.bind                        | pair (result elt) elt | let c = ref <elt> in let r = $ <result> (fun x -> c := x; <result>) in (r, !c)
Result.to_option                   | option elt | $ <result>
List.length                        | int  | $ <list>
List.cons                          | list elt | $ <elt> <list>
List.is_empty                      | bool | $ <list>
List.hd                            | elt  | $ <list>
List.tl rev                        | list elt | $ <list>
List.nth                           | elt  | $ <list> <size>
List.nth_opt                       | option elt | $ <list> <size>
List.init                          | list elt | $ <size> (fun i -> if i = 1 then <elt> else <elt>)
List.append rev_append             | list elt | $ <list> <list>
List.concat flatten                | list elt | $ [<list>; <list>]
List.iter                          | unit | $ (fun _ -> ()) <list>
List.iteri                         | unit | $ (fun _ _ -> ()) <list>
List.map rev_map                   | list elt | $ <map> <list>
List.mapi                          | list (pair int elt) | $ (fun i x -> (i, x)) <list>
List.concat_map                    | list elt | $ (fun x -> [x; <elt>]) <list>
List.filter find_all               | list elt | $ <test> <list>
List.filteri                       | list elt | $ (fun i x -> i = <key> || x = <elt>) <list>
List.find_map                      | option elt | $ <partial> <list>
List.iter2                         | int  | let c = ref 0 in $ (fun x y -> (*@ with seen invariant Sequence.length seen > 0 -> let (x, y) = seen[Sequence.length seen - 1] in !c = x - y *) c := x - y) [<int>; <int>] [<int>; <int>]; !c
List.map2                          | list elt | $ <fold> [<elt>; <elt>] [<elt>; <elt>]
List.fold_left2                    | int  | $ (fun d x y -> (*@ with seen invariant Sequence.length seen > 0 -> let (x, y) = seen[Sequence.length seen - 1] in d = x - y *) x - y) 0 [<int>; <int>] [<int>; <int>]
List.filter_map                    | list elt | $ <partial> <list>
List.partition                     | pair (list elt) (list elt) | $ <test> <list>
List.fold_left                     | elt  | $ <fold> <elt> <list>
List.fold_right                    | elt  | $ <fold> <list> <elt>
List.for_all exists                | bool | $ <test> <list>
List.mem                           | bool | $ <elt> <list>
List.find                          | elt  | $ <test> <list>
List.find_opt                      | option elt | $ <test> <list>
List.assoc                         | int  | $ <elt> <pairs>
List.assoc_opt                     | option int | $ <elt> <pairs>
List.mem_assoc                     | bool | $ <elt> <pairs>
List.remove_assoc                  | list (pair elt int) | $ <elt> <pairs>
List.split                         | pair (list elt) (list int) | $ <pairs>
List.combine                       | list (pair elt elt) | if <bool> then $ <list> <list> else $ [<elt>; <elt>] [<elt>; <elt>]
List.sort                          | list int | $ <order> [<int>; <int>; <int>]
List.stable_sort                   | list int | $ <preorder> [<int>; <int>; <int>]
Array.length                       | int  | $ <array>
Array.get unsafe_get               | elt  | $ [|<elt>; <elt>; <elt>|] <key>
Array.set unsafe_set               | array elt | let a = [|<elt>; <elt>; <elt>|] in $ a <key> <elt>; a
Array.make                         | array elt | $ <size> <elt>
Array.init                         | array elt | $ <size> (fun i -> if i = 1 then <elt> else <elt>)
Array.make_matrix                  | array (array elt) | if <bool> then $ <size> <key> <elt> else $ 2 <size> <elt>
Array.copy                         | array elt | $ <array>
Array.append                       | array elt | $ <array> <array>
Array.sub                          | array elt | $ <array> <size> <size>
Array.fill                         | array elt | let a = <array> in $ a <size> <size> <elt>; a
Array.blit                         | array elt | let a = [|<elt>; <elt>; <elt>|] in $ <array> <size> a <size> <size>; a
Array.blit                         | array elt | let a = [|<elt>; <elt>; <elt>; <elt>|] in $ a <key> a <key> 2; a
Array.to_list                      | list elt | $ <array>
Array.of_list                      | array elt | $ <list>
Array.iter                         | unit | $ (fun _ -> ()) <array>
Array.iteri                        | unit | $ (fun _ _ -> ()) <array>
Array.map                          | array elt | $ <map> <array>
Array.mapi                         | array (pair int elt) | $ (fun i x -> (i, x)) <array>
Array.fold_left                    | elt  | $ <fold> <elt> <array>
Array.fold_right                   | elt  | $ <fold> <array> <elt>
Array.for_all exists               | bool | $ <test> <array>
Array.find_opt                     | option elt | $ <test> <array>
Array.mem                          | bool | $ <elt> <array>
Array.sort                         | array int | let a = [|<int>; <int>; <int>|] in $ <order> a; a
Array.stable_sort                  | array int | let a = [|<int>; <int>; <int>|] in $ <preorder> a; a
Queue.create                       | queue elt | ($ () : elt Queue.t)
Queue.length                       | int  | <queue> $ c
Queue.is_empty                     | bool | <queue> $ c
Queue.clear                        | queue elt | <queue> $ c; c
Queue.copy                         | queue elt | <queue> $ c
Queue.add push                     | queue elt | <queue> $ <elt> c; c
Queue.take pop peek top            | pair elt (queue elt) | <queue> let x = $ c in (x, c)
Queue.take_opt peek_opt            | pair (option elt) (queue elt) | <queue> let x = $ c in (x, c)
Queue.iter                         | unit | <queue> $ (fun _ -> ()) c
Queue.fold                         | elt  | <queue> $ <fold> <elt> c
Queue.transfer                     | pair (queue elt) (queue elt) | <queue> let d = c in <queue> $ c d; (c, d)
Stack.create                       | stack elt | ($ () : elt Stack.t)
Stack.length                       | int  | <stack> $ c
Stack.is_empty                     | bool | <stack> $ c
Stack.clear                        | stack elt | <stack> $ c; c
Stack.copy                         | stack elt | <stack> $ c
Stack.push                         | stack elt | <stack> $ <elt> c; c
Stack.pop top                      | pair elt (stack elt) | <stack> let x = $ c in (x, c)
Stack.pop_opt top_opt              | pair (option elt) (stack elt) | <stack> let x = $ c in (x, c)
Stack.iter                         | unit | <stack> $ (fun _ -> ()) c
Stack.fold                         | elt  | <stack> $ <fold> <elt> c
Hashtbl.create                     | table elt | ($ <size> : (int, elt) Hashtbl.t)
Hashtbl.clear reset                | table elt | <table> $ c; c
Hashtbl.copy                       | table elt | <table> $ c
Hashtbl.length                     | int  | <table> $ c
Hashtbl.mem                        | bool | <table> $ c <key>
Hashtbl.find                       | elt  | <table> $ c <key>
Hashtbl.find_opt                   | option elt | <table> $ c <key>
Hashtbl.find_all                   | list elt | <table> $ c <key>
Hashtbl.add replace                | table elt | <table> $ c <key> <elt>; c
Hashtbl.remove                     | table elt | <table> $ c <key>; c
Hashtbl.iter                       | unit | <table> $ (fun _ _ -> ()) c
Hashtbl.fold                       | int  | <table> $ (fun _ _ n -> (*@ with seen invariant n = Sequence.length seen *) n + 1) c 0
Set.empty                          | set  | $
Set.is_empty                       | bool | $ <set>
Set.mem                            | bool | $ <key> <set>
Set.cardinal                       | int  | $ <set>
Set.subset equal                   | bool | $ <set> <set>
Set.singleton                      | set  | $ <key>
Set.add remove                     | set  | $ <key> <set>
Set.union inter diff               | members | $ <set> <set>
Set.of_list                        | members | $ [<key...>]
Set.elements                       | list int | $ <set>
Set.min_elt max_elt choose         | int  | $ <set>
Set.min_elt_opt max_elt_opt choose_opt | option int | $ <set>
Set.iter                           | unit | $ (fun _ -> ()) <set>
Set.fold                           | int  | $ (fun _ n -> (*@ with seen invariant n = Sequence.length seen *) n + 1) <set> 0
Set.filter                         | members | $ (fun k -> k <> <key>) <set>
Set.for_all exists                 | bool | $ (fun k -> k < <key>) <set>
Map.empty                          | map elt | ($ : elt M.t)
Map.is_empty                       | bool | $ <bindings>
Map.mem                            | bool | $ <key> <bindings>
Map.cardinal                       | int  | $ <bindings>
Map.find                           | elt  | $ <key> <bindings>
Map.find_opt                       | option elt | $ <key> <bindings>
Map.singleton                      | map elt | $ <key> <elt>
Map.add                            | map elt | $ <key> <elt> <bindings>
Map.remove                         | map elt | $ <key> <bindings>
Map.update                         | map elt | $ <key> (fun o -> match o with None -> <option> | Some _ -> <option>) <bindings>
Map.map                            | map elt | $ <map> <bindings>
Map.bindings                       | list (pair int elt) | $ <bindings>
Map.min_binding max_binding        | pair int elt | $ <bindings>
Map.iter                           | unit | $ (fun _ _ -> ()) <bindings>
Map.fold                           | int  | $ (fun _ _ n -> (*@ with seen invariant n = Sequence.length seen *) n + 1) <bindings> 0
Map.mapi                           | map (pair int elt) | $ (fun k x -> (k, x)) <bindings>
Map.filter                         | entries elt | $ (fun k x -> k = <key> || x = <elt>) <bindings>
Map.for_all exists                 | bool | $ (fun k x -> k < <key> || x = <elt>) <bindings>
`

// openResults names the functions whose true claims need not be proved, and says why.
var openResults = map[string]string{
	"Random.int bool":                            "the result is random",
	"Set.choose choose_opt":                      "the manual leaves the choice open",
	"Printf.sprintf":                             "the logic does not model formats",
	"Pervasives.int_of_string int_of_string_opt": "the logic does not model the syntax of numerals",
	"Pervasives.string_of_float float_of_int float int_of_float truncate +. -. *. /. ** ~-. sqrt abs_float exp log sin cos floor ceil": "the logic does not model floats",
}

// An elementType stands for 'a in the calls.
type elementType struct {
	name, observer string
	values         []string
	full           bool // each collection has three different items, so that a wrong order shows
}

var elementTypes = []elementType{
	{"int", "int", []string{"0", "1", "2", "(-3)"}, true},
	{"bool", "bool", []string{"true", "false"}, false},
	{"unit", "unit", []string{"()"}, false},
	{"int option", "option int", []string{"(None : elt)", "(Some 0)", "(Some 1)"}, false},
}

// callArguments gives the forms of each <hole>. A <hole...> is up to three of them, with semicolons.
var callArguments = map[string][]string{
	"int":      {"(-7)", "(-2)", "(-1)", "0", "1", "2", "3", "6"},
	"divisor":  {"(-3)", "(-1)", "2", "5"},
	"number":   {"(-120)", "(-1)", "0", "9", "10", "97", "255", "256"},
	"key":      {"0", "1", "2"},
	"size":     {"(-1)", "0", "0", "1", "1", "2", "3"},
	"bool":     {"true", "false"},
	"float":    {"0.5", "2.0"},
	"char":     {"'a'", "'b'", "'Z'", "' '"},
	"string":   {`""`, `"a"`, `"ab"`, `"aZa"`, `" b "`, `"\t\n"`, `"a b"`, `"\012a\r"`},
	"numeral":  {`"12"`, `"-3"`, `"0x1f"`, `"a"`, `""`},
	"option":   {"(None : elt option)", "(Some <elt>)", "(Some <elt>)"},
	"result":   {"(Ok <elt> : (elt, elt) result)", "(Error <elt> : (elt, elt) result)"},
	"list":     {"([<elt...>] : elt list)"},
	"array":    {"([| <elt...> |] : elt array)"},
	"pair":     {"(<elt>, <int>)"},
	"pairs":    {"([<pair...>] : (elt * int) list)"},
	"map":      {"(fun x -> if x = <elt> then <elt> else x)"},
	"partial":  {"(fun x -> if x = <elt> then None else Some x)"},
	"test":     {"(fun x -> x = <elt>)", "(fun x -> x <> <elt>)"},
	"fold":     {"(fun x y -> if x = <elt> then y else if y = <elt> then <elt> else x)"},
	"order":    {"(fun x y -> x - y)", "(fun x y -> y - x)"},
	"preorder": {"(fun x y -> max x 0 - max y 0)", "(fun _ _ -> 0)", "<order>"},
	"enqueue":  {"Queue.add <elt> c"},
	"queue":    {"let c : elt Queue.t = Queue.create () in (<enqueue...>);"},
	"push":     {"Stack.push <elt> c"},
	"stack":    {"let c : elt Stack.t = Stack.create () in (<push...>);"},
	"enter":    {"Hashtbl.add c <key> <elt>"},
	"table":    {"let c : (int, elt) Hashtbl.t = Hashtbl.create 1 in (<enter...>);"},
	"set":      {"S.empty", "(S.singleton <key>)", "(S.add <key> (S.singleton <key>))", "(S.add 0 (S.add 2 (S.singleton <key>)))"},
	"bindings": {"(M.empty : elt M.t)", "(M.singleton <key> <elt>)", "(M.add <key> <elt> (M.singleton <key> <elt>))", "(M.add 0 <elt> (M.singleton 2 <elt>))"},
}

// observers is OCaml. An observer takes a term and its value to claims that only that value meets.
const observers = `
module List = struct let is_empty l = l = [] include List end (* since OCaml 5.1 *)
let f = Printf.sprintf
let int t n = [f "%s = %d" t n]
let bool t b = [f "%s = %b" t b]
let unit t () = [f "%s = ()" t]
let char t c = [f "%s = %C" t c]
let items length get item t l =
  int (f "%s (%s)" length t) (List.length l) @ List.concat (List.mapi (fun i -> item (f "%s (%s) %d" get t i)) l)
let list item = items "List.length" "List.nth" item
let array item t a = items "Array.length" "Array.get" item t (Array.to_list a)
let string t s = items "String.length" "String.get" char t (List.of_seq (String.to_seq s))
let pair left right t (a, b) = left (f "fst (%s)" t) a @ right (f "snd (%s)" t) b
let option item t = function None -> [f "%s = None" t] | Some x -> f "%s <> None" t :: item (f "Option.get (%s)" t) x
let result item t r =
  bool (f "Result.is_ok (%s)" t) (Result.is_ok r) @
  item (f "(match %s with Ok x -> x | Error x -> x)" t) (match r with Ok x | Error x -> x)
let queue item t c = list item (f "(%s).Queue.view" t) (List.of_seq (Queue.to_seq c))
let stack item t c = list item (f "(%s).Stack.view" t) (List.of_seq (Stack.to_seq c))
let keys inside outside = f "(forall k. k < 0 \\/ k > 2 -> %s)" outside :: List.concat_map inside [0; 1; 2]
let table item t h =
  int (f "Hashtbl.length (%s)" t) (Hashtbl.length h) @
  keys (fun k -> list item (f "Hashtbl.find_all (%s) %d" t k) (Hashtbl.find_all h k)) (f "Hashtbl.find_all (%s) k = []" t)
let members t s = keys (fun k -> bool (f "S.mem %d (%s)" k t) (S.mem k s)) (f "not (S.mem k (%s))" t)
let set t s = int (f "S.cardinal (%s)" t) (S.cardinal s) @ members t s
let entries item t m =
  keys (fun k -> option item (f "M.find_opt %d (%s)" k t) (M.find_opt k m)) (f "M.find_opt k (%s) = None" t)
let map item t m = int (f "M.cardinal (%s)" t) (M.cardinal m) @ entries item t m
let observe observer call =
  Printf.printf "\nobserved %s\n%!" (match call () with
    | r -> "ensures " ^ String.concat " /\\ " (observer "r" r)
    | exception Exit -> "raises Exit"
    | exception Not_found -> "raises Not_found"
    | exception Failure _ -> "raises Failure _"
    | exception Invalid_argument _ -> "raises Invalid_argument _"
    | exception Queue.Empty -> "raises Queue.Empty"
    | exception Stack.Empty -> "raises Stack.Empty")
`
