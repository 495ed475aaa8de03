package lower

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/types"
)

// In let p, q = a, b OCaml builds no tuple, and may match b against q before it
// runs a. So that match cannot count on a having returned.

// noteComponents records the tuples that give e its value, if p takes them apart.
func (l *lowerer) noteComponents(p types.Pattern, e types.Expr) {
	whole, ok := p.(*types.TuplePattern)
	if !ok {
		return
	}
	switch e := e.(type) {
	case *types.Tuple:
		l.takenApart[e] = whole.Elems
		for i, elem := range e.Elems {
			l.noteComponents(whole.Elems[i], elem)
		}
	case *types.If:
		l.noteComponents(p, e.Then)
		l.noteComponents(p, e.Else)
	case *types.Match:
		if e.Cases == nil {
			l.noteComponents(p, e.Subject)
		}
		for _, c := range slices.Concat(e.Cases, e.Handlers) {
			l.noteComponents(p, c.Body)
		}
	case *types.Block:
		l.noteComponents(p, e.Exprs[len(e.Exprs)-1])
	case *types.Let:
		l.noteComponents(p, e.Body)
	case *types.LetException:
		l.noteComponents(p, e.Body)
	case *types.Ghost:
		l.noteComponents(p, e.Expr)
	case *types.Pure:
		l.noteComponents(p, e.Expr)
	case *types.Apply:
		if operand := types.PassedThrough(e); operand != nil && types.Equal(operand.TypeOf(), e.Type) {
			l.noteComponents(p, operand)
		}
	}
}

// components lowers those of a tuple, each with the match that may follow it at once.
func (l *lowerer) components(e *types.Tuple, env *scope) []value {
	patterns, operands := l.takenApart[e], make([]operand, len(e.Elems))
	for i, elem := range e.Elems {
		canFail := patterns != nil && !types.Irrefutable(patterns[i])
		isEarly := canFail && (!types.Timeless(e.Elems[:i]...) || !types.Timeless(e.Elems[i+1:]...))
		operands[i] = operand{elem.Pos(), func() value {
			v := l.expr(elem, env)
			if isEarly {
				l.expect(patterns[i], v, env)
			}
			return v
		}}
	}
	return l.unordered(operands, rightFirst)
}
