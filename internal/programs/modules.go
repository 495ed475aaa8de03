package programs

import "strings"

// modules makes a module, passes it through signatures and functors, and has a
// client count on what its signature promises.
func (a *author) modules() string {
	if a.chance(6) {
		return a.guessed()
	}
	if a.chance(8) {
		return pick(a.tape, []func() string{a.unordered, a.aliased})()
	}
	if a.chance(3) {
		return a.heldKeys()
	}
	if a.chance(3) {
		return a.detached()
	}
	if a.chance(4) {
		return pick(a.tape, []func() string{a.matchedEarly, a.appliedInSteps})()
	}
	if a.chance(3) {
		return a.leaked()
	}
	m := a.member()
	a.repeat(1, 20, func() { m = m.beside(a.member()) })
	module := structure(m.code)
	a.emit(m.outer)
	switch {
	case m.library != "" && a.chance(70):
		module = m.library
	case m.outer == "" && a.chance(20):
		a.emit(unit(m.promised, m.code))
		module = "Lib"
	}
	sig := signature(m.promised)
	if a.chance(70) {
		a.emit("module type S = $1", sig)
		sig = a.oneOf("S", "S", "sig include S end")
	}
	a.repeat(3, 50, func() { module = a.passed(a.named(module, 35), sig) })
	module = a.named(module, 35)
	if a.chance(35) {
		a.emit("module M : $1 = $2", sig, module)
		a.emit(strings.ReplaceAll(m.prelude, "$.", "M."))
		return a.reached("M", m.use)
	}
	a.emit("module R = $1", a.client(m, module, sig))
	return "R.run ()"
}

func (m member) beside(other member) member {
	both := func(first, second string) string { return strings.TrimSpace(first + "\n" + second) }
	return member{
		outer: both(m.outer, other.outer), code: both(m.code, other.code), prelude: both(m.prelude, other.prelude),
		declared: both(m.declared, other.declared), promised: both(m.promised, other.promised),
		use: "let left = " + m.use + " in left + 10 * " + other.use, claimed: m.claimed + " + 10 * " + other.claimed,
	}
}

// named may bind a module, and return a path to it.
func (a *author) named(module string, percent int) string {
	if !a.chance(percent) {
		return module
	}
	name := a.fresh("N")
	if a.chance(25) {
		a.emit("module $1 = struct module Inner = $2 end", name, module)
		return name + ".Inner"
	}
	a.emit("module $1 = $2", name, module)
	return name
}

// passed returns a module with the same members.
func (a *author) passed(module, sig string) string {
	switch a.choose(2, 2, 1, 5) {
	case 0:
		return fill("($1 : $2)", module, sig)
	case 1:
		name := a.fresh("N")
		a.emit("module $1 : $2 = $3", name, sig, module)
		return name
	case 2:
		return fill("struct include $1 end", module)
	}
	return a.applied(a.functor(sig, sig, a.oneOf("X", "struct include X end")), sig, sig, module)
}

// functor defines a functor of X, and returns its path.
func (a *author) functor(parameter, result, body string) string {
	name := a.fresh("F")
	a.emit(a.oneOf(
		"module $1 (X : $2) = $4",
		"module $1 (X : $2) : $3 = $4",
		"module $1 : functor (X : $2) -> $3 = functor (X : $2) -> $4",
		"module $1_curried (U : sig end) (X : $2) = $4\nmodule $1 = $1_curried (struct end)",
		"module $1_plain (X : $2) = $4\nmodule $1 : functor (X : $2) -> $3 = $1_plain",
		"module $1_outer : sig module F (X : $2) : $3 end = struct module F (X : $2) = $4 end\nmodule $1 = $1_outer.F",
		"module $1_curried (X : $2) (U : sig end) = $4\nmodule $1 (Y : $2) = $1_curried (Y) (struct end)",
	), name, parameter, result, body)
	return name
}

// applied returns a functor's application, which a higher-order functor may make.
func (a *author) applied(functor, parameter, result, argument string) string {
	name := a.fresh("H")
	switch a.choose(6, 2, 1, 1) {
	case 1:
		a.emit("module $1 (G : functor (X : $2) -> $3) (Y : $2) = G (Y)", name, parameter, result)
		return fill("$1 ($2) ($3)", name, functor, argument)
	case 2:
		a.emit("module $1 (G : functor (X : $2) -> $3) = G ($4)", name, parameter, result, argument)
		return fill("$1 ($2)", name, functor)
	case 3:
		a.emit("module $1 : functor (X : $2) -> $3 = $4", name, parameter, result, functor)
		functor = name
	}
	return fill("$1 ($2)", functor, argument)
}

// reached returns code that uses a module by its path, or after it is opened.
func (a *author) reached(module, use string) string {
	switch a.choose(3, 1, 1) {
	case 1:
		return "let open " + module + " in " + strings.ReplaceAll(use, "$.", "")
	case 2:
		a.emit("include $1", module)
		return strings.ReplaceAll(use, "$.", "")
	}
	return strings.ReplaceAll(use, "$.", module+".")
}

// client returns a module whose function run uses the member inside a functor.
func (a *author) client(m member, module, sig string) string {
	opening, qualifier := a.oneOf("", "open X", "include X", "module Y = X open Y"), ""
	if opening == "" {
		qualifier = "X."
	}
	contract := "\n(*@ r = run () ensures r = " + m.claimed + " *)"
	body := strings.ReplaceAll(structure(opening, m.prelude, "let run () = "+m.use+contract), "$.", qualifier)
	result := "sig val run : unit -> int" + strings.ReplaceAll(contract, "$.", "X.") + " end"
	functor := a.functor(sig, result, body)
	if a.lie(12) { // the functor is used as one that asks for less
		sig = signature(m.declared)
	}
	return a.applied(functor, sig, result, module)
}
