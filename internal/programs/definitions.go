package programs

import (
	"slices"
	"strings"
)

// definitions writes logic definitions and tries to prove false from them, or
// writes code whose specification has a meaning that is easily mistaken.
func (a *author) definitions() string {
	writers := []func() string{
		a.computed, a.circular, a.stray, a.inductive, a.reflexive, a.bottomless,
		a.failingGhost, a.raising, a.checking, a.identity, a.unvisited, a.deferred, a.outdated, a.fieldWithoutValue, a.reused,
		a.labelled,
	}
	return writers[a.choose(3, 9, 3, 3, 2, 1, 4, 2, 1, 1, 1, 2, 3, 1, 2, 2)]()
}

// around returns an integer that depends on another, in syntax that code and terms share.
func (a *author) around(e string) string {
	a.repeat(2, 50, func() {
		e = fill(a.oneOf("(1 + $1)", "(let y = $1 in y)", "(if n = n then $1 else 0)", "((fun (_u : unit) -> $1) ())", "(fst ($1, 0))",
			"(match Some $1 with Some y -> y | None -> 0)", "(let g = fun (_u : unit) -> $1 in g ())", "(if $1 > 0 then 0 else 1)", "(2 * $1)"), e)
	})
	return e
}

// computed is a recursive function that ends, as code and perhaps in the logic too.
func (a *author) computed() string {
	parameter, variant, argument := "(n : int)", "variant n", "2"
	body := fill("if n <= 0 then $1 else $2", a.below(3), a.around("($1 (n - 1))"))
	if a.chance(40) {
		parameter, variant, argument = "(l : int list)", a.oneOf("variant l", ""), "[1; 2]"
		body = fill("match l with [] -> $1 | n :: rest -> n + $2", a.below(3), a.around("($1 rest)"))
	}
	if a.chance(50) {
		a.emit("let[@logic] rec f $1 : int = $2\n(*@ r = f $3 $4 *)", parameter, fill(body, "f"), parameter[1:2], variant)
		return "f " + argument
	}
	a.emit("(*@ function $1g $2 : integer = $3 *)", a.maybe(50, "rec "), parameter, fill(body, "g"))
	if variant != "" {
		a.emit("(*@ $1 *)", variant)
	}
	if a.lie(30) {
		body = strings.Replace(body, "$1", "1 + $1", 1)
	}
	a.emit("let rec f $1 : int = $2\n(*@ r = f $3 $4 ensures r = g $3 *)", parameter, fill(body, "f"), parameter[1:2], variant)
	return "f " + argument
}

// recursion returns a call of a function of n and l, which need not be on anything smaller.
func (a *author) recursion(callee string, code bool) string {
	n, l := a.oneOf("n", "n", "n", "(n - 1)", "(n + 1)", "0", "(- n)"), a.oneOf("l", "l", "l", "rest", "(0 :: rest)", "(head :: rest)", "[]")
	if a.chance(40) {
		n, l = "n", "l"
	}
	forms := []string{"($1 $2 $3)", "($1 $2 $3)", "(let g = $1 in g $2 $3)", "(let g = $1 $2 in g $3)", "(apply ($1 $2) $3)", "(let l = $3 in let n = $2 in $1 n l)"}
	if code {
		forms = append(forms, "(($1 $2 $3) [@pure])", "(($1 $2 $3) [@pure])", "(($1 $2 $3) [@ghost])", "(let rec g () = $1 $2 $3 in g ())")
	} else {
		forms = append(forms, "(if (forall k. k = $2 -> $1 k $3 > 0) then 0 else 1)", "(if (exists k. k = $1 $2 $3 && k > 0) then 0 else 1)")
	}
	call := fill(pick(a.tape, forms), callee, n, l)
	if strings.Contains(call, "apply") {
		a.need("let[@logic] apply f x = f x")
	}
	if call = "1 + " + a.around(call); code && a.chance(30) {
		call = "((" + call + ") [@pure])"
	}
	if strings.Contains(l, "rest") {
		call = fill("(match l with [] -> 0 | head :: rest -> $1)", call)
	}
	return fill(a.oneOf("$1", "$1", "if n < 0 then 0 else $1", "if n = 5 then 0 else $1"), call)
}

// circular writes one or two functions that may never end.
func (a *author) circular() string {
	names, code := []string{"f"}, a.chance(50)
	if a.chance(25) {
		names = append(names, "h")
	}
	if a.chance(10) { // without rec, a name may mean this one
		a.emit("(*@ function f (n: integer) (l: integer list) : integer = 0 *)")
	}
	kind := a.oneOf("[@ghost] [@logic]", "[@ghost] [@logic]", "[@ghost] [@logic]", "[@logic]", "[@lemma]", "[@ghost]", "")
	keyword, promise := "let"+kind+" rec", ""
	if !code {
		keyword = a.oneOf("function", "function rec")
	}
	if code && !strings.Contains(kind, "logic") || a.chance(15) {
		promise = a.oneOf(" ensures false", " ensures result > result", " ensures result < 0 && result > n")
	}
	var parts []string
	for i, name := range names {
		body := a.recursion(names[(i+1)%len(names)], code)
		clauses := a.maybe(25, " requires "+a.oneOf("n >= 0", "l <> []", "n = 0")) +
			a.maybe(50, " variant "+a.oneOf("n", "l", "n, l", "l, n", "0", "- n", "List.length l", "(n, l)")) + promise
		text := fill("$1 $2 (n : int) (l : int list) : int = $3", keyword, name, body)
		switch {
		case code && (clauses != "" || kind == ""):
			text += fill("\n(*@ result = $1 n l$2$3 *)", name, clauses, a.oneOf("", "", " pure", " diverges"))
		case !code && clauses != "" && len(names) == 1:
			text += " *)\n(*@" + clauses
		}
		parts, keyword = append(parts, text), "and"
		if code {
			keyword += kind
		}
	}
	if code {
		a.emit(strings.Join(parts, "\n"))
	} else {
		a.emit("(*@ $1 *)", strings.Join(parts, "\n"))
	}
	instance := "f 0 " + a.oneOf("(0 :: [])", "(0 :: [])", "[]")
	if code && !strings.Contains(kind, "logic") {
		a.emit("let[@lemma] absurd () = let _r = $1 in ()\n(*@ absurd () ensures false *)", instance)
		return absurd
	}
	return a.contradict(instance + a.oneOf(" = 0", " > 0"))
}

// unvisited writes a definition whose term calls itself where its code never goes.
func (a *author) unvisited() string {
	call := "1 + " + a.around("(f n)")
	body := "let g (_u : unit) = $1 in (g () [@pure])"
	switch a.choose(1, 1, 1) {
	case 1:
		a.emit("let[@ghost] force (g : unit -> int) = (g () [@pure])")
		body = "force (fun (_u : unit) -> $1)"
	case 2:
		a.emit("type natural = { v : int }\n(*@ invariant v >= 0 *)\n(*@ function outside (g: natural -> int) : int = g { v = -1 } *)")
		body = "outside (fun (x : natural) -> if x.v >= 0 then 0 else $1)"
	}
	a.emit("let[@ghost] [@logic] rec f (n : int) : int = $1$2", fill(body, call), a.maybe(50, "\n(*@ r = f n variant n *)"))
	return a.contradict("f 0 = 0")
}

// reused writes a definition that calls itself through one function value twice, once on a part of its argument.
func (a *author) reused() string {
	calls := []string{a.oneOf("g (Node r)", "g (Node { next = Node r })", "List.fold_left (+) 0 (List.map g (x :: []))"), "g r.next"}
	if a.chance(30) {
		slices.Reverse(calls)
	}
	binding := a.oneOf("let (g, _) = ($1, 0) in", "match Some $1 with None -> 0 | Some g ->", "match $1 with g ->", "let g = $1 in")
	a.emit("type chain = End | Node of link and link = { next : chain }")
	a.emit("(*@ function rec f (x: chain) : integer = match x with End -> 0 | Node r -> $1 $2 + $3 *)", fill(binding, "(fun (y : chain) -> 1 + f y)"), calls[0], calls[1])
	return a.contradict("f (Node { next = End }) = 0")
}

// deferred makes a ghost function that may fail, hands it on, and has OCaml call it.
func (a *author) deferred() string {
	z := 1
	if a.lie(60) {
		z = 0
	}
	g := a.oneOf("(fun (x : int) -> 1 / x)", "(( / ) 1)", "(let y = 1 in fun (x : int) -> y / x)", "(fun [@pure] (x : int) -> !cell / x)")
	a.repeat(2, 70, func() {
		g = fill(a.oneOf("($1 [@pure])", "(fst (($1, 0) [@pure]))", "(same $1)", "(let[@ghost] h = $1 in (h [@pure]))"), g)
	})
	if strings.Contains(g, "same") {
		a.emit("let same x = x")
	}
	return fill("let cell = ref 1 in\nlet[@ghost] g = $1 in\nlet[@ghost] _y = g $2 in\n!cell", g, z)
}

// outdated lets ghost code keep a way to read a cell, which real code may then write.
func (a *author) outdated() string {
	const reader = "(fun (r : int ref) () -> !r)"
	kept, read := "", "g ()"
	switch a.choose(2, 1, 1, 1, 1, 1) {
	case 0:
		kept, read = a.oneOf("(cell [@pure])", "(fst ((cell, 0) [@pure]))", "((if true then cell else ref 0) [@pure])"), "!g"
	case 1:
		a.emit("let[@ghost] same x = (x [@pure])\n(*@ r = same x ensures r = x *)")
		kept, read = "same cell", "!g"
	case 2:
		a.emit("let reader () = Some $1\n(*@ o = reader () ensures o = Some (fun r _ -> !r) *)", reader)
		kept = "match reader () with Some f -> f cell | None -> assert false"
	case 3:
		a.emit("let apply f x = f x\n(*@ r = apply f x ensures r = f x *)")
		kept = fill("apply $1 cell", reader)
	case 4:
		a.emit("let[@ghost] delay (f : 'a -> int) x = Some (fun () -> f x)\n(*@ r = delay f x ensures match r with Some k -> k () = f x | None -> false *)")
		kept = "match delay (fun r -> !r) cell with Some k -> k | None -> assert false"
	case 5:
		kept, read = "(!cell [@pure])", "g"
	}
	write := ""
	if a.lie(70) {
		write = "incr cell;\n"
	}
	return fill("let cell = ref 1 in\nlet[@ghost] g = $1 in\n$2assert ($3 = 1);\n!cell", kept, write, read)
}

// stray writes a symbol p whose meaning depends on a type that is not in its own
// type, and a symbol q that has that type and claims to be tied to p.
func (a *author) stray() string {
	a.emit("(*@ predicate single (u: 'a list) = forall x y: 'a. x = y *)")
	size := a.oneOf("(single ([] : 'a list))", "(forall x y: 'a. x = y)", "(not (exists x y: 'a. x <> y))", "(single [])", "(forall x y. x = y)")
	link := a.oneOf("single u", "(forall x y: 'a. x = y)")
	switch a.choose(2, 2, 4) {
	case 0:
		a.emit("(*@ predicate $3p (n: integer) = $1\n    and q (u: 'a list) = p 0 *)\n(*@ ensures result <-> $2 *)", size, link, a.maybe(30, "rec "))
	case 1:
		a.emit("let$2 rec p (n : int) = single ([] : 'a list)\nand$2 q (u : 'a list) = p 0\n(*@ r = q u ensures r <-> $1 *)", link, "[@ghost] [@logic]")
	case 2:
		a.emit(a.oneOf(
			"(*@ predicate p (n: integer) = $1 *)",
			"(*@ function p (n: integer) : bool = $1 *)\n(*@ ensures result <-> $1 *)",
			"(*@ inductive p (n: integer) = | intro: $1 -> p 0 *)",
			"let[@ghost] [@logic] p (n : int) : bool = single []\n(*@ r = p n ensures r <-> $1 *)",
			"let[@ghost] truth : bool = single []\n(*@ ensures truth <-> $1 *)\n(*@ predicate p (n: integer) = truth *)",
			"type t = { v : int }\n(*@ invariant $1 *)\n(*@ predicate p (n: integer) = exists x: t. true *)",
			"(*@ function inner (u: 'b list) : bool = $1 *)\n(*@ predicate p (n: integer) = inner (0 :: []) *)",
		), size)
		a.emit("(*@ predicate q (u: 'a list) = p 0 *)\n"+a.oneOf("(*@ ensures result <-> $1 *)", "(*@ lemma linked: forall u: 'a list. q u <-> $1 *)"), link)
	}
	one, many := fill("q ([] : $1 list)", a.oneOf("unit", "(unit * unit)")), fill("q ([] : $1 list)", a.oneOf("bool", "integer", "unit option"))
	a.emit("(*@ lemma one: $1 *)\n(*@ lemma many: not ($2) *)\n(*@ lemma alike: $1 <-> $2 *)", one, many)
	return absurd
}

// inductive writes a predicate that may depend on its own negation.
func (a *author) inductive() string {
	premise := a.oneOf("p 0", "p n", "p (n - 0)")
	for range 1 + a.below(3) {
		premise = fill(a.oneOf("(not $1)", "($1 -> false)", "($1 <-> false)", "(($1) = false)", "(if $1 then false else true)", "(neg ($1))",
			"(let b = $1 in not b)", "(match $1 with true -> false | false -> true)", "(forall b: bool. b = ($1) -> not b)", "($1 || false)",
			"(exists k. k = n && $1)", "(holds (fun (_k : integer) -> not $1))", "(fails (fun (_k : integer) -> $1))"), "("+premise+")")
	}
	if a.chance(15) {
		premise = a.oneOf("fails p", "(let q = p in not (q 0))")
	}
	for _, helper := range [][2]string{{"neg", "(b: bool) = not b"}, {"holds", "(q: integer -> bool) = q 0"}, {"fails", "(q: integer -> bool) = not (q 0)"}} {
		if strings.Contains(premise, helper[0]) {
			a.emit("(*@ predicate $1 $2 *)", helper[0], helper[1])
		}
	}
	rule := fill(a.oneOf("$1 -> p n", "n = 0 -> $1 -> p n", "p (if $1 then 0 else 1)", "let b = $1 in b -> p n", "$1 -> p 0"), premise)
	a.emit("(*@ inductive p (n: integer) =$1 | step: forall n: integer. $2 *)", a.maybe(30, " | base: p 7"), rule)
	return a.contradict("p 0")
}

// reflexive writes a type that holds its own predicates, and then Russell's paradox.
func (a *author) reflexive() string {
	n := a.nest(true)
	predicates := "(t -> int)"
	if a.chance(60) {
		a.emit(a.oneOf("type 'a test = 'a -> int", "module Tests = struct type 'a t = 'a -> int end\ntype 'a test = 'a Tests.t"))
		predicates = "t test"
	}
	pack, unpack := n.wrap("$1"), n.visit("held", "x0 b")
	held := n.typ(predicates)
	if a.chance(50) { // the function is behind a parameter of another type
		a.emit("type 'a holder = Holder of $1", n.typ("('a -> int)"))
		held, pack, unpack = "t holder", "(Holder "+pack+")", "(match held with Holder held -> "+unpack+")"
	}
	if a.chance(30) {
		a.emit("module Hidden : sig\n  type 'a t\n  (*@ function hide (f: 'a -> int) : 'a t *)\n  (*@ function show (h: 'a t) : 'a -> int *)\n" +
			"  (*@ axiom inverse: forall f: 'a -> int. show (hide f) = f *)\nend = struct\n  type 'a t = { it : 'a -> int }\n" +
			"  (*@ function hide (f: 'a -> int) : 'a t = { it = f } *)\n  (*@ function show (h: 'a t) : 'a -> int = h.it *)\nend")
		held, pack, unpack = n.typ("t Hidden.t"), n.wrap("(Hidden.hide $1)"), n.visit("held", "Hidden.show x0 b")
	}
	shape := pick(a.tape, [][3]string{
		{"type t = F of $1", "F $1", "F held"},
		{"type t = { inside : $1 }", "{ inside = $1 }", "{ inside = held }"},
		{"type t = F of u and u = U of $1", "F (U $1)", "F (U held)"},
		{"(*@ type t = F of $1 *)", "F $1", "F held"},
	})
	a.emit(shape[0], held)
	a.emit("(*@ function run (a: t) (b: t) : integer = match a with $1 -> $2 *)", shape[2], unpack)
	a.emit("(*@ function liar : t = $1 *)", fill(shape[1], fill(pack, "(fun (x : t) -> 1 + run x x)")))
	return a.contradict("run liar liar = 0")
}

// bottomless writes a type that may have no finite value, and recurses on it.
func (a *author) bottomless() string {
	n := a.nest(true)
	shape := pick(a.tape, [][2]string{{"type t = C of $1", "C held"}, {"type t = { next : $1 }", "{ next = held }"}, {"type t = C of u and u = U of $1", "C (U held)"}})
	a.emit(shape[0], n.typ("t"))
	body := fill("match x with $1 -> $2", shape[1], n.visit("held", "1 + depth x0"))
	value := a.arbitrary()
	if a.chance(50) {
		a.emit("(*@ function rec depth (x: t) : integer = $1 *)\n(*@ ensures $2 *)", body, a.oneOf("false", "result < 0 && result > 0"))
		return a.contradict("depth " + value + " = 0")
	}
	a.emit("let[@lemma] rec depth (x : t) : int = $1\n(*@ r = depth x ensures false *)", body)
	a.emit("let[@lemma] absurd () = let _r = depth $1 in ()\n(*@ absurd () ensures false *)", value)
	return absurd
}
