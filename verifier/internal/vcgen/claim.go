package vcgen

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

func (x *Executor) claimed(s *core.Stmt, op *core.Claim) {
	if op.Formula != nil {
		x.requireAll(Assertion, []types.Expr{op.Formula}, nil, x.view(x.entry), s.Span)
		return
	}
	facts := x.Facts(x.task(x.context, logic.True), op.Lemma)
	if facts == nil {
		source.Refuse(source.Unsupported, s.Span, "No lemma or axiom before this is called %s", op.Lemma)
	}
	x.assume("Lemma", x.instance(facts[0], x.Terms(op.Args, nil, x.view(x.entry)), s.Span), s.Span)
}

// instance returns a fact at some values of its first variables.
func (x *Executor) instance(fact *logic.Fact, args []*logic.Term, at source.Span) *logic.Term {
	var vars []*logic.Var
	body := fact.Formula
	for body.Op == logic.OpForall && len(vars) < len(args) {
		vars, body = append(vars, body.Vars...), body.Args[0]
	}
	if len(vars) < len(args) {
		source.Refuse(source.Unsupported, at, "This gives %d argument(s) to a lemma about %d variable(s)", len(args), len(vars))
	}
	sorts := make([]*logic.Sort, len(fact.TypeParams))
	for i, arg := range args {
		if !vars[i].Sort().Match(arg.Sort, fact.TypeParams, sorts) {
			source.Refuse(source.Unsupported, at, "Argument %d does not have the type of the lemma's %s", i+1, vars[i].Name)
		}
	}
	if slices.Contains(sorts, nil) {
		source.Refuse(source.Unsupported, at, "These arguments do not settle all the types of the lemma\nHint: Give more of them.")
	}
	return logic.Instantiate(logic.Forall(vars[len(args):], body), fact.TypeParams, sorts, vars[:len(args)], args)
}
