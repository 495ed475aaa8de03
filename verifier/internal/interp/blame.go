package interp

import (
	"strings"

	"github.com/drover-ml/drover/verifier/internal/types"
)

// A blame is why a formula is false: the values of its quantified variables, and
// the innermost conjunct that fails, in the user's predicates too.
type blame struct {
	witnesses []Binding
	part      types.Expr
	inside    *types.Value // the predicate that holds part, or nil
}

// maxBlameDepth keeps a recursive predicate from being followed to its end.
const maxBlameDepth = 40

// blame follows a formula that is false. It spends no fuel of the run's.
func (m *Machine) blame(e types.Expr, env *scope) blame {
	defer func(fuel int) { m.Fuel = fuel }(m.Fuel)
	var b blame
	for depth := 0; e != nil && depth < maxBlameDepth; depth++ {
		b.part = e
		var next types.Expr
		m.attempt(func() truth {
			next, env = m.culprit(e, env, &b)
			return yes
		})
		e = next
	}
	return b
}

// culprit returns the part of e that makes it false, or nil.
func (m *Machine) culprit(e types.Expr, env *scope, b *blame) (types.Expr, *scope) {
	switch e := e.(type) {
	case *types.Connective:
		if e.Op == types.And && m.truth(e.Left, env) == no {
			return e.Left, env
		}
		if e.Op == types.And || e.Op == types.Implies {
			return e.Right, env
		}
	case *types.Quantifier:
		if !e.Exists {
			return m.witness(e, env, b)
		}
	case *types.Apply:
		f, ok := e.Func.(*types.Use)
		if !ok || f.Value.Origin == types.Library {
			break
		}
		if def := m.logic[f.Value]; def != nil && def.Body != nil && len(def.Params) == len(e.Args) && b.inside != f.Value {
			inner := &scope{params: f.Value.TypeParams, args: env.resolveAll(f.TypeArgs)}
			for i, arg := range e.Args {
				inner = inner.with(def.Params[i], m.eval(arg, env))
			}
			b.inside = f.Value
			return def.Body, inner
		}
	}
	return nil, env
}

func (m *Machine) witness(q *types.Quantifier, env *scope, b *blame) (types.Expr, *scope) {
	var found []Binding
	for i, v := range q.Vars {
		t := env.resolve(v.Type)
		values, _ := m.domain(t, v, q, env)
		for _, value := range values {
			if m.Valid(value, t) && m.quantify(q, i+1, env.with(v, value)) == no {
				found, env = append(found, Binding{v, Copy(value)}), env.with(v, value)
				break
			}
		}
		if len(found) <= i {
			return nil, env
		}
	}
	b.witnesses = append(b.witnesses, found...)
	return q.Body, env
}

// text names the part if it stands in a predicate, where the message about the clause does not show it.
func (b blame) text() string {
	if b.inside == nil || b.part.Pos().File == nil {
		return ""
	}
	return strings.Join(strings.Fields(b.part.Pos().Text()), " ") + ", in " + b.inside.Name
}
