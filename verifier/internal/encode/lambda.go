package encode

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/logic/fol"
	"github.com/drover-ml/drover/verifier/internal/source"
)

type lambdaKey struct{ variable, shape *fol.Term }

// A lifting abstracts, from a lambda's body, the largest terms that do not
// depend on its variable. What is left is its shape.
type lifting struct {
	*encoder
	variable     *fol.Term
	params, args []*fol.Term
	done         map[*fol.Term]*fol.Term
}

// lift returns fun v -> body as a symbol applied to what the body captures.
// Lambdas of one shape share the symbol, so congruence can equate them.
func (e *encoder) lift(v, body *fol.Term) *fol.Term {
	l := &lifting{encoder: e, variable: v, done: map[*fol.Term]*fol.Term{}}
	key := lambdaKey{e.variable(-1, v.Sort), l.shape(body, nil)}
	if e.lambdas[key] == nil {
		sorts := make([]*fol.Sort, len(l.params))
		for i, p := range l.params {
			sorts[i] = p.Sort
		}
		e.lambdas[key] = e.tb.NewFunc("fun", sorts, e.tb.ArrayOf(v.Sort, body.Sort))
		applied := e.tb.Select(e.tb.Apply(e.lambdas[key], l.params...), key.variable)
		binder := fol.Binder{Vars: append(l.params, key.variable), Triggers: [][]*fol.Term{{applied}}, Weight: -1}
		e.assert("fun", e.tb.Forall(binder, e.tb.Eq(applied, key.shape)), nil)
	}
	return e.tb.Apply(e.lambdas[key], l.args...)
}

// shape abstracts t, which lies under the binders of inner within the body.
func (l *lifting) shape(t *fol.Term, inner []*fol.Term) *fol.Term {
	source.Stop(l.ctx)
	if !slices.ContainsFunc(t.Free, func(v *fol.Term) bool { return v == l.variable || slices.Contains(inner, v) }) {
		i := slices.Index(l.args, t)
		if i < 0 {
			i, l.args = len(l.args), append(l.args, t)
			l.params = append(l.params, l.encoder.variable(-2-i, t.Sort))
		}
		return l.params[i]
	}
	switch {
	case t.Op == fol.OpVar && slices.Contains(inner, t):
		return t
	case t.Op == fol.OpVar:
		return l.encoder.variable(-1, t.Sort)
	case t.IsQuantifier():
		body := l.shape(t.Args[0], slices.Concat(inner, t.Binder.Vars))
		if t.Op == fol.OpExists {
			return l.tb.Exists(l.binderFor(t.Binder.Vars, body, nil), body)
		}
		return l.tb.Forall(l.binderFor(t.Binder.Vars, body, nil), body)
	case inner == nil && l.done[t] != nil:
		return l.done[t]
	}
	args := slices.Clone(t.Args)
	for i, arg := range args {
		if arg.Op != fol.OpNumber || t.Op < fol.OpMul || t.Op > fol.OpMod { // a factor stays a number, or the product is not linear
			args[i] = l.shape(arg, inner)
		}
	}
	shape := l.tb.Rebuild(t, args)
	if inner == nil {
		l.done[t] = shape
	}
	return shape
}
