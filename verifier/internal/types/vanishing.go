package types

import "slices"

// OCaml leaves no code for three primitives, whoever declares them, so they do
// not keep their operands apart from what is around the call.

// vanishing returns which of them e names, or is empty.
func vanishing(e Expr) string {
	use, ok := e.(*Use)
	if !ok {
		return ""
	}
	for _, name := range []string{use.Value.Primitive, use.Value.external} {
		if name == "%identity" || name == "%apply" || name == "%revapply" {
			return name
		}
	}
	return ""
}

// PassedThrough returns the operand that OCaml compiles in the place of a call, or nil.
func PassedThrough(call *Apply) Expr {
	switch name, args := vanishing(call.Func), call.Args; {
	case name == "%identity" && len(args) == 1:
		return args[0]
	case name == "%apply" && len(args) == 2 && vanishing(args[0]) == "%identity":
		return args[1]
	case name == "%revapply" && len(args) == 2 && vanishing(args[1]) == "%identity":
		return args[0]
	}
	return nil
}

// checkJoinedByExternal refuses to give such an external of the user's an
// application between whose operands OCaml may evaluate a further argument.
func (c *checker) checkJoinedByExternal(function Expr, args []Expr) {
	if c.inSpec || vanishing(function) == "" || Primitive(function) != "" {
		return
	}
	for _, arg := range args {
		inner, ok := asCompiled(arg).(*Apply)
		if !ok || c.head(inner.Type).Kind != ArrowKind {
			continue
		}
		if timed := slices.DeleteFunc(append([]Expr{inner.Func}, inner.Args...), timeless); len(timed) > 1 {
			c.refuse(arg.Pos(), "OCaml joins this application with the one around the external, and leaves the order of all their operands open\n"+
				"Hint: Bind it with let first.")
		}
	}
}
