package vcgen

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

func (x *executor) evalMatch(e *types.Match, env *scope, typ *types.Type) value {
	mark := len(x.exits)
	subject := x.eval(e.Subject, env)
	var raised []exit
	if e.Handlers != nil {
		raised, x.exits = slices.Clone(x.exits[mark:]), x.exits[:mark]
	}
	if e.Cases != nil {
		subject = x.cases(e, subject, env, typ)
	}
	outcomes := []outcome{{x.state, subject}}
	for _, group := range byException(raised) {
		k := group[0].constructor
		if !slices.ContainsFunc(e.Handlers, func(arm *types.Case) bool { return x.catches(arm.Pattern, k) }) {
			x.exits = append(x.exits, group...)
			continue
		}
		thrown := x.joinExits(group)
		handled, rest := x.arms(e.Handlers, x.exceptionValue(thrown, e.Span), env)
		if outcomes = append(outcomes, handled...); !rest.dead {
			x.exits = append(x.exits, exit{rest, thrown, group[0].at})
		}
	}
	return x.join(e.Span, outcomes...)
}

// byException groups exits by their constructors, in order of first occurrence.
func byException(exits []exit) (groups [][]exit) {
	for _, e := range exits {
		i := slices.IndexFunc(groups, func(group []exit) bool { return group[0].constructor == e.constructor })
		if i < 0 {
			i, groups = len(groups), append(groups, nil)
		}
		groups[i] = append(groups[i], e)
	}
	return groups
}

// joinExits makes the current state that of any of some exits with one constructor.
func (x *executor) joinExits(group []exit) exception {
	outcomes := make([]outcome, len(group))
	for i, e := range group {
		outcomes[i] = outcome{e.fork(), value{typ: x.world.Builtin(types.Exn), parts: append([]value{}, e.args...)}}
	}
	return exception{group[0].constructor, x.join(group[0].at, outcomes...).parts}
}

func (x *executor) catches(p types.Pattern, k *types.Constructor) bool {
	switch p := p.(type) {
	case *types.ConstructPattern:
		x.meets(p.Constructor)
		return p.Constructor == k
	case *types.AliasPattern:
		return x.catches(p.Pattern, k)
	case *types.OrPattern:
		return x.catches(p.Left, k) || x.catches(p.Right, k)
	}
	return true
}

func (x *executor) cases(e *types.Match, subject value, env *scope, typ *types.Type) value {
	subject = x.pin(subject, "", e.Span)
	if subject.term != nil && subject.term.Op != logic.OpVar && !subject.term.IsConstruction() && len(e.Cases) > 2 {
		subject.term = x.named("subject", subject.term)
	}
	decides := slices.ContainsFunc(e.Cases, func(arm *types.Case) bool { return inspectsGhost(arm.Pattern, subject) })
	return x.ghostIn(decides && len(e.Cases) > 1, e.Span, func() value {
		outcomes, rest := x.arms(e.Cases, subject, env)
		if x.state = rest; !rest.dead && !x.exhaustive(e.Cases, x.sortOf(subject.typ, e.Span), env) {
			x.ask(Match, logic.False, e.Span, e.Span).Advice = "Some value may match none of the cases."
		}
		nothing := x.unreachable(typ, e.Span)
		return x.join(e.Span, append(outcomes, outcome{x.state, nothing})...)
	})
}

// inspectsGhost reports whether ghost data decides if p matches v.
func inspectsGhost(p types.Pattern, v value) bool {
	if types.Irrefutable(p) {
		return false
	}
	switch p := p.(type) {
	case *types.AliasPattern:
		return inspectsGhost(p.Pattern, v)
	case *types.OrPattern:
		return inspectsGhost(p.Left, v) || inspectsGhost(p.Right, v)
	case *types.ArrayPattern:
		return v.ghost || slices.ContainsFunc(p.Elems, func(elem types.Pattern) bool { return inspectsGhost(elem, value{}) })
	}
	parts, _ := subpatterns(p)
	for i, part := range parts {
		inner := value{}
		if record, ok := p.(*types.RecordPattern); ok {
			inner.ghost = record.Decl.Fields[i].Ghost
		} else if v.parts != nil {
			inner = v.parts[i]
		}
		if inspectsGhost(part, inner) {
			return true
		}
	}
	return v.ghost
}

// arms tries cases in order. It also returns the state in which none applies.
func (x *executor) arms(cases []*types.Case, subject value, env *scope) (outcomes []outcome, rest *state) {
	type earlier struct {
		pattern types.Pattern
		failed  *logic.Term
	}
	var passed []earlier
	start := x.state
	for _, arm := range cases {
		x.state = start
		test := x.test(arm.Pattern, subject, env)
		if test == logic.False {
			continue
		}
		x.state = start.fork()
		for _, e := range passed {
			if !disjoint(e.pattern, arm.Pattern) {
				x.assume("Match", e.failed, source.Span{})
			}
		}
		inner := x.bind(arm.Pattern, subject, env)
		body := func() value { return x.eval(arm.Body, inner) }
		if arm.Guard == nil {
			passed, outcomes = append(passed, earlier{arm.Pattern, logic.Not(test)}), append(outcomes, x.branch(x.state, body))
			continue
		}
		guard := x.guard(arm.Guard, inner)
		guarded := x.state
		outcomes = append(outcomes, x.branch(guarded, func() value { x.assume("If", guard, arm.Guard.Pos()); return body() }))
		x.join(arm.Span,
			x.branch(start, func() value { x.assume("Match", logic.Not(test), source.Span{}); return value{} }),
			x.branch(guarded, func() value { x.assume("If", logic.Not(guard), arm.Guard.Pos()); return value{} }))
		start = x.state
	}
	rest = start.fork()
	for _, e := range passed {
		rest.assume("Match", e.failed, source.Span{})
	}
	return outcomes, rest
}

func (x *executor) guard(e types.Expr, env *scope) *logic.Term {
	effects, newest := len(x.effects), x.roots
	guard := x.eval(e, env)
	if slices.ContainsFunc(x.effects[effects:], func(done effect) bool { return done.access >= writes && done.place.root.id <= newest }) {
		unsupported(e.Pos(), "guards that write to mutable data")
	}
	if guard.ghost && !x.ghostly {
		refuse(source.Ghost, e.Pos(), "Ghost data cannot decide which case real code takes")
	}
	return guard.term
}

// disjoint reports whether no value matches both patterns, by their shapes alone.
func disjoint(p, q types.Pattern) bool {
	for range 2 {
		switch first := p.(type) {
		case *types.AliasPattern:
			return disjoint(first.Pattern, q)
		case *types.OrPattern:
			return disjoint(first.Left, q) && disjoint(first.Right, q)
		}
		p, q = q, p
	}
	if a, ok := p.(*types.ConstPattern); ok {
		b, ok := q.(*types.ConstPattern)
		return ok && (a.Const.Bool != b.Const.Bool || a.Const.Int != nil && a.Const.Int.Cmp(b.Const.Int) != 0)
	}
	left, i := subpatterns(p)
	right, j := subpatterns(q)
	if i < 0 || j < 0 || i != j {
		return i >= 0 && j >= 0
	}
	if a, ok := p.(*types.ConstructPattern); ok && a.Constructor != q.(*types.ConstructPattern).Constructor {
		return true
	}
	for k := range left {
		if disjoint(left[k], right[k]) {
			return true
		}
	}
	return false
}

// test returns the condition under which p matches v.
func (x *executor) test(p types.Pattern, v value, env *scope) *logic.Term {
	if types.Irrefutable(p) {
		return logic.True
	}
	all := func(patterns []types.Pattern, values []value) *logic.Term {
		tests := make([]*logic.Term, len(patterns))
		for i, part := range patterns {
			tests[i] = x.test(part, values[i], env)
		}
		return logic.And(tests...)
	}
	switch p := p.(type) {
	case *types.AliasPattern:
		return x.test(p.Pattern, v, env)
	case *types.OrPattern:
		return logic.Or(x.test(p.Left, v, env), x.test(p.Right, v, env))
	case *types.TuplePattern:
		if v.parts != nil {
			return all(p.Elems, v.parts)
		}
	case *types.ConstructPattern:
		if v.thrown != nil && v.thrown.constructor != p.Constructor {
			return logic.False
		} else if v.thrown != nil {
			return all(p.Args, v.thrown.args)
		}
	}
	test, _ := x.matches(p, x.termOf(v, p.Pos()), env)
	return test
}
