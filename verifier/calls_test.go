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
Map.filter_map                     | entries elt | $ (fun k x -> if k = <key> then None else Some x) <bindings>
Map.partition                      | pair (entries elt) (entries elt) | $ (fun k x -> k = <key> || x = <elt>) <bindings>
Map.split                          | pair (entries elt) (pair (option elt) (entries elt)) | let a, b, c = $ <key> <bindings> in (a, (b, c))
Map.union                          | entries elt | $ (fun k x y -> if k = <key> then None else if k = <key> then Some x else Some y) <bindings> <bindings>
Map.merge                          | entries elt | $ (fun k x y -> if k = <key> then x else y) <bindings> <bindings>
Map.equal                          | bool | $ (fun x y -> x = y) <bindings> <bindings>
Map.compare                        | bool | $ (fun x y -> if x = y then 0 else 1) <bindings> <bindings> = 0
Map.choose                         | pair int elt | $ <bindings>
Map.choose_opt min_binding_opt max_binding_opt | option (pair int elt) | $ <bindings>
Map.find_first                     | pair int elt | $ (fun k -> k >= <key>) <bindings>
Map.find_last                      | pair int elt | $ (fun k -> k <= <key>) <bindings>
Map.find_first_opt                 | option (pair int elt) | $ (fun k -> k >= <key>) <bindings>
Map.find_last_opt                  | option (pair int elt) | $ (fun k -> k <= <key>) <bindings>
Map.add_to_list                    | map (list elt) | $ <key> <elt> (M.singleton <key> [<elt>])
Map.of_list                        | entries elt | $ [(<key>, <elt>); (<key>, <elt>); (<key>, <elt>)]
Map.to_list                        | list (pair int elt) | $ <bindings>
Set.compare                        | bool | $ <set> <set> = 0
Set.disjoint                       | bool | $ <set> <set>
Set.map                            | members | $ (fun k -> if k = <key> then <key> else k) <set>
Set.filter_map                     | members | $ (fun k -> if k = <key> then None else Some (2 - k)) <set>
Set.partition                      | pair members members | $ (fun k -> k <> <key>) <set>
Set.split                          | pair members (pair bool members) | let a, b, c = $ <key> <set> in (a, (b, c))
Set.find                           | int  | $ <key> <set>
Set.find_opt                       | option int | $ <key> <set>
Set.find_first                     | int  | $ (fun k -> k >= <key>) <set>
Set.find_last                      | int  | $ (fun k -> k <= <key>) <set>
Set.find_first_opt                 | option int | $ (fun k -> k >= <key>) <set>
Set.find_last_opt                  | option int | $ (fun k -> k <= <key>) <set>
Set.to_list                        | list int | $ <set>
Hashtbl.create                     | parities elt | (H.create <size> : elt H.t)
Hashtbl.clear                      | parities elt | <parities> H.clear c; c
Hashtbl.reset                      | parities elt | <parities> H.reset c; c
Hashtbl.copy                       | parities elt | <parities> H.copy c
Hashtbl.length                     | int  | <parities> H.length c
Hashtbl.mem                        | bool | <parities> H.mem c <key>
Hashtbl.find                       | elt  | <parities> H.find c <key>
Hashtbl.find_opt                   | option elt | <parities> H.find_opt c <key>
Hashtbl.find_all                   | list elt | <parities> H.find_all c <key>
Hashtbl.add                        | parities elt | <parities> H.add c <key> <elt>; c
Hashtbl.replace                    | parities elt | <parities> H.replace c <key> <elt>; c
Hashtbl.remove                     | parities elt | <parities> H.remove c <key>; c
Hashtbl.iter                       | unit | <parities> H.iter (fun _ _ -> ()) c
Hashtbl.fold                       | int  | <parities> H.fold (fun _ _ n -> (*@ with seen invariant n = Sequence.length seen *) n + 1) c 0
Hashtbl.hash                       | bool | $ <elt> >= 0
Hashtbl.seeded_hash                | bool | $ <int> <elt> >= 0
Hashtbl.randomize                  | unit | $ ()
Hashtbl.filter_map_inplace         | list elt | <table> $ (fun _ x -> if x = <elt> then None else Some <elt>) c; Hashtbl.find_all c <key>
Int.hash                           | bool | $ 3 = Hashtbl.hash 3
String.hash                        | bool | $ "a" = Hashtbl.hash "a"
List.singleton                     | list elt | $ <elt>
List.take drop                     | list elt | $ <key> <list>
List.take_while drop_while         | list elt | $ <test> <list>
List.compare_lengths               | int  | $ <list> <list>
List.compare_length_with           | int  | $ <list> <size>
List.equal                         | bool | $ (fun x y -> x = y) <list> <list>
List.compare                       | int  | $ <order> [<key...>] [<key...>]
List.for_all2 exists2              | bool | $ (fun x y -> x < y) [<int>; <int>] [<int>; <int>]
List.rev_map2                      | list elt | $ <fold> [<elt>; <elt>] [<elt>; <elt>]
List.fold_right2                   | int  | $ (fun x y d -> x - y - 2 * d) [<int>; <int>] [<int>; <int>] 1
List.fold_right2                   | int  | $ (fun _ _ d -> d) <list> <list> 1
List.fold_left_map                 | pair int (list int) | $ (fun s x -> (x - s, s)) 1 [<int...>]
List.find_index                    | option int | $ <test> <list>
List.find_mapi                     | option int | $ (fun i x -> if x = <elt> then Some i else None) <list>
List.partition_map                 | pair (list elt) (list elt) | $ (fun x -> if x = <elt> then Either.Left x else Either.Right x) <list>
List.merge                         | list int | $ <preorder> [<int>; <int>] [<int>; <int>]
List.fast_sort sort_uniq           | list int | $ <order> [<key>; <key>; <int>]
Array.concat                       | array elt | $ [<array>; <array>]
Array.create_float                 | int  | Array.length ($ <size>)
Array.init_matrix                  | array (array int) | $ 2 <size> (fun i j -> 3 * i + j)
Array.combine                      | array (pair elt elt) | $ <array> <array>
Array.split                        | pair (array elt) (array int) | $ [|<pair>; <pair>|]
Array.map2                         | array elt | $ <fold> <array> <array>
Array.for_all2 exists2 equal       | bool | $ (fun x y -> x = y) <array> <array>
Array.map_inplace                  | array elt | let a = <array> in $ <map> a; a
Array.mapi_inplace                 | array elt | let a = <array> in $ (fun i x -> if i = <key> then <elt> else x) a; a
Array.find_index                   | option int | $ <test> <array>
Array.find_map                     | option elt | $ <partial> <array>
Array.find_mapi                    | option int | $ (fun i x -> if x = <elt> then Some i else None) <array>
Array.fold_left_map                | pair int (array int) | $ (fun s x -> (x - s, s)) 1 [|<int>; <int>|]
Array.fast_sort                    | array int | let a = [|<int>; <int>; <int>|] in $ <order> a; a
String.index_from rindex_from      | int  | $ <string> <size> <char>
String.index_from_opt rindex_from_opt | option int | $ <string> <size> <char>
String.rindex                      | int  | $ <string> <char>
String.rindex_opt                  | option int | $ <string> <char>
String.contains_from rcontains_from | bool | $ <string> <size> <char>
String.starts_with                 | bool | $ ~prefix:<string> <string>
String.ends_with                   | bool | $ ~suffix:<string> <string>
String.capitalize_ascii uncapitalize_ascii | string | $ <string>
String.get_uint8 get_int8          | int  | $ "a\200" <size>
String.unsafe_get                  | char | $ "abc" <key>
String.of_bytes Bytes.to_string    | string | $ <bytes>
String.to_bytes Bytes.of_string    | bytes | $ <string>
String.blit Bytes.blit_string      | bytes | let b = Bytes.of_string "xyz" in $ <string> <size> b <size> <size>; b
Bytes.index_from rindex_from       | int  | $ <bytes> <size> <char>
Bytes.index_from_opt rindex_from_opt | option int | $ <bytes> <size> <char>
Bytes.index rindex                 | int  | $ <bytes> <char>
Bytes.index_opt rindex_opt         | option int | $ <bytes> <char>
Bytes.contains                     | bool | $ <bytes> <char>
Bytes.contains_from rcontains_from | bool | $ <bytes> <size> <char>
Bytes.starts_with                  | bool | $ ~prefix:<bytes> <bytes>
Bytes.ends_with                    | bool | $ ~suffix:<bytes> <bytes>
Bytes.copy capitalize_ascii uncapitalize_ascii lowercase_ascii uppercase_ascii | bytes | $ <bytes>
Bytes.get_uint8 get_int8           | int  | $ (Bytes.of_string "a\200") <size>
Bytes.unsafe_get                   | char | $ (Bytes.of_string "abc") <key>
Bytes.length                       | int  | $ <bytes>
Bytes.get                          | char | $ <bytes> <size>
Bytes.set                          | bytes | let b = <bytes> in $ b <size> <char>; b
Bytes.unsafe_set                   | bytes | let b = Bytes.of_string "xyz" in $ b <key> <char>; b
Bytes.empty                        | bytes | $
Bytes.create                       | int  | Bytes.length ($ <size>)
Bytes.make                         | bytes | $ <size> <char>
Bytes.init                         | bytes | $ <size> (fun i -> if i = 1 then <char> else <char>)
Bytes.sub                          | bytes | $ <bytes> <size> <size>
Bytes.sub_string                   | string | $ <bytes> <size> <size>
Bytes.cat                          | bytes | $ <bytes> <bytes>
Bytes.concat                       | bytes | $ <bytes> [<bytes>; <bytes>]
Bytes.fill                         | bytes | let b = <bytes> in $ b <size> <size> <char>; b
Bytes.blit                         | bytes | let b = Bytes.of_string "xyz" in $ <bytes> <size> b <size> <size>; b
Bytes.blit                         | bytes | let b = Bytes.of_string "wxyz" in $ b <key> b <key> 2; b
Bytes.equal                        | bool | $ <bytes> <bytes>
Bytes.compare                      | int  | $ <bytes> <bytes>
Bytes.map                          | bytes | $ (fun c -> if c = 'a' then <char> else c) <bytes>
Bytes.mapi                         | bytes | $ (fun i c -> if i = 1 then <char> else c) <bytes>
Bytes.for_all exists               | bool | $ (fun c -> c = 'a') <bytes>
Bytes.unsafe_to_string             | string | $ <bytes>
Bytes.trim                         | bytes | $ <bytes>
Bytes.iter                         | char | let c = ref ' ' in $ (fun x -> (*@ with seen invariant Sequence.length seen > 0 -> !c = seen[Sequence.length seen - 1] *) c := x) (Bytes.of_string "abZ"); !c
Bytes.iteri                        | int  | let c = ref (-1) in $ (fun i _ -> (*@ with seen invariant !c = Sequence.length seen - 1 *) c := i) <bytes>; !c
Bytes.fold_left                    | char | $ (fun last c -> (*@ with seen invariant Sequence.length seen > 0 -> last = seen[Sequence.length seen - 1] *) c) ' ' (Bytes.of_string "abZ")
Bytes.fold_right                   | char | $ (fun c last -> (*@ with seen invariant Sequence.length seen > 0 -> last = seen[Sequence.length seen - 1] *) c) (Bytes.of_string "abZ") ' '
Array.iter2                        | int  | let c = ref 0 in $ (fun x y -> (*@ with seen invariant Sequence.length seen > 0 -> let (x, y) = seen[Sequence.length seen - 1] in !c = x - y *) c := x - y) [|<int>; <int>|] [|<int>; <int>|]; !c
Hashtbl.filter_map_inplace         | list elt | <parities> H.filter_map_inplace (fun _ x -> if x = <elt> then None else Some <elt>) c; H.find_all c <key>
Buffer.create                      | buffer | $ <size>
Buffer.length                      | int  | <buffer> $ c
Buffer.contents                    | string | <buffer> $ c
Buffer.to_bytes                    | bytes | <buffer> $ c
Buffer.nth                         | char | <buffer> $ c <size>
Buffer.sub                         | string | <buffer> $ c <size> <size>
Buffer.clear reset                 | buffer | <buffer> $ c; c
Buffer.truncate                    | buffer | <buffer> $ c <size>; c
Buffer.add_char                    | buffer | <buffer> $ c <char>; c
Buffer.add_string                  | buffer | <buffer> $ c <string>; c
Buffer.add_substring               | buffer | <buffer> $ c <string> <size> <size>; c
Buffer.add_bytes                   | buffer | <buffer> $ c <bytes>; c
Buffer.add_subbytes                | buffer | <buffer> $ c <bytes> <size> <size>; c
Buffer.add_buffer                  | buffer | <buffer> let d = c in <buffer> $ c d; c
Buffer.output_buffer               | unit | <buffer> $ stdout c
Either.left right                  | either elt | ($ <elt> : (elt, elt) Either.t)
Either.is_left is_right            | bool | $ <either>
Either.find_left find_right        | option elt | $ <either>
Either.map_left map_right          | either elt | $ <map> <either>
Either.map                         | either elt | $ ~left:<map> ~right:<map> <either>
Either.fold                        | elt  | $ ~left:<map> ~right:<map> <either>
Either.iter                        | unit | $ ~left:(fun _ -> ()) ~right:(fun _ -> ()) <either>
Either.for_all                     | bool | $ ~left:<test> ~right:<test> <either>
Either.equal                       | bool | $ ~left:(fun x y -> x = y) ~right:(fun x y -> x <> y) <either> <either>
Either.compare                     | int  | $ ~left:(fun _ _ -> 5) ~right:(fun _ _ -> -7) <either> <either>
Stdlib.compare                     | pair int (pair int int) | $ <char> <char>, ($ <string> <string>, $ (<key>, <char>, <bool>) (<key>, <char>, <bool>))
Stdlib.< <= > >=                   | pair bool bool | $ <string> <string>, $ (<key>, <key>) (<key>, <key>)
Stdlib.min max                     | pair char (pair int int) | $ <char> <char>, $ (<key>, <key>) (<key>, <key>)
Float.ieee_eq                      | bool | <real> = <real>
Float.ieee_neq                     | bool | <real> <> <real>
Float.ieee_lt                      | bool | <real> < <real>
Float.ieee_le                      | bool | <real> <= <real>
Float.ieee_gt                      | bool | <real> > <real>
Float.ieee_ge                      | bool | <real> >= <real>
Float.ieee_min                     | real | min <real> <real>
Float.ieee_max                     | real | max <real> <real>
Float.compare Stdlib.compare       | int  | $ <real> <real>
Float.equal                        | bool | $ <real> <real>
Float.is_nan is_finite is_infinite | bool | $ <real>
Float.min max                      | real | $ <real> <real>
Float.neg abs                      | real | $ <real>
Float.nan infinity neg_infinity zero one minus_one pi max_float min_float epsilon | real | $
Stdlib.nan infinity neg_infinity max_float min_float epsilon_float | real | $
Float.add sub mul div pow rem atan2 hypot Pervasives.atan2 hypot mod_float | real | $ <float> <float>
Float.sqrt exp log sin cos floor ceil round trunc cbrt log2 exp2 | real | $ <float>
Float.acos asin atan tan cosh sinh tanh log10 expm1 log1p | real | $ <float>
Pervasives.acos asin atan tan cosh sinh tanh log10 expm1 log1p | real | $ <float>
Pervasives.ldexp                   | real | $ <float> <int>
Float.of_int                       | real | $ <int>
Float.to_int                       | int  | $ <float>
Float.to_string                    | string | $ <float>
Float.is_integer                   | bool | $ <float>
Stdlib.float_of_string             | real | $ <numeral>
Float.of_string_opt Pervasives.float_of_string_opt | option real | $ <numeral>
Sys.max_string_length              | int  | $
Sys.big_endian                     | bool | $
Stdlib.output_string               | unit | $ stdout <string>
Stdlib.output_char                 | unit | $ stdout <char>
Stdlib.print_bytes                 | unit | $ <bytes>
Printf.fprintf                     | int  | let c = ref 1 in $ stdout "%a%d%t" (fun _ n -> c := !c + n) <int> <int> (fun _ -> c := 2 * !c); !c
Format.fprintf                     | int  | let c = ref 1 in $ <formatter> "@[<hov 2>%a%t@]" (fun _ n -> c := !c + n) <int> (fun _ -> c := 2 * !c); !c
Format.printf eprintf              | unit | $ "%*d%a" 1 <int> (fun _ b -> if b then raise Exit) <bool>
Format.asprintf                    | int  | let c = ref 1 in ignore ($ "%a%a" (fun _ n -> c := n) <int> (fun _ n -> c := !c - n) <int>); !c
Format.sprintf                     | string | $ "%a" (fun () s -> s) <string>
Format.std_formatter err_formatter | unit | Format.pp_print_cut $ ()
Format.formatter_of_out_channel    | unit | Format.pp_print_cut ($ stdout) ()
Format.print_string                | unit | $ <string>
Format.pp_print_string pp_print_text | unit | $ <formatter> <string>
Format.print_int open_box open_vbox open_hvbox open_hovbox set_margin | unit | $ <int>
Format.pp_print_int pp_open_box pp_open_vbox pp_open_hvbox pp_open_hovbox pp_set_margin | unit | $ <formatter> <int>
Format.print_float                 | unit | $ <float>
Format.pp_print_float              | unit | $ <formatter> <float>
Format.print_char                  | unit | $ <char>
Format.pp_print_char               | unit | $ <formatter> <char>
Format.print_bool                  | unit | $ <bool>
Format.pp_print_bool               | unit | $ <formatter> <bool>
Format.print_as                    | unit | $ <int> <string>
Format.pp_print_as                 | unit | $ <formatter> <int> <string>
Format.print_break                 | unit | $ <int> <int>
Format.pp_print_break              | unit | $ <formatter> <int> <int>
Format.print_space print_cut print_newline print_flush force_newline open_hbox close_box | unit | $ ()
Format.pp_print_space pp_print_cut pp_print_newline pp_print_flush pp_force_newline pp_open_hbox pp_close_box | unit | $ <formatter> ()
Format.pp_print_list               | unit | $ ~pp_sep:Format.pp_print_space Format.pp_print_int <formatter> [<int...>]
Format.pp_print_option             | unit | $ (fun _ _ -> ()) <formatter> <option>
Format.pp_print_result             | unit | $ ~ok:(fun _ _ -> ()) ~error:(fun _ _ -> ()) <formatter> <result>
`

// openResults names the functions whose true claims need not be proved, and says why.
var openResults = map[string]string{
	"Random.int bool": "the result is random",
	"Sys.big_endian":  "it depends on the machine",
	"Set.choose choose_opt Map.choose choose_opt": "the manual leaves the choice open",
	"Printf.sprintf Format.sprintf":               "the logic does not model formats",
	"Pervasives.int_of_string int_of_string_opt":  "the logic does not model the syntax of numerals",
	"Pervasives.string_of_float float_of_int float int_of_float truncate +. -. *. /. ** ~-. sqrt abs_float exp log sin cos floor ceil":      "the logic does not model floats",
	"Pervasives.acos asin atan tan cosh sinh tanh log10 expm1 log1p atan2 hypot mod_float ldexp float_of_string_opt Stdlib.float_of_string": "nor their functions",
	"Float.add sub mul div pow rem atan2 hypot sqrt exp log sin cos floor ceil round trunc cbrt log2 exp2 is_integer":                       "nor their arithmetic",
	"Float.acos asin atan tan cosh sinh tanh log10 expm1 log1p of_int to_int to_string of_string_opt":                                       "nor their other functions",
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
	"int":       {"(-7)", "(-2)", "(-1)", "0", "1", "2", "3", "6"},
	"divisor":   {"(-3)", "(-1)", "2", "5"},
	"number":    {"(-120)", "(-1)", "0", "9", "10", "97", "255", "256"},
	"key":       {"0", "1", "2"},
	"size":      {"(-1)", "0", "0", "1", "1", "2", "3"},
	"bool":      {"true", "false"},
	"float":     {"0.5", "2.0"},
	"char":      {"'a'", "'b'", "'Z'", "' '"},
	"string":    {`""`, `"a"`, `"ab"`, `"aZa"`, `" b "`, `"\t\n"`, `"a b"`, `"\012a\r"`},
	"numeral":   {`"12"`, `"-3"`, `"0x1f"`, `"a"`, `""`},
	"option":    {"(None : elt option)", "(Some <elt>)", "(Some <elt>)"},
	"result":    {"(Ok <elt> : (elt, elt) result)", "(Error <elt> : (elt, elt) result)"},
	"list":      {"([<elt...>] : elt list)"},
	"array":     {"([| <elt...> |] : elt array)"},
	"pair":      {"(<elt>, <int>)"},
	"pairs":     {"([<pair...>] : (elt * int) list)"},
	"map":       {"(fun x -> if x = <elt> then <elt> else x)"},
	"partial":   {"(fun x -> if x = <elt> then None else Some x)"},
	"test":      {"(fun x -> x = <elt>)", "(fun x -> x <> <elt>)"},
	"fold":      {"(fun x y -> if x = <elt> then y else if y = <elt> then <elt> else x)"},
	"order":     {"(fun x y -> x - y)", "(fun x y -> y - x)"},
	"preorder":  {"(fun x y -> max x 0 - max y 0)", "(fun _ _ -> 0)", "<order>"},
	"enqueue":   {"Queue.add <elt> c"},
	"queue":     {"let c : elt Queue.t = Queue.create () in (<enqueue...>);"},
	"push":      {"Stack.push <elt> c"},
	"stack":     {"let c : elt Stack.t = Stack.create () in (<push...>);"},
	"enter":     {"Hashtbl.add c <key> <elt>"},
	"table":     {"let c : (int, elt) Hashtbl.t = Hashtbl.create 1 in (<enter...>);"},
	"real":      {"nan", "nan", "0.0", "(-0.0)", "0.1", "1e-1", "(-2.5)", "5e-324", "infinity", "neg_infinity"},
	"bytes":     {"(Bytes.of_string <string>)"},
	"buffer":    {"let c = Buffer.create 1 in Buffer.add_string c <string>;"},
	"either":    {"(Either.Left <elt> : (elt, elt) Either.t)", "(Either.Right <elt> : (elt, elt) Either.t)"},
	"formatter": {"Format.std_formatter"},
	"bind":      {"H.add c <key> <elt>"},
	"parities":  {"let c : elt H.t = H.create 1 in (<bind...>);"},
	"set":       {"S.empty", "(S.singleton <key>)", "(S.add <key> (S.singleton <key>))", "(S.add 0 (S.add 2 (S.singleton <key>)))"},
	"bindings":  {"(M.empty : elt M.t)", "(M.singleton <key> <elt>)", "(M.add <key> <elt> (M.singleton <key> <elt>))", "(M.add 0 <elt> (M.singleton 2 <elt>))"},
}

// instances starts each file of calls. In H, the keys 0 and 2 are one.
const instances = `module S = Set.Make (Int)
module M = Map.Make (Int)
module H = Hashtbl.Make (struct type t = int let equal x y = (x = 1) = (y = 1) let hash x = if x = 1 then 1 else 0 end)
`

// newerFunctions defines those that OCaml 4.13 lacks, from their manual. A newer OCaml's own hide them.
const newerFunctions = `
module List = struct
  let is_empty l = l = []
  let singleton x = [x]
  let take n = List.filteri (fun i _ -> i < n)
  let drop n = List.filteri (fun i _ -> i >= n)
  let find_mapi f l = List.find_map (fun (i, x) -> f i x) (List.mapi (fun i x -> (i, x)) l)
  let find_index p = find_mapi (fun i x -> if p x then Some i else None)
  let run p l = Option.value (find_index (Fun.negate p) l) ~default:(List.length l)
  let take_while p l = take (run p l) l
  let drop_while p l = drop (run p l) l
  include List
end
module Array = struct
  let init_matrix rows columns f = Array.init rows (fun i -> Array.init columns (f i))
  let equal eq a b = List.equal eq (Array.to_list a) (Array.to_list b)
  let mapi_inplace f a = Array.iteri (fun i x -> a.(i) <- f i x) a
  let map_inplace f = mapi_inplace (fun _ -> f)
  let find_index p a = List.find_index p (Array.to_list a)
  let find_mapi f a = List.find_mapi f (Array.to_list a)
  include Array
end
module Int = struct let hash (n : int) = Hashtbl.hash n include Int end
module String = struct let hash (s : string) = Hashtbl.hash s include String end
module S = struct let to_list = S.elements include S end
module M = struct
  let to_list = M.bindings
  let of_list l = M.of_seq (List.to_seq l)
  let add_to_list k v = M.update k (fun l -> Some (v :: Option.value l ~default:[]))
  include M
end
`

// observers is OCaml. An observer takes a term and its value to claims that only that value meets.
const observers = `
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
let parities item t h =
  int (f "H.length (%s)" t) (H.length h) @
  List.concat_map (fun k -> list item (f "H.find_all (%s) %d" t k) (H.find_all h k)) [0; 1; 2]
let bytes t b = string (f "Bytes.to_string (%s)" t) (Bytes.to_string b)
let buffer t b = string (f "Buffer.contents (%s)" t) (Buffer.contents b)
let either item t e =
  option item (f "Either.find_left (%s)" t) (Either.find_left e) @ option item (f "Either.find_right (%s)" t) (Either.find_right e)
let real t x =
  if Float.is_nan x then [f "Float.is_nan (%s)" t]
  else [f "not (Float.is_nan (%s))" t; f "Float.rank (%s) = %s%Ld" t (if x < 0. then "-" else "") (Int64.bits_of_float (Float.abs x))]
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
