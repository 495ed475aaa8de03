package programs

import "fmt"

// A member is part of a module: what the code does, and what a signature says of it.
type member struct {
	outer    string // what must stand before the signature
	code     string
	declared string // in a signature that promises nothing
	promised string // in one that does
	library  string // a module of the library that has it, in place of code

	prelude string // the client's items before the use, which raise nothing
	use     string // an integer, in which $. qualifies the module's names
	claimed string // the value of use if the promise is kept, as a term
}

func (a *author) member() member {
	makers := []func() member{a.constant, a.contracted, a.repeated, a.defined, a.shadowing, a.untyped, a.modelled, a.borrowed, a.promising, a.indexing}
	return makers[a.choose(4, 5, 4, 3, 3, 1, 3, 1, 3, 1)]()
}

// figures returns a promised number, and the one that the code has.
func (a *author) figures() (promised, actual int) {
	promised = 1 + a.below(5)
	if a.lie(45) {
		return promised, promised + 1
	}
	return promised, promised
}

// binding binds a name to a value, by some pattern.
func (a *author) binding(name, value string) string {
	pattern := name
	a.repeat(2, 45, func() {
		shapes := [][2]string{
			{"($1, _)", "($1, 0)"}, {"(_ as $1)", "$1"}, {"((), $1)", "((), $1)"},
			{"{ contents = $1 }", "{ contents = $1 }"}, {"($1, " + a.fresh("other") + ")", "($1, 1)"}, {"(Some $1)", "(Some $1)"},
		}
		shape := pick(a.tape, shapes)
		if shape[1] != "$1" || pattern == name {
			pattern, value = fill(shape[0], pattern), fill(shape[1], value)
		}
	})
	return fill(a.oneOf("let $1 = $2", "let $1 = $2", "let $1 = $2 and $3 = 0", "include struct let $1 = $2 end"), pattern, value, a.fresh("other"))
}

func (a *author) constant() member {
	name := a.fresh("c")
	promised, actual := a.figures()
	value := fill(a.oneOf("$1", "($1 + 0)", "(let y = $1 in y)", "(fst ($1, 0))", "(!(ref $1))"), actual)
	code := a.binding(name, value)
	if a.chance(15) {
		code = fill("let $1 = $2\n(*@ ensures $1 = $3 *)", name, value, actual)
	}
	promise := a.oneOf("(*@ ensures $1 = $2 *)", "(*@ axiom about_$1: $1 = $2 *)", "(*@ r = $1 ensures r = $2 *)", "(*@ lemma about_$1: $1 = $2 *)")
	declared := fill("val $1 : int", name)
	if promise[4] == 'l' { // a parameter's lemma is a goal, and nothing implies it
		a.doubtful = true
	}
	return member{code: code, declared: declared, promised: declared + "\n" + fill(promise, name, promised), use: "$." + name, claimed: fmt.Sprint(promised)}
}

// function defines a function of x in some way. Its own contract is kept where the form has a place for one.
func (a *author) function(name, body, clauses string) string {
	own := func(name string) string {
		if clauses == "" {
			return ""
		}
		return fill("\n(*@ r = $1 x $2 *)", name, clauses)
	}
	helper := a.fresh("helper")
	switch a.choose(8, 2, 2, 2, 1, 3, 1) {
	case 0:
		return fill("let $1 (x : int) : int = $2", name, body) + own(name)
	case 1:
		return fill("let $1 = fun (x : int) -> $2", name, body) + own(name)
	case 2:
		return fill("let $1 (x : int) = $2$3\nlet $4 = $1", helper, body, own(helper), name)
	case 3:
		return fill("let $1 () (x : int) = $2\nlet $3 = $1 ()", helper, body, name)
	case 4:
		return fill("let $1 = let zero = 0 in fun (x : int) -> zero + ($2)", name, body)
	case 5:
		return a.binding(name, fill("(fun (x : int) -> $1)", body))
	}
	return fill("let $1 (x : int) = $2$3\nlet $1 x = $1 x", name, body, own(name))
}

// call applies a function in some way.
func (a *author) call(f, argument string) string {
	return fill(a.oneOf("$1 $2", "$1 $2", "$1 $2", "($2 |> $1)", "(let g = $1 in g $2)", "((fun g -> g $2) $1)",
		"(match Option.map $1 (Some $2) with Some y -> y | None -> 0)"), f, argument)
}

// contracted is a function whose signature gives its result. It may need more than the signature does.
func (a *author) contracted() member {
	name := a.fresh("f")
	promised, actual := a.figures()
	body := fill("x + $1", actual)
	clauses := a.oneOf("", "", "ensures r = "+body, "ensures true", "pure ensures r = "+body)
	if promised == actual && a.lie(35) {
		body = fill(a.oneOf("if x > 1 then $1 else 0", "assert (x > 1); $1", "if x <= 1 then raise Exit; $1", "0 * (1 / (x - 1)) + $1",
			`if x <= 1 then invalid_arg "x"; $1`), body)
		clauses = a.oneOf("", "requires x > 1", "checks x > 1", "raises Exit -> x <= 1") + a.maybe(70, fill(" ensures r = x + $1", actual))
	}
	declared := fill("val $1 : int -> int", name)
	promise := a.oneOf("\n(*@ r = $1 x ensures r = x + $2 *)", "\n(*@ r = $1 x requires x > 0 ensures r = x + $2 *)",
		"\n(*@ r = $1 x pure ensures r = x + $2 *)", " [@@logic]\n(*@ axiom about_$1: forall x. $1 x = x + $2 *)")
	return member{
		code: a.function(name, body, clauses), declared: declared, promised: declared + fill(promise, name, promised),
		use: a.call("$."+name, "1"), claimed: fmt.Sprint(1 + promised),
	}
}

// repeated is a function that a client calls twice, and expects to give the same.
func (a *author) repeated() member {
	name, cell := a.fresh("f"), a.fresh("cell")
	m := member{declared: fill("val $1 : int -> int", name), claimed: "0"}
	m.promised = m.declared + fill(a.oneOf("", "\n(*@ r = $1 x ensures true *)", "\n(*@ r = $1 x pure *)", " [@@logic]", "\n(*@ r = $1 x modifies () *)"), name)
	body, between := "x + 1", ""
	if a.lie(75) {
		state := fill("let $1 = ref 0\n", cell)
		switch a.choose(3, 1, 1, 1, 1) {
		case 0:
			body, a.random = a.oneOf("x + Random.int 1000000", "let y = Random.int 1000000 in y"), true
		case 1:
			m.outer, body, between = state, "x + !"+cell, fill("incr $1; ", cell)
		case 2:
			m.code, body = state, fill("incr $1; x + !$1", cell)
		case 3:
			m.code, body, between = state+fill("let poke_$1 () = incr $1\n", cell), "x + !"+cell, fill("$.poke_$1 (); ", cell)
			poke := fill("\nval poke_$1 : unit -> unit", cell)
			m.declared, m.promised = m.declared+poke, m.promised+poke
		case 4:
			m.code, body, between = state, "x + !"+cell, fill("incr $.$1; ", cell)
			shown := fill("val $1 : int ref\n", cell)
			m.declared, m.promised = shown+m.declared, shown+m.promised
		}
	}
	m.code += a.function(name, body, a.oneOf("", "", "ensures true"))
	first, second := a.call("$."+name, "1"), a.call("$."+name, "1")
	m.use = fill("(let first = $1 in $2let second = $3 in second - first)", first, between, second)
	if a.chance(40) { // the calls define constants
		m.prelude = fill("let first_$1 = $2\nlet () = $3()\nlet second_$1 = $4", name, first, between, second)
		m.use = fill("(second_$1 - first_$1)", name)
	}
	return m
}

// defined is a logic function, and code that computes it.
func (a *author) defined() member {
	symbol, name := a.fresh("g"), a.fresh("f")
	promised, actual := a.figures()
	head := a.oneOf("function $1 (x: integer) : integer", "function $1 (x: int) : int", "function $1 x : integer", "function $1 (x: integer)")
	computes := "\nval $3 : int -> int\n(*@ r = $3 x ensures r = $1 x *)"
	promise := a.oneOf(" *)\n(*@ axiom about_$1: forall x. $1 x = x + $2 *)", " = x + $2 *)", " *)\n(*@ ensures result = x + $2 *)",
		" *)\n(*@ axiom about_$1: $1 1 = 1 + $2 *)")
	definition := a.oneOf("(*@ function $1 (x: integer) : integer = x + $2 *)", "let[@logic] $1 (x : int) = x + $2",
		"(*@ function $1 (x: integer) : integer = x + $2 *)\n(*@ requires x > 0 *)", "(*@ function $1 : integer -> integer = fun x -> x + $2 *)")
	a.doubtful = a.doubtful || definition[len(definition)-4] == '0' // nothing is known outside a precondition
	return member{
		code:     fill(definition, symbol, actual) + "\n" + a.function(name, fill("x + $1", actual), ""),
		declared: fill("(*@ "+head+" *)"+computes, symbol, promised, name),
		promised: fill("(*@ "+head+promise+computes, symbol, promised, name),
		use:      a.call("$."+name, "1"), claimed: fmt.Sprint(1 + promised),
	}
}

// shadowing is a value with the name of a logic symbol, which a specification may take for either.
func (a *author) shadowing() member {
	m, name, meaning := member{}, a.fresh("g"), 8
	if a.chance(30) {
		name, meaning = a.oneOf("abs", "succ"), 0
	} else {
		m.outer = fill(a.oneOf("(*@ function $1 (x: integer) : integer = x + 7 *)", "let[@logic] $1 (x : int) = x + 7"), name)
	}
	meaning += map[string]int{"abs": 1, "succ": 2}[name]
	a.doubtful = true
	m.code = fill(a.oneOf("let[@logic] $1 (x : int) = x + 20", "let $1 (x : int) = x + 20", "let $1 (x : int) = x + 20\n(*@ r = $1 x pure ensures r = x + 20 *)",
		"(*@ function $1 (x: integer) : integer = x + 30 *)\nlet $1 (x : int) = x + 20"), name)
	m.declared = fill("val $1 : int -> int", name)
	m.promised, m.use, m.claimed = m.declared, fmt.Sprint(meaning), name+" 1"
	if a.chance(50) {
		other := a.fresh("f")
		m.code += fill("\nlet $1 (x : int) = x + $2", other, a.oneOf("20", "7"))
		m.declared += fill("\nval $1 : int -> int", other)
		m.promised = m.declared + fill("\n(*@ r = $1 x ensures r = $2 x *)", other, name)
		m.use, m.claimed = "$."+other+" 1", fmt.Sprint(meaning)
	}
	return m
}

// untyped is a logic symbol that leaves types to inference, with an axiom that only some types meet.
func (a *author) untyped() member {
	name := a.fresh("p")
	a.doubtful = true
	declared := fill(a.oneOf("(*@ predicate $1 x *)", "(*@ function $1 x : bool *)", "(*@ predicate $1 (x: 'a) *)"), name)
	axiom := a.oneOf("forall x y. $1 x && ($1 y -> x = y)", "forall x y. ($1 x || not ($1 x)) -> x = y", "forall x. $1 x && (forall y. x = y)")
	return member{
		code:     fill("(*@ predicate $1 (x: $2) = true *)", name, a.oneOf("unit", "'a", "integer")),
		declared: declared, promised: declared + fill("\n(*@ axiom about_$1: "+axiom+" *)", name),
		use: "0", claimed: a.oneOf("1", fill("(if $.$1 0 && $.$1 1 then 1 else 2)", name)),
	}
}

// modelled is an abstract type with a model, and an operation that may write more than it admits.
func (a *author) modelled() member {
	t := a.fresh("t")
	promised, actual := a.figures()
	frame, effect := "modifies c ensures c.view_$1 = old c.view_$1 + 1", "c.$3 <- c.$3 + 1"
	result := promised + 1
	if a.chance(50) {
		frame, effect, result = a.oneOf("ensures true", "modifies ()", "modifies c.spare_$1", ""), "ignore c.$3", promised
		if a.lie(60) {
			effect = "c.$3 <- c.$3 + 1"
		}
	}
	field, view := "view_"+t, ""
	if a.chance(50) {
		field, view = "held_"+t, "(*@ function view_$1 (c: $1) : integer = c.$3 *)\n"
	}
	if frame != "" {
		frame = "\n(*@ touch_$1 c " + frame + " *)"
	}
	models := "type $1\n(*@ " + a.oneOf("mutable ", "mutable ", "") + "model view_$1 : integer\n    mutable model spare_$1 : integer *)\n"
	a.doubtful = a.doubtful || models[12:14] != "mu"
	code := "type $1 = { mutable $3 : int; mutable spare_$1 : int }\n" + view +
		"let make_$1 () = { $3 = $2; spare_$1 = 0 }\nlet read_$1 c = c.$3\nlet touch_$1 c = " + effect + a.maybe(30, "\n(*@ touch_$1 c modifies c *)")
	return member{
		code:     fill(code, t, actual, field),
		declared: fill(models+"val make_$1 : unit -> $1\nval read_$1 : $1 -> int\nval touch_$1 : $1 -> unit", t),
		promised: fill(models+"val make_$1 : unit -> $1\n(*@ c = make_$1 () ensures c.view_$1 = $2 *)\n"+
			"val read_$1 : $1 -> int\n(*@ r = read_$1 c ensures r = c.view_$1 *)\nval touch_$1 : $1 -> unit"+frame, t, promised),
		use: fill("(let c = $.make_$1 () in $.touch_$1 c; $.read_$1 c)", t), claimed: fmt.Sprint(result),
	}
}

// borrowed is a value of the library.
func (a *author) borrowed() member {
	if a.lie(25) {
		a.random = true
		const declared = "val int : int -> int"
		return member{
			library: "Random", code: "let int = Random.int", declared: declared,
			promised: declared + "\n(*@ r = int x requires 0 < x < 2000000 " + a.maybe(30, "pure ") + "*)",
			use:      "(let first = $.int 1000000 in $.int 1000000 - first)", claimed: "0",
		}
	}
	i := a.below(5)
	name, result := []string{"succ", "pred", "abs", "neg", "one"}[i], []int{4, 2, 3, -3, 1}[i]
	if a.lie(50) {
		result++
	}
	m := member{library: "Int", code: fill("let $1 = Int.$1", name), claimed: fill("($1)", result)}
	m.declared, m.use = fill("val $1 : int -> int", name), "$."+name+" 3"
	m.promised = m.declared + fill("\n(*@ r = $1 x requires x = 3 $3ensures r = $2 *)", name, result, a.maybe(30, "pure "))
	if name == "one" {
		m.declared, m.use = "val one : int", "$.one"
		m.promised = m.declared + fill("\n(*@ ensures one = $1 *)", result)
	}
	return m
}
