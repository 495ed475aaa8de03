package types

import "github.com/drover-ml/drover/verifier/internal/syntax"

// block types a sequence. OCaml does not see its claims, so its value is that of the last of its other parts.
func (c *checker) block(e *syntax.Sequence, env *Env, want *Type) Expr {
	last, seen := len(e.Exprs)-1, 0
	for i, part := range e.Exprs {
		if _, isClaim := part.(*syntax.Claim); !isClaim {
			last, seen = i, seen+1
		}
	}
	parts := c.exprs(e.Exprs, env, func(i int) *Type {
		if i == last {
			return want
		}
		return c.fresh()
	})
	if seen == 1 {
		c.later(func() { c.forbidWrappedFunction(parts[last]) })
	}
	if last == len(parts)-1 || want.Is(Unit) {
		return &Block{node(e.Span, want), parts}
	}
	span := parts[last].Pos()
	result := &Value{Name: "result", Span: span, Type: want, Origin: c.origin, level: monomorphic}
	binding := &Binding{Span: span, Pattern: &VarPattern{shape(span, want), result}, Expr: parts[last]}
	rest := append([]Expr{}, parts[last+1:]...)
	rest = append(rest, &Use{exprNode: node(span, want), Value: result})
	parts[last] = &Let{node(span, want), false, []*Binding{binding}, &Block{node(span, want), rest}}
	return &Block{node(e.Span, want), parts[:last+1]}
}

// forbidWrappedFunction refuses a function that only claims make a sequence of. OCaml joins it to what is
// around it, which decides when defaults are computed and whether && skips its operand.
func (c *checker) forbidWrappedFunction(e Expr) {
	if c.head(e.TypeOf()).Kind == ArrowKind {
		c.refuse(e.Pos(), "An assertion or a use of a lemma cannot stand alone beside a function\nHint: Write (); before the function.")
	}
}
