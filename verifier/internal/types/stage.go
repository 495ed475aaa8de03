package types

import (
	"cmp"
	"slices"
)

// Drover runs a function once it has all its arguments. OCaml matches each
// argument as it comes, and a signature may show more parameters than the code
// has. This file finds out where a program could tell the difference.

// actsAfter returns how many arguments v takes before anything happens, or 0 if that is not known.
func (v *Value) actsAfter() int { return min(cmp.Or(v.Eager, v.Arity), v.Arity) }

// calledValue returns the value that e is, or that it applies, with the arguments.
func calledValue(e Expr) (v *Value, args []Expr) {
	if call, ok := e.(*Apply); ok {
		e, args = call.Func, call.Args
	}
	if use, ok := e.(*Use); ok {
		return use.Value, args
	}
	return nil, nil
}

// waitsFor reports whether giving the function e fewer than n arguments surely does nothing.
func waitsFor(e Expr, n int) bool {
	v, given := calledValue(e)
	return v != nil && v.actsAfter() >= len(given)+n
}

// continuesAsFunction reports whether OCaml 4.13 may take the body of a function
// for more parameters. It then takes the defaults after those, at each call.
func continuesAsFunction(body Expr) bool {
	switch e := body.(type) {
	case *Fun:
		return true
	case *Block:
		return len(e.Exprs) == 1 && continuesAsFunction(e.Exprs[0])
	case *Match:
		return len(e.Cases) == 1 && continuesAsFunction(e.Cases[0].Body)
	case *Ghost:
		return continuesAsFunction(e.Expr)
	case *Pure:
		return continuesAsFunction(e.Expr)
	}
	return false
}

// inert reports whether e has no effect, and the same value whenever it is evaluated.
func inert(e Expr) bool {
	switch e := e.(type) {
	case nil, *Use, *Const, *Fun:
		return true
	case *Tuple:
		return all(e.Elems, inert)
	case *Construct:
		return all(e.Args, inert)
	case *Record:
		return all(e.Decl.Fields, func(f *Field) bool { return !f.Mutable }) && all(e.Fields, inert) && inert(e.Base)
	case *GetField:
		return !e.Field.Mutable && inert(e.Record)
	case *ArrayLiteral:
		return len(e.Elems) == 0
	case *Let:
		return all(e.Bindings, func(b *Binding) bool { return inertPattern(b.Pattern) && inert(b.Expr) }) && inert(e.Body)
	case *If:
		return inert(e.Cond) && inert(e.Then) && inert(e.Else)
	case *Ghost:
		return inert(e.Expr)
	}
	return false
}

// Timeless reports whether it cannot matter when any of some expressions is evaluated.
func Timeless(list ...Expr) bool { return all(list, timeless) }

// timeless is inert, or arithmetic that cannot fail on what is.
func timeless(e Expr) bool {
	switch e := e.(type) {
	case *Construct:
		return all(e.Args, timeless)
	case *Tuple:
		return all(e.Elems, timeless)
	case *Apply:
		return slices.Contains([]string{"%add", "%sub", "%mul", "%neg", "%not"}, Primitive(e.Func)) && all(e.Args, timeless)
	}
	return inert(e)
}

// inertPattern reports whether matching p can neither fail nor read mutable data.
func inertPattern(p Pattern) bool {
	return irrefutable(p, func(f *Field) bool { return !f.Mutable })
}
