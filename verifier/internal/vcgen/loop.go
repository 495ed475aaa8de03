package vcgen

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/theory"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// iterate runs iteration from the state at the start of any one, and returns that state.
//
// A type invariant that plainly holds before the loop is taken to hold there. If
// it does not plainly hold again after the iteration, that is run once more without it.
func (x *Executor) iterate(s *core.Stmt, iteration func()) *state {
	x.passed = &Passed{Span: s.Span, Earlier: x.passed}
	before, passed, mark := x.state, x.passed, x.bound
	goals, probes, exits := len(x.Goals), len(x.Probes), len(x.exits)
	var broken []*core.Var
	for {
		x.state = before.fork()
		var valid []*core.Var
		changed := x.update(x.plan.Updates(s))
		x.afterWrites(changed, before, nil)
		for _, v := range changed {
			which := theory.Lasting
			if !slices.Contains(broken, v) && x.plainlyValid(before, before.store[v], v.Type) {
				which, valid = theory.AllInvariants, append(valid, v)
			}
			x.assumeValid(x.store[v], v.Type, which)
		}
		head := x.fork()
		iteration()
		x.leaveScope(x.state, mark)
		lost := slices.DeleteFunc(valid, func(v *core.Var) bool { return x.dead || x.plainlyValid(x.state, x.store[v], v.Type) })
		if len(lost) == 0 {
			return head
		}
		broken = append(broken, lost...)
		x.Goals, x.Probes, x.exits, x.passed = x.Goals[:goals], x.Probes[:probes], x.exits[:exits], passed
	}
}

func (x *Executor) askInvariants(kind Kind, spec types.LoopSpec, env *theory.Env, loop source.Span) {
	if !x.dead {
		x.askAll(kind, spec.Invariants, env, x.view(x.entry), keyword(loop))
	}
}

// keyword narrows a construct's span to its first word.
func keyword(span source.Span) source.Span {
	if i := slices.IndexFunc([]byte(span.Text()), func(c byte) bool { return c <= ' ' }); i > 0 {
		span.End = span.Start + i
	}
	return span
}

func (x *Executor) while(s *core.Stmt, op *core.While) {
	x.askInvariants(InvariantInit, op.LoopSpec, nil, s.Span)
	var after *state
	mark := x.bound
	x.iterate(s, func() {
		x.assumeAll("Invariant", op.Invariants, nil, x.entry)
		measure := x.Variant(op.Variant, nil, x.view(x.entry))
		cond := x.block(op.Cond)
		after = x.fork()
		if x.dead {
			return
		}
		after.assume("Exit", logic.Not(cond.results[0]), op.CondSpan)
		x.assume("While", cond.results[0], op.CondSpan)
		x.stmts(op.Body.Stmts)
		x.askInvariants(InvariantPreservation, op.LoopSpec, nil, s.Span)
		x.askProgress(s, op, measure)
	})
	x.state = after
	x.leaveScope(after, mark)
}

func (x *Executor) askProgress(s *core.Stmt, op *core.While, measure []*logic.Term) {
	switch site := keyword(s.Span); {
	case x.dead:
	case measure != nil:
		x.ask(Termination, logic.Decreases(x.Variant(op.Variant, nil, x.view(x.entry)), measure), spanOf(op.Variant), site)
	case x.mayDiverge && !x.ghostly && !op.GhostCond:
		x.diverges++
	default:
		x.ask(Termination, logic.False, site, site).Advice = "Give the loop a variant, or say that the function diverges."
	}
}

func (x *Executor) forLoop(s *core.Stmt, op *core.For) {
	from, to, stride, inOrder := x.operand(op.From), x.operand(op.To), int64(1), logic.Le
	if op.Down {
		stride, inOrder = -1, func(a, b *logic.Term) *logic.Term { return logic.Le(b, a) }
	}
	at := func(i *logic.Term) *theory.Env { return (*theory.Env)(nil).With(op.Index, i) }
	entered, skipped := inOrder(from, to), x.fork()
	skipped.assume("If", logic.Not(entered), source.Span{})
	x.state = x.fork()
	x.assume("If", entered, source.Span{})
	x.askInvariants(InvariantInit, op.LoopSpec, at(from), s.Span)
	x.state = x.iterate(s, func() {
		i := x.constant(op.Index.Name, logic.Int)
		x.bind(op.Index, i)
		x.assume("For", logic.And(inOrder(from, i), inOrder(i, to)), op.RangeSpan)
		x.assumeAll("Invariant", op.Invariants, nil, x.entry)
		x.stmts(op.Body.Stmts)
		x.askInvariants(InvariantPreservation, op.LoopSpec, at(logic.Plus(i, stride)), s.Span)
	})
	x.assumeAll("Invariant", op.Invariants, at(beyond(to, stride)), x.entry)
	x.join(nil, outcome{state: x.state}, outcome{state: skipped})
}

// beyond returns limit + stride, where n - 1 + 1 is n.
func beyond(limit *logic.Term, stride int64) *logic.Term {
	if limit.Op == logic.OpSub && logic.Eq(limit.Args[1], logic.Number(stride)) == logic.True {
		return limit.Args[0]
	}
	return logic.Plus(limit, stride)
}
