package programs

import (
	"fmt"
	"slices"
	"strings"
)

// A yield is what an iterator does with the results of its function.
type yield int

const (
	ignores yield = iota
	threads
	stopsAtTrue
	stopsAtFalse
	gathers
	selects
)

// A driver is a way to walk a collection.
type driver struct {
	template string // of the function $1, the collection $2 and the first accumulator $3; $M is the module
	params   string // among i, acc and x
	yield    yield
	digest   string // makes an int of the call $1
}

const (
	unitDigest  = "($1; 0)"
	boolDigest  = "(if $1 then 1 else 0)"
	listDigest  = "(match $1 with [] -> 0 | y :: rest -> y + List.length rest)"
	arrayDigest = "(let made = $1 in if Array.length made = 0 then 0 else made.(0))"
)

var (
	iter      = driver{"$M.iter $1 $2", "x", ignores, unitDigest}
	iteri     = driver{"$M.iteri $1 $2", "i x", ignores, unitDigest}
	foldLeft  = driver{"$M.fold_left $1 $3 $2", "acc x", threads, "$1"}
	foldRight = driver{"$M.fold_right $1 $2 $3", "x acc", threads, "$1"}
	foldFirst = driver{"$M.fold $1 $3 $2", "acc x", threads, "$1"}
	foldLast  = driver{"$M.fold $1 $2 $3", "x acc", threads, "$1"}
	exists    = driver{"$M.exists $1 $2", "x", stopsAtTrue, boolDigest}
	forAll    = driver{"$M.for_all $1 $2", "x", stopsAtFalse, boolDigest}

	listDrivers = []driver{
		iter, iteri, foldLeft, foldRight, foldRight, exists, forAll,
		{"List.map $1 $2", "x", gathers, listDigest},
		{"List.mapi $1 $2", "i x", gathers, listDigest},
		{"List.rev_map $1 $2", "x", gathers, listDigest},
		{"List.filter $1 $2", "x", selects, listDigest},
		{"List.partition $1 $2", "x", selects, fill(listDigest, "fst $1")},
		{"List.find_opt $1 $2", "x", stopsAtTrue, "(match $1 with Some y -> y | None -> 0)"},
		{"List.find $1 $2", "x", stopsAtTrue, "(try $1 with Not_found -> 0)"},
	}
	arrayDrivers = []driver{
		iter, iteri, foldLeft, foldRight, exists, forAll,
		{"Array.map $1 $2", "x", gathers, arrayDigest},
		{"Array.mapi $1 $2", "i x", gathers, arrayDigest},
	}
)

// A collection is something to walk, and the iterator that walks it.
type collection struct {
	driver
	name     string   // of its variable
	setup    string   // binds the name
	elements []string // code for each, in the order of its making
	value    string   // reads the int in the element $1
	seen     string   // reads it in a specification; empty if the element is not an int
	copy     string   // the function that copies it
	writes   []string // statements that the verifier has to refuse during the walk
	honest   string   // the iterator that a wrong contract describes
	keyed    bool     // the function gets a key before each element
	cells    bool     // the elements are references
	straight bool     // the function takes no invariant
}

func (a *author) collection(size int) collection {
	c := collection{name: a.fresh("s"), value: "$1", seen: "$1"}
	first := 1 + a.below(3)
	for i := range size {
		c.elements = append(c.elements, fmt.Sprint(first+i))
	}
	module := "List"
	bind := func(code string) { c.setup = fill("let $1 = $2 in\n", c.name, code) }
	from := func(name string, drivers ...driver) { module, c.driver = name, pick(a.tape, drivers) }
	each := func(template, separator string) string {
		var parts []string
		for _, e := range c.elements {
			parts = append(parts, fill(template, e, c.name))
		}
		return strings.Join(parts, separator)
	}
	switch a.choose(20, 22, 8, 5, 4, 13, 5, 3, 3, 3, 4, 10) {
	case 0:
		from("List", listDrivers...)
		bind("([" + each("$1", "; ") + "] : int list)")
	case 1:
		from("Array", arrayDrivers...)
		c.elements = []string{"a.(0)", "a.(1)", "a.(2)"}
		bind(a.oneOf("a", "a", "b", "Array.copy a"))
	case 2:
		from(a.oneOf("List", "Array"), iter, foldLeft, foldRight, exists)
		c.elements, c.value, c.seen, c.cells = []string{"c", a.oneOf("d", "d", "d", "c", "n")}, "!$1", "", true
		bind(fill(map[string]string{"List": "[$1]", "Array": "[|$1|]"}[module], each("$1", "; ")))
	case 3:
		from("String", iter, iteri, foldLeft, exists, forAll)
		c.value, c.seen = "(Char.code $1 - 48)", ""
		bind(`"` + each("$1", "") + `"`)
		c.elements = strings.Fields(each("'$1'", " "))
	case 4:
		from("Option", iter, driver{"Option.map $1 $2", "x", gathers, "(match $1 with Some y -> y | None -> 0)"})
		c.elements, c.straight = c.elements[:min(size, 1)], true
		bind([]string{"(None : int option)", each("Some $1", "")}[len(c.elements)])
	case 5:
		from(a.oneOf("Queue", "Queue", "Stack"), iter, foldFirst)
		bind(fill("($1.create () : int $1.t)", module))
		c.setup += each(module+".push $1 $2;\n", "")
		c.copy = module + ".copy"
		c.writes = []string{fill("if $x <> 9 then $1.push 9 $2", module, c.name), fill("$1.clear $2", module, c.name)}
	case 6:
		from("Hashtbl", iter, foldLast)
		bind("(Hashtbl.create 1 : (int, int) Hashtbl.t)")
		c.setup += each("Hashtbl.add $2 $1 $1;\n", "")
		c.keyed, c.seen, c.copy = true, "snd ($1)", "Hashtbl.copy"
		c.writes = []string{fill("Hashtbl.replace $1 $2 9", c.name, first), fill("Hashtbl.remove $1 $2", c.name, first)}
	case 7:
		a.need("module Ints = Set.Make (Int)")
		from("Ints", iter, foldLast, foldLast, exists)
		bind(each("Ints.add $1 (", "") + "Ints.empty" + strings.Repeat(")", size))
	case 8:
		a.need("module Table = Map.Make (Int)")
		from("Table", iter, foldLast, foldLast, forAll)
		bind(each("Table.add $1 $1 (", "") + "(Table.empty : int Table.t)" + strings.Repeat(")", size))
		c.keyed, c.seen = true, "snd ($1)"
	case 9:
		from("", driver{"List.init $2 $1", "x", gathers, listDigest}, driver{"Array.init $2 $1", "x", gathers, arrayDigest})
		c.elements = []string{"0", "1", "2"}[:size]
		bind(fmt.Sprint(size))
	case 10:
		c.elements = []string{"1", "3"}
		bind(a.smallIterator(&c))
	case 11:
		c.elements = []string{"1", "3"}
		bind(a.ownIterator(&c))
	}
	isSearch := c.yield == stopsAtTrue || c.yield == stopsAtFalse
	if size > 1 && (module == "Hashtbl" || isSearch && slices.Contains([]string{"Ints", "Table"}, module)) {
		a.random, a.doubtful = true, true // the manual gives no order
	}
	c.template = strings.Replace(c.template, "$M", module, 1)
	return c
}

// smallIterator defines a function without a contract, and returns what it walks.
func (a *author) smallIterator(c *collection) string {
	name := a.fresh("small")
	c.driver, c.straight = driver{name + " $1 $2", "x", ignores, unitDigest}, true
	if a.chance(75) {
		a.emit("let $1 f (x, y) = $2", name, a.oneOf("f x; f y", "f y; f x", "f x; f x", "if x > y then f x else f y"))
		return "(1, 3)"
	}
	a.emit("let $1 f l = $2", name, a.oneOf("List.iter f l", "l |> List.iter f", "List.iter f (List.rev l)"))
	return "[1; 3]"
}

// An ownIterator has a contract, a body that meets it, and others that do not.
type ownIterator struct {
	params, walked, complete, right string
	wrong                           []string
}

const bothParts = "Sequence.length v = 2 && v[0] = fst s && v[1] = snd s"

var ownIterators = []ownIterator{
	{"f (s : int * int)", "(1, 3)", bothParts, "f (fst s); f (snd s)", []string{
		"f (snd s); f (fst s)", "f (fst s)", "f (fst s); f (snd s); f 0", "f (fst s); if fst s > snd s then f (snd s)",
		"try f (fst s); f (snd s) with Exit -> ()",
	}},
	{"f (acc : int) (s : int * int)", "(1, 3)", bothParts, "f (f acc (fst s)) (snd s)", []string{
		"f (f acc (snd s)) (fst s)", "ignore (f acc (fst s)); f acc (snd s)", "f (f acc (fst s)) (snd s) + 1",
		"f (f 0 (fst s)) (snd s)", "let one = f acc (fst s) in ignore (f one (snd s)); one",
	}},
	{"f (s : int list)", "[1; 3]", "v = Sequence.of_list s", "match s with [] -> () | x :: rest -> f x; $1 f rest", []string{
		"match s with [] -> () | x :: rest -> $1 f rest; f x", "match s with [] | [_] -> () | x :: rest -> f x; $1 f rest",
	}},
	{"f (s : int array)", "a", "v = Array.to_seq s", "Array.iter (fun x -> (*@ with seen invariant visited = seen *) f x) s", []string{
		"Array.fold_right (fun x () -> (*@ with seen invariant visited = seen *) f x) s ()",
	}},
}

// ownIterator defines a function with an iters or folds contract, and returns what it walks.
func (a *author) ownIterator(c *collection) string {
	own, name := pick(a.tape, ownIterators), a.fresh("own")
	body := own.right
	define := func(name, body string) string {
		keyword := map[bool]string{true: "let rec", false: "let"}[strings.Contains(body, "$1")]
		return fill("$1 $2 $3 = $4", keyword, name, own.params, fill(body, name))
	}
	if a.lie(45) {
		body, c.honest = pick(a.tape, own.wrong), "honest_"+name
		a.emit(a.slot(define(c.honest, own.right), nil))
	}
	contract := "(*@ $1 f s\n      iters ~complete:(fun v -> $2) *)"
	c.driver = driver{name + " $1 $2", "x", ignores, unitDigest}
	if strings.Contains(own.params, "acc") {
		contract = "(*@ r = $1 f acc s\n      folds ~complete:(fun v -> $2) with accumulator = acc *)"
		c.driver = driver{name + " $1 $3 $2", "acc x", threads, "$1"}
	}
	a.emit(define(name, body) + "\n" + fill(contract, name, own.complete))
	if c.honest != "" {
		c.template = a.rehearsed(c.honest, name) + strings.TrimPrefix(c.template, name)
	}
	if own.walked == "a" {
		c.elements = []string{"a.(0)", "a.(1)", "a.(2)"}
	}
	return own.walked
}
