package vcgen

import (
	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/theory"
)

// walk runs the loop of an iterator. The elements that it has seen are the start
// of the sequence, unless the loop writes to that: then only their number is known.
func (x *Executor) walk(s *core.Stmt, op *core.For) {
	w, n := op.Walk, beyond(x.value(op.To), 1)
	over := func() *logic.Term { return x.Term(w.Over, nil, x.view(x.entry)) }
	at := func(i, seen *logic.Term) *theory.Env { return (*theory.Env)(nil).With(op.Index, i).With(w.Seen, seen) }
	ask := func(kind Kind, env *theory.Env) {
		if x.dead {
			return
		}
		context := x.context
		x.require(kind, logic.And(x.Terms(w.Own, env, x.view(x.entry))...), s.Span, s.Span)
		x.askInvariants(kind, op.LoopSpec, env, s.Span)
		x.context = context
	}
	assume := func(env *theory.Env) {
		x.assume("Iterator", logic.And(x.Terms(w.Own, env, x.view(x.entry))...), source.Span{})
		x.assumeAll("Invariant", op.Invariants, env, x.entry)
	}
	all := over()
	some := func(length *logic.Term) *logic.Term {
		seen := x.constant(w.Seen.Name, all.Sort)
		x.assume("Iterator", logic.Eq(x.Indexed("length", seen), length), source.Span{})
		return seen
	}
	ask(InvariantInit, at(logic.Number(0), x.EmptySequence(all.Sort)))
	x.state = x.iterate(s, func() {
		i, now := x.constant(op.Index.Name, logic.Int), over()
		x.assume("Iterator", logic.And(logic.Le(logic.Number(0), i), logic.Lt(i, n)), source.Span{})
		seen := some(i)
		if logic.Equal(now, all) {
			x.assume("Iterator", x.StartsWith(all, seen), source.Span{})
		}
		x.bind(op.Index, i)
		x.bind(w.Seen, seen)
		assume(nil)
		x.stmts(op.Body.Stmts)
		// Named, so that its lemmas apply even if an invariant mentions it under a quantifier only.
		next := x.named(w.Seen.Name, x.Library("Sequence", "snoc", seen, x.Indexed("get", now, i)))
		ask(InvariantPreservation, at(logic.Plus(i, 1), next))
	})
	if !logic.Equal(over(), all) {
		all = some(n)
	}
	assume(at(n, x.named(w.Seen.Name, all)))
}
