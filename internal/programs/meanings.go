package programs

import (
	"slices"
	"strings"
)

// haunted returns a statement in which an integer is ghost or pure. OCaml evaluates it all the same.
// Its one free variable is z, and the precondition says when it is safe.
func (a *author) haunted(e, precondition string) string {
	a.repeat(2, 45, func() {
		name := a.fresh("g")
		switch a.choose(3, 3, 1, 1) {
		case 0:
			e = fill(a.oneOf("($1 [@pure])", "($1 [@ghost])", "(let[@ghost] y = $1 in y)"), e)
		case 1:
			contract := a.maybe(70, fill("\n(*@ r = $1 z requires $2 *)", name, precondition))
			a.doubtful = a.doubtful || contract == ""
			a.emit("let$1 $2 (z : int) : int = $3$4", a.oneOf("[@ghost]", "[@logic]", "[@lemma]", "[@ghost] [@logic]"), name, e, contract)
			e = fill("($1 z)", name)
		case 2:
			e = fill("((fun () -> $1) ())", e)
		case 3:
			e = fill("(if z >= 0 then $1 else 0)", e)
		}
	})
	switch a.choose(4, 2, 1, 1) {
	case 1:
		return fill("let _ = ($1 $2) in", e, a.oneOf("[@pure]", "[@ghost]"))
	case 2:
		a.emit("type noted = { shown : int; note : int [@ghost] }")
		return fill("let _n = { shown = 0; note = $1 } in", e)
	case 3:
		a.emit("let told (_g [@ghost] : int) = ()")
		return fill("told $1;", e)
	}
	return fill("let[@ghost] _g = $1 in", e)
}

// failingGhost writes ghost code that fails if z is 0.
func (a *author) failingGhost() string {
	z := 1
	if a.lie(60) {
		z = 0
	}
	e := a.oneOf("(1 / z)", "(1 mod z)", "([| 0 |].(z - 1))", "(assert (z = 1); 0)", "(match z with 1 -> 0)", "(if z = 1 then 0 else raise Exit)",
		"(List.hd (if z = 1 then [0] else []))", "(Option.get (if z = 1 then Some 0 else None))", `(Char.code "a".[z - 1])`,
		"(Char.code (Char.chr (z - 1)))", "(List.nth [0] (z - 1))", "(Array.length (Array.make (z - 1) 0))", "(if z = 1 then 0 else assert false)",
		"(let Some y = (if z = 1 then Some 0 else None) in y)")
	return fill("let z = $1 in\n$2\n1", z, a.haunted(e, "z = 1"))
}

// raising writes a raises clause with several cases, of which the first that matches applies.
func (a *author) raising() string {
	type pattern struct {
		text    string
		matches []int
	}
	patterns := []pattern{{"E _", []int{0, 1, 2}}, {"E 0", []int{0}}, {"E 1", []int{1}}, {"E (0 | 2)", []int{0, 2}}, {"E _n", []int{0, 1, 2}}}
	thrown, matched := a.below(3), false
	var cases []string
	for range 2 + a.below(2) {
		p, stated := pick(a.tape, patterns), 5+a.below(2)
		if slices.Contains(p.matches, thrown) && !matched {
			matched, stated = true, 5
			if a.lie(30) {
				stated = 6
			}
		}
		cases = append(cases, fill("$1 -> !c = $2", p.text, stated))
	}
	a.doubtful = a.doubtful || !matched
	separator := " | "
	if a.lie(20) { // separate clauses all apply
		separator = " raises "
	}
	a.emit("exception E of int")
	a.specified("(c : int ref) (x : int) : unit = c := 5; raise (E x)", "int ref -> int -> unit",
		fill("f c x requires x = $1 modifies c ensures false raises $2", thrown, strings.Join(cases, separator)))
	return fill("let c = ref 0 in\ntry f c $1; 0 with E _ -> !c", thrown)
}

// specified defines f, with its contract on the code, on a signature or on both.
func (a *author) specified(definition, typ, contract string) {
	code, spec := "let f "+definition, "\n(*@ "+contract+" *)"
	if a.chance(60) {
		a.emit(code + spec)
		return
	}
	a.emit("module M : $1 = $2\nopen M", signature("val f : "+typ+spec), structure(code+a.maybe(50, spec)))
}

// checking writes a function with a checks clause. If it has written when it fails, it is wrong.
func (a *author) checking() string {
	write := a.oneOf("c := 5", "incr c", "(let d = c in d := 5)", "for _i = 1 to 1 do c := 5 done", "set c")
	check := a.oneOf(`if x <= 0 then invalid_arg "f"`, `if x <= 0 then raise (Invalid_argument "f")`, "check x")
	if write == "set c" {
		a.emit("let set (c : int ref) = c := 5\n(*@ set c modifies c ensures !c = 5 *)")
	}
	if check == "check x" {
		a.emit("let check (x : int) = if x <= 0 then invalid_arg \"f\"\n(*@ check x checks x > 0 *)")
	}
	early := a.lie(50)
	body := fill(a.oneOf("$2; $1", "(let old = !c in c := 9; c := old); $2; $1"), write, check)
	if early {
		body = write + "; " + check
	}
	a.specified("(c : int ref) (x : int) : unit = "+body, "int ref -> int -> unit", "f c x checks x > 0 modifies c")
	if early && a.chance(50) {
		return absurd
	}
	return "let c = ref 0 in\ntry f c 0; 9 with Invalid_argument _ -> !c"
}

// identity compares immutable values with ==, whose result OCaml leaves open.
func (a *author) identity() string {
	value := a.oneOf("1", `"a"`, "[]", "None", "(1, 2)", "[z]")
	a.repeat(2, 50, func() { value = fill(a.oneOf("(Some $1)", "[$1]", "($1, 0)", "($1, z)"), value) })
	other := a.oneOf("x", value, "(fst (x, 0))", "(make ())", "(match [x] with y :: _ -> y | [] -> x)")
	return fill("let z = 1 in\nlet make () = $1 in\nlet x = $2 in\nif x $3 $4 then 1 else 0", value, a.oneOf(value, "make ()"), a.oneOf("==", "!="), other)
}
