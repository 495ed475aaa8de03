package programs

import "strings"

// Contraband is a type of which the logic has more values than code does.
type contraband struct {
	typ string
	// invalid is a term that code cannot hold. If there is none, no value is valid.
	invalid string
	// check is an integer, which is 0 for an invalid x0 and for no valid one.
	check string
}

// smuggle tries to get an invalid value to something that counts on validity, and states false.
func (a *author) smuggle(c contraband) string {
	n := a.nest(true)
	a.emit("(*@ function check (c: $1) : integer = $2 *)", n.typ(c.typ), n.visit("c", c.check))
	value := a.produce(c, n)
	a.repeat(2, 30, func() { value = a.launder(value) })
	if a.chance(25) {
		a.emit("let[@lemma] absurd () = let (_c : $1) = $2 in ()\n(*@ absurd () ensures false *)", n.typ(c.typ), value)
		return absurd
	}
	believer := a.believer(n.typ(c.typ), n.visit("c", c.check))
	if a.chance(15) {
		return a.contradict(fill("$1 $2 = 0", believer, n.wrap(a.invalidTerm(c))))
	}
	a.emit(a.oneOf("let[@lemma] absurd () = let _r = $1 $2 in ()", "let[@ghost] absurd () = let _r = $1 $2 in ()",
		"let absurd () = let[@ghost] _r = $1 $2 in ()")+"\n(*@ absurd () ensures false *)", believer, value)
	return absurd
}

// arbitrary returns a term that has every type.
func (a *author) arbitrary() string {
	if a.chance(50) {
		return a.oneOf("(Sequence.get Sequence.empty 0)", "(Sequence.hd Sequence.empty)")
	}
	a.need("(*@ function any (u: unit) : 'a *)")
	return "(any ())"
}

func (a *author) invalidTerm(c contraband) string {
	if c.invalid == "" {
		return a.arbitrary()
	}
	return c.invalid
}

// produce returns ghost code for a nest around an invalid value.
func (a *author) produce(c contraband, n nest) string {
	kind := a.oneOf("[@ghost]", "[@ghost] [@logic]", "[@lemma]")
	switch a.choose(2, 2, 1, 4, 2) {
	case 0:
		return fill(a.oneOf("$1", "($1 [@pure])", "($1 [@ghost])"), n.wrap(a.invalidTerm(c)))
	case 1:
		a.emit("(*@ function forged (u: unit) : $1 = $2 *)", n.typ(c.typ), n.wrap(a.invalidTerm(c)))
		return "(forged ())"
	case 2:
		a.emit("let[@ghost] forged : $1 = $2", n.typ(c.typ), n.wrap(a.invalidTerm(c)))
		return "forged"
	case 3: // the producer is polymorphic, so it owes no invariant
		parameter, source, argument := "(f : unit)", a.arbitrary(), "()"
		if c.invalid != "" {
			a.emit("(*@ function forged (n: integer) : $1 = $2 *)", c.typ, c.invalid)
			parameter, source, argument = "(f : int -> 'a)", "(f 0)", a.oneOf("forged", "(forged [@pure])", "(fun n -> forged n)")
		}
		a.emit("let$1 get $2 : $3 = $4$5", kind, parameter, n.typ("'a"), n.wrap(source), a.maybe(85, "\n(*@ r = get f ensures r = "+n.wrap(source)+" *)"))
		return "(get " + argument + ")"
	}
	// The producer's type is abstract.
	parameter, argument, source := "type t", "type nonrec t = "+c.typ, a.arbitrary()
	if c.invalid != "" {
		parameter += " (*@ function forged (u: unit) : t *)"
		argument, source = argument+fill(" (*@ function forged (u: unit) : t = $1 *)", c.invalid), "(X.forged ())"
	}
	get := fill("let$1 get (u : unit) : $2 = $3\n(*@ r = get u ensures r = $3 *)", kind, n.typ("X.t"), n.wrap(source))
	a.emit("module Forge (X : sig $1 end) = $2\nmodule Forged = Forge (struct $3 end)", parameter, structure(get), argument)
	return "(Forged.get ())"
}

// launder passes ghost data through something polymorphic.
func (a *author) launder(value string) string {
	name := a.fresh("same")
	a.emit(a.oneOf("let[@ghost] $1 x = x\n(*@ r = $1 x ensures r = x *)", "let[@logic] $1 x = x", "(*@ function $1 (x: 'a) : 'a = x *)",
		"let $1 x = x\n(*@ r = $1 x ensures r = x *)", "let $1 x = x\n(*@ r = $1 x pure ensures r = x *)"), name)
	return fill(a.oneOf("($1 $2)", "($1 $2)", "(fst ($1 ($2, 0)))", "(($1 $2) [@pure])"), name, value)
}

// believer defines a function that promises that its argument is valid, and returns its name.
func (a *author) believer(typ, check string) string {
	promise := func(name, purity string) string {
		return fill("\n(*@ r = $1 c $2ensures r = check c ensures r <> 0 *)", name, purity)
	}
	kind := a.oneOf("", "", "[@logic]", "[@ghost]", "[@lemma]", "[@ghost] [@logic]")
	if kind == "" && strings.Contains(check, "Sequence") || strings.Contains(check, ".note") {
		kind = "[@ghost]"
	}
	code := fill("let$1 trust (c : $2) : int = $3", kind, typ, check)
	own := promise("trust", a.maybe(25, "pure "))
	sig := signature(fill("val trust : $1 -> int$2", typ, a.maybe(25, " [@@logic]")) + promise("trust", a.maybe(50, "pure ")))
	switch a.choose(4, 3, 2, 1, 1) {
	case 1:
		a.emit("module B : $1 = $2", sig, structure(code+a.maybe(50, own)))
		return "B.trust"
	case 2:
		user := fill("let$1 use (c : $2) = X.trust c", a.oneOf("[@ghost]", "[@logic]", ""), typ) + promise("use", "")
		a.emit("module Use (X : $1) = $2\nmodule B = Use ($3)", sig, structure(user), structure(code+a.maybe(50, own)))
		return "B.use"
	case 3:
		a.emit("$1\nlet stored = (trust, 0)", code+own)
		return "(fst stored)"
	case 4:
		a.emit("$1\nlet[@logic] apply f x = f x", code+own)
		return "apply trust"
	}
	a.emit(code + own)
	return "trust"
}
