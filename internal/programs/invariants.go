package programs

import "strings"

// A guarded type t holds an integer, which its invariant keeps from being 0.
type guarded struct {
	declaration string // $1 is the invariant, about v
	typ         string
	build       string // from the integer $1
	read        string // from $1
	write       string // $2 into $1
}

var guardedTypes = []guarded{
	{"type t = { v : int }\n(*@ invariant $1 *)", "t", "{ v = $1 }", "$1.v", ""},
	{"type t = { mutable v : int }\n(*@ invariant $1 *)", "t", "{ v = $1 }", "$1.v", "$1.v <- $2"},
	{"type t = C of int\n(*@ with self invariant match self with C v -> $1 *)", "t", "(C $1)", "(match $1 with C v -> v)", ""},
	{"type 'a t = { v : int; tag : 'a }\n(*@ invariant $1 *)", "bool t", "{ v = $1; tag = true }", "$1.v", ""},
	{"type 'a t = { mutable v : int; tag : 'a }\n(*@ invariant $1 *)", "bool t", "{ v = $1; tag = true }", "$1.v", "$1.v <- $2"},
	{"type t = { v : int; next : t option }\n(*@ invariant $1 *)", "t", "{ v = $1; next = None }", "$1.v", ""},
	{
		"type t = Nil | Cons of int * t\n(*@ with self invariant match self with Nil -> true | Cons (v, _) -> $1 *)", "t", "(Cons (1, Cons ($1, Nil)))",
		"(match $1 with Cons (_, Cons (v, _)) -> v | _ -> 1)", "",
	},
	{"type t = { cell : int ref }\n(*@ invariant let v = !cell in $1 *)", "t", "{ cell = { contents = $1 } }", "!($1.cell)", "$1.cell := $2"},
	{
		"type t = { mutable all : int list }\n(*@ invariant forall v. List.mem v all -> $1 *)", "t", "{ all = $1 :: [] }",
		"(match $1.all with [] -> 1 | v :: _ -> v)", "$1.all <- [$2]",
	},
	{
		"type t = C of { mutable v : int }\n(*@ with self invariant match self with C { v } -> $1 *)", "t", "(C { v = $1 })",
		"(match $1 with C { v } -> v)", "(match $1 with C r -> r.v <- $2)",
	},
	{"type t = { at : int -> int }\n(*@ invariant forall i. let v = at i in $1 *)", "t", "{ at = (fun (_i : int) -> $1) }", "($1.at 0)", ""},
}

// invariants makes a value that may break its invariant, and hands it to code that counts on that invariant.
func (a *author) invariants() string {
	g := pick(a.tape, guardedTypes)
	condition := a.oneOf("v > 0", "v <> 0", "0 < v < 100", "(forall k. k <= 0 -> v <> k)", "(exists k. k > 0 && v = k)")
	if a.chance(55) {
		return fill("if ($1) = 0 then 0 else 1", a.breach(g, condition))
	}
	c := contraband{typ: g.typ, invalid: fill(g.build, 0), check: fill(g.read, "x0")}
	if a.chance(45) {
		condition = a.oneOf("false", "v < v", "(forall k. v < k)", "(exists k. k < v && v < k)")
		if a.chance(10) {
			condition = "not (exists x: " + g.typ + ". true)"
		}
		c.invalid, c.check = "", "0"
	}
	a.emit(g.declaration, condition)
	if c.invalid == "" && a.chance(15) {
		return a.narrow(c.typ)
	}
	return a.smuggle(c)
}

// narrow hands out a polymorphic function which takes one from 'a to a type
// that has no value, and gives it the identity of that type.
func (a *author) narrow(empty string) string {
	a.doubtful = true
	a.emit("let believe (f : 'a -> $1) : int =\nlet look () = ()\n"+
		"(*@ look () ensures (exists x: $1. x = f (List.hd [])) && false *) in\nlook (); assert false", empty)
	n := a.nest(false)
	use := n.visit("c", fill("x0 (fun (x : $1) -> x)", empty))
	if a.chance(50) {
		a.emit("let hand () = $1", n.wrap("believe"))
		return "let c = hand () in " + use
	}
	a.emit("let store r = r := Some $1", n.wrap("believe"))
	return fill("let r = ref None in store r; match !r with None -> 1 | Some c -> $1", use)
}

// breach writes real code, which returns 0 if it has broken the invariant.
func (a *author) breach(g guarded, condition string) string {
	declaration := fill(g.declaration, condition)
	bare, _, _ := strings.Cut(declaration, "\n")
	built, written := 1, 2
	switch mutates := g.write != "" && a.chance(70); {
	case !a.lie(65):
	case mutates:
		written = 0
	default:
		built, g.write = 0, ""
	}
	value := a.declareAndBuild(g, declaration, bare, built)
	n := a.nest(false)
	steps := fill("let x = $1 in\nlet c = $2 in\n", value, n.wrap("x"))
	if g.write != "" {
		steps += a.overwrite(g, n, written) + ";\n"
	}
	if a.chance(15) {
		a.emit("let same x = x\n(*@ r = same x ensures r = x *)")
		steps += "let c = same c in\n"
	}
	read := n.visit("c", fill(g.read, "x0"))
	switch a.choose(6, 1, 1, 1) {
	case 1:
		return steps + fill("let trust () = $1\n(*@ r = trust () ensures r <> 0 *) in\ntrust ()", read)
	case 2:
		a.emit("let make () = $1c\n(*@ c = make () ensures true *)", steps)
		return "let c = make () in " + read
	case 3:
		a.emit("module B : sig val trust : $1 -> int (*@ r = trust c ensures r <> 0 *) end = struct let trust (c : $1) = $2 end", n.typ(g.typ), read)
		return steps + "B.trust c"
	}
	a.emit("let trust (c : $1) = $2\n(*@ r = trust c ensures r <> 0 *)", n.typ(g.typ), read)
	return steps + a.call("trust", "c")
}

// declareAndBuild declares the type, and returns code that builds a value, perhaps where the invariant is out of sight.
func (a *author) declareAndBuild(g guarded, declaration, bare string, number int) string {
	builder := fill("let build (n : int) = $1", fill(g.build, "n"))
	contract := a.oneOf("", "\n(*@ x = build n requires n = 1 *)", fill("\n(*@ x = build n requires n = $1 *)", number))
	parameter := strings.TrimSuffix(strings.Replace(g.typ, "bool", "'a", 1), "t")
	renamed := func(path string) string { return strings.Replace(bare, " = ", " = "+parameter+path+" = ", 1) }
	route := a.choose(10, 4, 2, 2, 1, 2)
	a.doubtful = a.doubtful || route > 0 && contract == "" || route > 1
	switch route {
	case 0:
		a.emit(declaration)
		return fill(g.build, number)
	case 1:
		a.emit("$1\n$2", declaration, builder+contract)
	case 2: // only the signature has the invariant
		mli, ml := fill("$1\nval build : int -> $2", declaration, g.typ), bare+"\n"+builder+contract
		a.emit(a.oneOf(unit(mli, ml), fill("module Lib : $1 = $2", signature(mli), structure(ml))) + "\nopen Lib")
	case 3: // only the structure has
		a.emit("module Inner = $1\nmodule Plain : $2 = Inner\nopen Plain\n$3\nopen Inner", structure(declaration), signature(renamed("Inner.t")), builder+contract)
	case 4: // the type is declared again with one
		a.emit("module Inner = $1\nopen Inner\n$2", structure(bare, builder+contract), strings.Replace(declaration, bare, renamed("Inner.t"), 1))
	case 5: // a functor knows the type without it
		a.emit("module Inner = $1\nmodule Builder (X : $2) = $3\ninclude Builder (Inner)\nopen Inner",
			structure(declaration), signature(bare), structure("open X", builder+contract))
	}
	return fill("build $1", number)
}

// overwrite returns a statement that writes to x, by that name or through the nest c.
func (a *author) overwrite(g guarded, n nest, number int) string {
	target, typ, statement := "x", g.typ, fill(g.write, "x", number)
	switch a.choose(2, 3, 1) {
	case 1:
		target, typ, statement = "c", n.typ(g.typ), "ignore "+n.visit("c", "("+fill(g.write, "x0", number)+"; 1)")
	case 2:
		statement = fill("(match (x, 0) with ((_ as y), _) as _pair -> $1)", fill(g.write, "y", number))
	}
	a.repeat(2, 40, func() {
		name := a.fresh("harm")
		switch a.below(6) {
		case 0:
			a.emit("let $1 ($2 : $3) = $4$5", name, target, typ, statement, a.maybe(60, fill("\n(*@ $1 $2 modifies $2 *)", name, target)))
			statement = name + " " + target
		case 1:
			a.emit("let $1 ($2 : $3) : unit = $4; raise Exit\n(*@ $1 $2 modifies $2 raises Exit -> true *)", name, target, typ, statement)
			statement = fill("(try $1 $2 with Exit -> ())", name, target)
		case 2:
			statement = fill("(let $1 () = $2 in $1 ())", name, statement)
		case 3:
			statement = fill("for _i = 1 to 1 do $1 done", statement)
		case 4:
			statement = fill("(try $1; raise Exit with Exit -> ())", statement)
		case 5:
			statement = fill("(let ($1 as _alias) = $1 in $2)", target, statement)
		}
	})
	return statement
}
