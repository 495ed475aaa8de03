package vcgen

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// A loopHead is what may differ at the start of an iteration from before the loop.
type loopHead struct {
	before  *state
	newest  int // the roots after this one belong to a single iteration
	written []place
	shares  []*share
	stale   []*staleness
	broken  []*root // those whose type invariants an iteration may leave unchecked
}

// iterate runs iteration from the state of any iteration's start, and returns that state.
func (x *executor) iterate(iteration func()) *state {
	h := &loopHead{before: x.state, newest: x.roots, shares: x.shares, stale: x.stale}
	goals, probes, exits, effects := len(x.goals), len(x.probes), len(x.exits), len(x.effects)
	for passed := x.passed; ; x.passed = passed {
		head := x.enter(h)
		x.state = head.fork()
		if iteration(); !x.widen(h, x.effects[effects:]) {
			return head
		}
		x.goals, x.probes, x.exits, x.effects = x.goals[:goals], x.probes[:probes], x.exits[:exits], x.effects[:effects]
	}
}

func (x *executor) enter(h *loopHead) *state {
	x.state = h.before.fork()
	x.shares, x.stale = h.shares, h.stale
	roots := x.scramble(h.written)
	for _, r := range roots {
		which := lasting
		if before := h.before.store[r]; before != nil && !slices.Contains(h.broken, r) && x.plainlyValid(h.before, before, r.typ) {
			which = allInvariants
		}
		x.assumeValid(x.store[r], r.typ, which)
	}
	for _, s := range h.shares {
		if s.exact && slices.ContainsFunc(roots, s.touches) {
			x.assume("Frame", logic.Eq(x.peek(s.sides[0]), x.peek(s.sides[1])), source.Span{})
		}
	}
	return x.state
}

// widen adds to h what the iteration that just ended did, and reports whether that was new.
func (x *executor) widen(h *loopHead, effects []effect) bool {
	if x.dead {
		return false
	}
	outer := func(r *root) bool { return r.id <= h.newest }
	size := func() int { return len(h.written) + len(h.shares) + len(h.stale) + len(h.broken) }
	before, weakened := size(), false
	for _, e := range effects {
		if p := e.place.anyIndex(); e.access == writes && outer(p.root) && !slices.ContainsFunc(h.written, func(q place) bool { return samePath(p, q) }) {
			h.written = append(h.written, p)
		}
	}
	for _, p := range h.written {
		if r := p.root; !slices.Contains(h.broken, r) && x.store[r] != nil && !x.plainlyValid(x.state, x.store[r], r.typ) {
			h.broken = append(h.broken, r)
		}
	}
	atHead, now := h.shares, x.projected(outer)
	h.shares = slices.Clone(atHead)
	for i, s := range atHead {
		if s.exact && !slices.Contains(now, s) {
			h.shares[i], weakened = s.weakened(), true
		}
	}
	for _, s := range now {
		if !slices.Contains(atHead, s) {
			h.shares = x.generalised(h.shares, s)
		}
	}
	for _, s := range x.stale {
		vague := *s
		vague.place = s.place.anyIndex()
		if outer(s.place.root) && !slices.ContainsFunc(h.stale, func(known *staleness) bool { return samePath(known.place.anyIndex(), vague.place) }) {
			h.stale = append(slices.Clip(h.stale), &vague)
		}
	}
	return weakened || size() > before
}

func (x *executor) askInvariants(kind Kind, spec types.LoopSpec, env *scope, loop source.Span) {
	x.askAll(kind, spec.Invariants, env, view{x.state, x.entry}, keyword(loop))
}

// keyword narrows a construct's span to its first word.
func keyword(span source.Span) source.Span {
	text := span.Text()
	if i := slices.IndexFunc([]byte(text), func(c byte) bool { return c <= ' ' }); i > 0 {
		span.End = span.Start + i
	}
	return span
}

func (x *executor) while(e *types.While, env *scope) value {
	x.askInvariants(InvariantInit, e.LoopSpec, env, e.Span)
	x.passed = &Passed{Span: e.Span, Earlier: x.passed}
	var after *state
	x.iterate(func() {
		x.assumeAll("Invariant", e.Invariants, env, x.entry)
		measure := x.variant(e.Variant, env, view{x.state, x.entry})
		cond := x.eval(e.Cond, env)
		after = x.fork()
		after.assume("Exit", logic.Not(cond.term), e.Cond.Pos())
		x.assume("While", cond.term, e.Cond.Pos())
		x.ghostIn(cond.ghost, e.Span, func() value { x.eval(e.Body, env); return x.unitValue() })
		x.askInvariants(InvariantPreservation, e.LoopSpec, env, e.Span)
		switch {
		case measure != nil:
			x.ask(Termination, logic.Decreases(x.variant(e.Variant, env, view{x.state, x.entry}), measure), spanOf(e.Variant), keyword(e.Span))
		case x.mayDiverge && !x.ghostly && !cond.ghost:
			x.diverges++
		default:
			x.ask(Termination, logic.False, keyword(e.Span), keyword(e.Span)).Advice = "Give the loop a variant, or say that the function diverges."
		}
	})
	x.state = after
	return x.unitValue()
}

func (x *executor) forLoop(e *types.For, env *scope) value {
	ends := x.operands([]types.Expr{e.From, e.To}, env)
	from, to, stride := ends[0].term, ends[1].term, int64(1)
	inOrder := logic.Le
	if e.Down {
		stride, inOrder = -1, func(a, b *logic.Term) *logic.Term { return logic.Le(b, a) }
	}
	entered := value{term: inOrder(from, to), ghost: ends[0].ghost || ends[1].ghost}
	return x.conditional(entered, source.Span{}, func() value {
		x.askInvariants(InvariantInit, e.LoopSpec, env.withTerm(e.Var, from), e.Span)
		x.passed = &Passed{Span: e.Span, Earlier: x.passed}
		x.state = x.iterate(func() {
			i := x.local(x.variable(e.Var, env)).Term
			x.assume("For", logic.And(inOrder(from, i), inOrder(i, to)), e.Var.Span.To(e.To.Pos()))
			x.assumeAll("Invariant", e.Invariants, env.withTerm(e.Var, i), x.entry)
			x.eval(e.Body, env.withTerm(e.Var, i))
			x.askInvariants(InvariantPreservation, e.LoopSpec, env.withTerm(e.Var, logic.Plus(i, stride)), e.Span)
		})
		x.assumeAll("Invariant", e.Invariants, env.withTerm(e.Var, beyond(to, stride)), x.entry)
		return x.unitValue()
	}, x.unitValue)
}

// beyond returns limit + stride, where n - 1 + 1 is n.
func beyond(limit *logic.Term, stride int64) *logic.Term {
	if limit.Op == logic.OpSub && logic.Eq(limit.Args[1], logic.Number(stride)) == logic.True {
		return limit.Args[0]
	}
	return logic.Plus(limit, stride)
}

func spanOf(list []types.Expr) source.Span { return list[0].Pos().To(list[len(list)-1].Pos()) }
