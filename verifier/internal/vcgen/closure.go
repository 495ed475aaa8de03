package vcgen

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/theory"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// closure returns a function as a map of the logic. Its body is verified for
// all arguments in its domain, and the ownership rules have shown that it has no effect.
func (x *Executor) closure(s *core.Stmt, op *core.Closure) *logic.Term {
	before, outer := x.state, x.activation
	x.state = before.fork()
	x.activation = &activation{entry: outer.entry, footprint: outer.footprint, ghostly: outer.ghostly, recast: outer.recast}
	params := x.anyArguments(op, s.Span)
	given, goals := logic.Formulas(x.context.Since(before.context)), len(x.Goals)
	domain := logic.True
	if op.Domain != nil {
		domain = x.Term(op.Domain, nil, x.view(nil))
	}
	x.assume("Member", domain, source.Span{})
	entered, locals := x.context, len(x.locals)
	x.tick(op.Params) // an argument may be younger than the function
	returned := x.block(op.Body)
	if !x.dead {
		x.checkValidTerm(returned.results[0], op.Results[0].Type.Head(), s.Span)
	}
	x.forbidExits(0)
	learnt := logic.And(logic.Formulas(x.context.Since(entered))...)
	if len(x.Goals) > goals { // otherwise nothing has leant on it
		given = append(given, domain)
	}
	x.state, x.activation = before, outer

	inRangeOnly := x.bounded() && x.Constrained(op.Value.Type) // the invariants of its result were shown for no other arguments
	x.narrowed = x.narrowed || inRangeOnly
	if op.Text != nil && !inRangeOnly {
		if t := x.TermOfCode(op.Text, nil, x.view(nil)); t != nil {
			return t
		}
	}
	// Otherwise all that is known is what running it on any argument taught.
	hidden := slices.Clone(x.locals[locals:])
	t := x.anonymous("f", x.SortOf(op.Value.Type, s.Span))
	if x.bounded() && slices.ContainsFunc(op.Params, func(v *core.Var) bool { return !v.Type.Is(types.Int) && theory.HoldsIntegers(v.Type) }) {
		return t // no guard says which arguments are in range
	}
	applied, body := theory.Selects(t, logic.Terms(params)), logic.False
	if !returned.dead {
		body = logic.And(learnt, logic.Eq(applied, returned.results[0]))
	}
	hidden = slices.DeleteFunc(logic.Free(body), func(v *logic.Var) bool { return !slices.Contains(hidden, v) })
	known := logic.Implies(logic.And(given...), logic.Exists(hidden, body))
	x.assume("Function", logic.Forall(params, known, []*logic.Term{applied}), source.Span{})
	return t
}

func (x *Executor) anyArguments(op *core.Closure, at source.Span) (params []*logic.Var) {
	for _, v := range op.Params {
		param := logic.NewVar(v.Name, x.SortOf(v.Type, at))
		x.assumeValid(param.Term, v.Type, theory.AllInvariants)
		if x.bounded() {
			x.assumeFits(v, param.Term)
		}
		x.bind(v, param.Term)
		params = append(params, param)
	}
	return params
}
