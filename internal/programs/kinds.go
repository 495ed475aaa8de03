package programs

import (
	"strconv"
	"strings"
)

// A kind is a way to hold values of one other type. Its texts are templates:
//
//	$T  the type held      $K  a number that tells this type from the others
//	$C  the holder         $E  any expression of the type held
//	$P  some holder        $S  any expression of the holder's type
//	$I  0 or 1             $B  a condition
//	$N  an integer         $U  the holder's type
//	$W  any write          $O  a module that orders the type held
//	$x, $y, $z             new variables
type kind struct {
	weight int
	name   string
	decl   string
	flat   bool // what it holds must have a key

	build    []string // makes one
	parts    []string // all that it holds
	get      []string // other ways to one of the parts
	set      []string // statements that write to it
	same     []string // makes one from others
	patterns []string // these cannot fail, and bind $x to a part
	cases    []string // these can, or bind $x in several ways

	spec      string   // its shape, where $F is what holds of specParts; empty if opaque
	specParts []string // if they differ from parts
	key       string   // an int to compare it by, if it holds ints
}

var (
	refKind = &kind{
		weight: 14, name: "$T ref", spec: "$F", key: "!($C)",
		build:    []string{"ref $E", "{ contents = $E }"},
		parts:    []string{"!($C)"},
		get:      []string{"$C.contents"},
		set:      []string{"$C := $E", "$C.contents <- $E", "assign $C $E", "exchange $C $P", "(let $x = !($C) in let $y = $P in $C := !$y; $y := $x)"},
		same:     []string{"ref !($S)"},
		patterns: []string{"{ contents = $x }"},
	}
	arrayKind = &kind{
		weight: 16, name: "$T array", spec: "Array.length $C = 2 && $F",
		build: []string{
			"[| $E; $E |]", "[| $E; $E |]", "[| $E; $E |]", "Array.make 2 $E", "Array.init 2 (fun _ -> $E)", "(let $x = $E in [| $x; $x |])",
			"Array.of_list [ $E; $E ]", "Array.append [| $E |] [| $E |]", "Array.map (fun _ -> $E) [| 0; 1 |]", "both $E $E",
			"(Array.make_matrix 2 2 $E).($I)", "Array.append nothing [| $E; $E |]",
		},
		parts: []string{"$C.(0)", "$C.(1)"},
		get:   []string{"$C.($I)", "$C.($I)", "cell $C $I", "(Array.sub $C 1 1).(0)", "Array.fold_left (fun _ $x -> $x) $E $C", "List.hd (Array.to_list $C)"},
		set: []string{
			"$C.(0) <- $E", "$C.(1) <- $E", "$C.($I) <- $E", "$C.($I) <- $C.($I)", "Array.fill $C 0 2 $E", "Array.fill $C $I 1 $E",
			"Array.blit $P $I $C $I 1", "Array.blit $S 0 $C 0 2", "swap $C $I $I", "put $C $I $E",
			"(let $x = $C.(0) in $C.(0) <- $C.(1); $C.(1) <- $x)",
			"(let $x = $E in $C.(0) <- $x; $C.(1) <- $x)",
			"(let $y = $I in let $z = $I in let $x = $C.($y) in $C.($y) <- $C.($z); $C.($z) <- $x)",
		},
		same: []string{
			"Array.copy $S", "Array.sub $S 0 2", "Array.map (fun $x -> $x) $S", "Array.mapi (fun _ $x -> $x) $S", "Array.of_list (Array.to_list $S)",
			"Array.sub (Array.append $S $S) 1 2", "(let $x = $S in Array.init 2 (fun $y -> $x.(1 - $y)))", "(let $x = $S in [| $x.(1); $x.(0) |])",
		},
		cases: []string{"[| $x; _ |]", "[| _; $x |]", "([| $x |] | [| _; $x |])"},
	}
	recordKind = &kind{
		weight: 8, name: "two$K", decl: "type two$K = { mutable left$K : $T; mutable right$K : $T }", spec: "$F", key: "$C.left$K",
		build: []string{"{ left$K = $E; right$K = $E }", "{ right$K = $E; left$K = $E }", "{ left$K = $E; right$K = $E }", "(let $x = $E in { left$K = $x; right$K = $x })"},
		parts: []string{"$C.left$K", "$C.right$K"},
		set: []string{
			"$C.left$K <- $E", "$C.right$K <- $E", "$C.left$K <- $C.right$K", "(let $x = $E in $C.left$K <- $x; $C.right$K <- $x)",
			"(let $x = $C.left$K in $C.left$K <- $C.right$K; $C.right$K <- $x)",
		},
		same:     []string{"{ $S with left$K = $E }", "{ $S with right$K = $E }"},
		patterns: []string{"{ left$K = $x; _ }", "{ right$K = $x; _ }"},
	}
)

var kinds = []*kind{refKind, arrayKind, recordKind, {
	weight: 6, name: "mixed$K", decl: "type mixed$K = { mutable slot$K : $T; fixed$K : $T }", spec: "$F", key: "$C.slot$K",
	build:    []string{"{ slot$K = $E; fixed$K = $E }"},
	parts:    []string{"$C.slot$K", "$C.fixed$K"},
	set:      []string{"$C.slot$K <- $E", "$C.slot$K <- $E", "$C.slot$K <- $C.fixed$K"},
	same:     []string{"{ $S with slot$K = $E }", "{ $S with fixed$K = $E }"},
	patterns: []string{"{ slot$K = $x; _ }", "{ fixed$K = $x; _ }"},
}, {
	weight: 5, name: "$T box", decl: "type 'a box = { mutable item : 'a; tag : int }", spec: "$F", key: "$C.item",
	build:    []string{"{ item = $E; tag = 0 }", "boxed $E"},
	parts:    []string{"$C.item"},
	get:      []string{"unboxed $C"},
	set:      []string{"$C.item <- $E"},
	same:     []string{"{ $S with tag = 1 }"},
	patterns: []string{"{ item = $x; _ }"},
}, {
	weight: 2, name: "inline$K", decl: "type inline$K = Inline$K of { mutable inner$K : $T }",
	spec: "(match $C with Inline$K u$K -> $F)", specParts: []string{"u$K.inner$K"},
	build:    []string{"Inline$K { inner$K = $E }"},
	parts:    []string{"(match $C with Inline$K $x -> $x.inner$K)"},
	set:      []string{"(match $C with Inline$K $x -> $x.inner$K <- $E)"},
	patterns: []string{"Inline$K { inner$K = $x }"},
}, {
	weight: 3, name: "frozen$K", decl: "type frozen$K = { one$K : $T; other$K : $T }", spec: "$F",
	build:    []string{"{ one$K = $E; other$K = $E }", "{ one$K = $E; other$K = $E }", "(let $x = $E in { one$K = $x; other$K = $x })"},
	parts:    []string{"$C.one$K", "$C.other$K"},
	same:     []string{"{ $S with one$K = $E }"},
	patterns: []string{"{ one$K = $x; _ }", "{ other$K = $x; _ }"},
}, {
	weight: 6, name: "($T * $T)", spec: "(match $C with (u$K, w$K) -> $F)", specParts: []string{"u$K", "w$K"},
	build: []string{"($E, $E)", "($E, $E)", "($E, $E)", "dup $E", "(let $x = $E in ($x, $x))", "(fst stored) $E", "twice (fun () -> $E)",
		"repeat_made ((fun () -> $E), 0)"},
	parts:    []string{"fst $C", "snd $C"},
	same:     []string{"(let ($x, $y) = $S in ($y, $x))", "flip $S"},
	patterns: []string{"($x, _)", "(_, $x)"},
}, {
	weight: 4, name: "$T option", spec: "(match $C with Some u$K -> $F | None -> false)", specParts: []string{"u$K"},
	build: []string{"Some $E", "Option.some $E", "(if $B then Some $E else Some $E)"},
	parts: []string{"(match $C with Some $x -> $x | None -> assert false)"},
	get:   []string{"Option.get $C", "Option.value $C ~default:$E", "List.hd (Option.to_list $C)"},
	same:  []string{"Option.map (fun $x -> $x) $S", "Option.bind $S (fun $x -> Some $x)", "Option.join (Some $S)"},
	cases: []string{"Some $x"},
}, {
	weight: 7, name: "$T list", spec: "(match $C with [ u$K; w$K ] -> $F | _ -> false)", specParts: []string{"u$K", "w$K"},
	build: []string{
		"[ $E; $E ]", "[ $E; $E ]", "$E :: $E :: empty", "(let $x = $E in [ $x; $x ])", "List.init 2 (fun _ -> $E)", "[ $E ] @ [ $E ]",
		"Array.to_list [| $E; $E |]", "(let $x = [ $E ] in $x @ $x)", "List.concat [ [ $E ]; [ $E ] ]", "repeat $E",
	},
	parts: []string{"(match $C with $x :: _ -> $x | _ -> assert false)", "(match $C with _ :: $x :: _ -> $x | _ -> assert false)"},
	get:   []string{"List.hd $C", "List.nth $C $I", "List.hd (List.tl $C)", "List.find (fun _ -> true) $C", "List.fold_left (fun _ $x -> $x) $E $C", "last $E $C"},
	same: []string{
		"List.rev $S", "List.filter (fun _ -> true) $S", "List.map (fun $x -> $x) $S", "$E :: List.tl $S", "List.rev_append $S []",
		"List.filter_map (fun $x -> Some $x) $S", "List.fold_left (fun $y $x -> $x :: $y) [] $S", "fst (List.partition (fun _ -> true) $S)",
		"(let rec $y (l : $U) = match l with [] -> [] | x :: rest -> if yes () then x :: $y rest else $y rest (*@ r = $y l variant l ensures r = l *) in $y $S)",
	},
	cases: []string{"$x :: _", "[ _; $x ]", "([ $x ] | [ _; $x ])"},
}, {
	weight: 4, name: "either$K", decl: "type either$K = Near$K of $T | Far$K of int * $T",
	spec: "(match $C with Near$K u$K | Far$K (_, u$K) -> $F)", specParts: []string{"u$K"},
	build:    []string{"Near$K $E", "Far$K ($N, $E)"},
	parts:    []string{"(match $C with Near$K $x | Far$K (_, $x) -> $x)"},
	same:     []string{"(match $S with Near$K $x -> Far$K (0, $x) | $y -> $y)"},
	patterns: []string{"(Near$K $x | Far$K (_, $x))"},
}, {
	weight: 3, name: "tree$K", decl: "type tree$K = Leaf$K of $T | Fork$K of tree$K * tree$K",
	spec: "(match $C with Fork$K (Leaf$K u$K, Leaf$K w$K) -> $F | _ -> false)", specParts: []string{"u$K", "w$K"},
	build: []string{"Fork$K (Leaf$K $E, Leaf$K $E)", "Fork$K (Leaf$K $E, Leaf$K $E)", "(let $x = Leaf$K $E in Fork$K ($x, $x))"},
	parts: []string{"(match $C with Fork$K (Leaf$K $x, _) -> $x | _ -> assert false)", "(match $C with Fork$K (_, Leaf$K $x) -> $x | _ -> assert false)"},
	same:  []string{"(match $S with Fork$K ($x, $y) -> Fork$K ($y, $x) | $z -> $z)", "(match $S with Fork$K ($x, _) -> Fork$K ($x, $x) | $z -> $z)"},
	cases: []string{"Fork$K (Leaf$K $x, _)", "(Leaf$K $x | Fork$K (_, Leaf$K $x))"},
}, {
	weight: 1, name: "node$K", decl: "type node$K = { mutable data$K : $T; next$K : node$K option }",
	spec: "(match $C.next$K with Some u$K -> $F | None -> false)", specParts: []string{"$C.data$K", "u$K.data$K"},
	build: []string{"{ data$K = $E; next$K = Some { data$K = $E; next$K = None } }"},
	parts: []string{"$C.data$K", "(match $C.next$K with Some $x -> $x.data$K | None -> assert false)"},
	set:   []string{"$C.data$K <- $E", "(match $C.next$K with Some $x -> $x.data$K <- $E | None -> ())"},
	same:  []string{"{ $S with data$K = $E }", "{ data$K = $E; next$K = Some $S }"},
}, {
	weight: 3, name: "$T Stack.t", spec: "(match $C.Stack.view with [ u$K ] -> $F | _ -> false)", specParts: []string{"u$K"},
	build: []string{"(let $x = Stack.create () in Stack.push $E $x; $x)"},
	parts: []string{"Stack.top $C"},
	get:   []string{"Option.get (Stack.top_opt $C)", "Stack.pop (Stack.copy $C)"},
	set:   []string{"(let $x = $E in let $y = $C in Stack.clear $y; Stack.push $x $y)", "(let $y = $C in let $x = Stack.pop $y in Stack.push $x $y)"},
	same:  []string{"Stack.copy $S"},
}, {
	weight: 2, name: "$T Queue.t", spec: "(match $C.Queue.view with [ u$K ] -> $F | _ -> false)", specParts: []string{"u$K"},
	build: []string{"(let $x = Queue.create () in Queue.add $E $x; $x)"},
	parts: []string{"Queue.peek $C"},
	set:   []string{"(let $y = $C in Queue.add $E $y; ignore (Queue.take $y))", "(let $y = $C in Queue.transfer (Queue.copy $S) $y; ignore (Queue.take $y))"},
	same:  []string{"Queue.copy $S", "(let $x = Queue.create () in Queue.transfer (Queue.copy $S) $x; $x)"},
}, {
	weight: 3, name: "(int, $T) Hashtbl.t", spec: "(match $C.Hashtbl.view 0 with u$K :: _ -> $F | _ -> false)", specParts: []string{"u$K"},
	build: []string{"(let $x = Hashtbl.create 1 in Hashtbl.add $x 0 $E; $x)"},
	parts: []string{"Hashtbl.find $C 0"},
	get:   []string{"Option.get (Hashtbl.find_opt $C 0)", "List.hd (Hashtbl.find_all $C 0)"},
	set:   []string{"Hashtbl.replace $C 0 $E", "Hashtbl.add $C 0 $E"},
	same:  []string{"Hashtbl.copy $S"},
}, {
	weight: 1, name: "$T Ints.t", decl: "module Ints = Map.Make (Int)",
	build: []string{"Ints.singleton 0 $E", "Ints.add 0 $E Ints.empty"},
	parts: []string{"Ints.find 0 $C"},
	get:   []string{"Option.get (Ints.find_opt 0 $C)"},
	same:  []string{"Ints.add 1 $E $S", "Ints.map (fun $x -> $x) $S", "Ints.remove 1 $S"},
}, {
	weight: 1, name: "Set$K.t", flat: true, decl: "module Set$K = Set.Make ($O)",
	build: []string{"Set$K.singleton $E", "Set$K.add $E Set$K.empty"},
	parts: []string{"Set$K.choose $C"},
	get:   []string{"Set$K.min_elt $C"},
	same:  []string{"Set$K.union Set$K.empty $S"},
}, {
	weight: 1, name: "int Keys$K.t", flat: true, decl: "module Keys$K = Map.Make ($O)",
	build: []string{"Keys$K.singleton $E 0"},
	parts: []string{"fst (Keys$K.min_binding $C)"},
}, {
	weight: 2, name: "Pair$K.t", decl: "module Pair$K = Pair (struct type t = $T end)", spec: "$F",
	build: []string{"Pair$K.make $E $E", "Pair$K.make $E $E", "Pair$K.same $E"},
	parts: []string{"$C.Pair$K.front", "$C.Pair$K.back"},
	get:   []string{"Pair$K.first $C"},
	set:   []string{"Pair$K.set $C $E", "Pair$K.spread $C"},
}, {
	weight: 2, name: "$T Sealed.t", spec: "$F", specParts: []string{"$C.Sealed.held"},
	build: []string{"Sealed.make $E"},
	parts: []string{"Sealed.get $C"},
	set:   []string{"Sealed.set $C $E"},
}, {
	weight: 2, name: "(unit -> $T)",
	build: []string{"(let $x = $E in fun () -> $x)", "(fun () -> $E)", "constant $E", "Fun.const $E"},
	parts: []string{"$C ()"},
	get:   []string{"apply $C ()"},
}}

// A typ is int, which has no kind, or a kind applied to a type.
type typ struct {
	*kind
	elem *typ
	id   int
}

var intType = &typ{}

func (t *typ) String() string {
	if t == intType {
		return "int"
	}
	return t.instance(t.name, "")
}

// instance fills in the holes of a template that need no choice.
func (t *typ) instance(template, holder string) string {
	if strings.Contains(template, "$O") {
		key := func(name string) string { return t.elem.instance(t.elem.key, name) }
		order := "struct type t = $T let[@logic] compare (a : t) (b : t) = " + key("a") + " - " + key("b") + " end"
		template = strings.ReplaceAll(template, "$O", order)
	}
	if strings.Contains(template, "$T") {
		template = strings.ReplaceAll(template, "$T", t.elem.String())
	}
	return strings.ReplaceAll(strings.ReplaceAll(template, "$K", strconv.Itoa(t.id)), "$C", atom(holder))
}

// holds reports whether part is t, or the type of something within it.
func (t *typ) holds(part *typ) bool { return t == part || t.elem != nil && t.elem.holds(part) }

// atom puts parentheses round an expression, unless it can do without.
func atom(e string) string {
	depth := 0
	for i, c := range e {
		switch {
		case c == '(' || c == '[' || c == '{':
			depth++
		case c == ')' || c == ']' || c == '}':
			depth--
		case depth == 0 && (c == ' ' || c == '\n' || c == '!' && i == 0):
			return "(" + e + ")"
		}
	}
	return e
}
