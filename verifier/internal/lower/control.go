package lower

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// A branch is a block whose results are still to be settled.
type branch struct {
	*core.Block
	value value
}

func (l *lowerer) branch(body func() value) branch {
	b := branch{Block: &core.Block{}}
	b.Stmts = l.collect(func() { b.value = body() })
	return b
}

// join gives the branches their results. It returns the variables that take
// them, and the value that those make up.
func (l *lowerer) join(typ *types.Type, at source.Span, branches ...branch) (vars []*core.Var, joined value) {
	var column func(values []value) value
	column = func(values []value) value {
		live := slices.DeleteFunc(slices.Clone(values), value.never)
		if len(live) == 0 {
			return value{typ: values[0].typ}
		}
		first := live[0]
		if !slices.ContainsFunc(live, func(v value) bool { return v.parts == nil }) {
			whole := value{typ: first.typ, parts: make([]value, len(first.parts))}
			for n := range whole.parts {
				whole.parts[n] = column(mapped(values, func(v value) value {
					if v.never() {
						return value{typ: first.parts[n].typ}
					}
					return v.part(n)
				}))
			}
			return whole
		}
		for i, b := range branches {
			values[i].typ = first.typ
			b.Stmts = append(b.Stmts, l.collect(func() { b.Results = append(b.Results, l.atom(values[i], at)) })...)
		}
		vars = append(vars, l.variable("", first.typ, anyGhost(live...), at))
		return value{typ: first.typ, held: vars[len(vars)-1], ghost: anyGhost(live...)}
	}
	values := mapped(branches, func(b branch) value { return b.value })
	if !slices.ContainsFunc(values, func(v value) bool { return !v.never() }) {
		return nil, value{typ: typ}
	}
	joined = column(values)
	return vars, joined
}

// branching adds a statement that yields what one of its branches does.
func (l *lowerer) branching(op core.Op, typ *types.Type, at source.Span, branches ...branch) value {
	vars, joined := l.join(typ, at, branches...)
	l.emit(op, false, at, vars...)
	if joined.never() {
		return l.unreachable(typ, at)
	}
	return joined
}

func (l *lowerer) conditional(cond value, at source.Span, typ *types.Type, then, otherwise func() value) value {
	tested := l.atom(cond, at)
	return l.ghostIf(cond.ghost, func() value {
		yes, no := l.branch(then), l.branch(otherwise)
		return l.branching(&core.If{Cond: tested, CondSpan: at, Then: yes.Block, Else: no.Block}, typ, at, yes, no)
	})
}

func (l *lowerer) statement(e types.Expr, env *scope) *core.Block {
	return &core.Block{Stmts: l.collect(func() { l.expr(e, env) })}
}

func (l *lowerer) loopSpec(spec types.LoopSpec, env *scope) types.LoopSpec {
	return types.LoopSpec{Invariants: l.terms(spec.Invariants, env), Variant: l.terms(spec.Variant, env)}
}

func (l *lowerer) while(e *types.While, env *scope) value {
	loop := &core.While{Cond: &core.Block{}, CondSpan: e.Cond.Pos(), LoopSpec: l.loopSpec(e.LoopSpec, env)}
	loop.Cond.Stmts = l.collect(func() {
		cond := l.expr(e.Cond, env)
		loop.Cond.Results, loop.GhostCond = []*core.Var{l.atom(cond, e.Span)}, cond.ghost
	})
	l.ghostIf(loop.GhostCond, func() value {
		loop.Body = l.statement(e.Body, env)
		return l.unit()
	})
	l.emit(loop, false, e.Span)
	return l.unit()
}

func (l *lowerer) forLoop(e *types.For, env *scope) value {
	ends := l.exprs([]types.Expr{e.From, e.To}, env, leftFirst)
	loop := &core.For{From: l.atom(ends[0], e.Span), To: l.atom(ends[1], e.Span), Down: e.Down, RangeSpan: e.Var.Span.To(e.To.Pos())}
	return l.ghostIf(anyGhost(ends...), func() value {
		loop.Index = l.variable(e.Var.Name, e.Var.Type, false, e.Var.Span)
		inner := env.with(e.Var, value{typ: e.Var.Type, held: loop.Index})
		loop.Invariants = l.terms(e.Invariants, inner)
		if isWalk(e) {
			l.walking.specify(loop)
		}
		loop.Body = l.statement(e.Body, inner)
		l.emit(loop, false, e.Span)
		return l.unit()
	})
}

func (l *lowerer) match(e *types.Match, env *scope, typ *types.Type) value {
	subject := func() value {
		if tuple, ok := e.Subject.(*types.Tuple); ok && e.Handlers == nil {
			return value{typ: env.resolve(tuple.Type), parts: l.exprs(tuple.Elems, env, leftFirst)}
		}
		return l.expr(e.Subject, env)
	}
	if e.Handlers == nil {
		return l.cases(e.Cases, subject(), env, typ, e.Span)
	}
	l.forbidCatching(e)
	body := l.branch(subject)
	vars, returned := l.join(env.resolve(e.Subject.TypeOf()), e.Span, body)
	then := l.branch(func() value {
		switch {
		case returned.never():
			return l.unreachable(typ, e.Span)
		case e.Cases == nil:
			return returned
		}
		return l.cases(e.Cases, returned, env, typ, e.Span)
	})
	try := &core.Try{Body: body.Block, Returned: vars, Then: then.Block, Raised: l.variable("", l.World.Builtin(types.Exn), false, e.Span)}
	var handlers []branch
	try.Handlers, handlers = l.arms(e.Handlers, l.matchers(e.Handlers, value{typ: try.Raised.Type, held: try.Raised}, env))
	return l.branching(try, typ, e.Span, append([]branch{then}, handlers...)...)
}

func (l *lowerer) cases(cases []*types.Case, subject value, env *scope, typ *types.Type, at source.Span) value {
	if only := cases[0]; len(cases) == 1 && only.Guard == nil && types.Irrefutable(only.Pattern) {
		return l.expr(only.Body, l.expect(only.Pattern, subject, env))
	}
	subject = l.testable(subject, at)
	matchers := l.matchers(cases, subject, env)
	hidden := len(cases) > 1 && slices.ContainsFunc(matchers, func(m *matcher) bool { return m.testsGhost })
	return l.ghostIf(hidden, func() value {
		arms, bodies := l.arms(cases, matchers)
		return l.branching(&core.Match{Subject: subject.held, Arms: arms, Total: l.exhaustive(cases)}, typ, at, bodies...)
	})
}

func (l *lowerer) matchers(cases []*types.Case, subject value, env *scope) []*matcher {
	return mapped(cases, func(c *types.Case) *matcher { return l.matcher(c.Pattern, subject, env) })
}

func (l *lowerer) arms(cases []*types.Case, matchers []*matcher) (arms []*core.Arm, bodies []branch) {
	overlapping := l.overlaps(cases)
	for i, c := range cases {
		arm := &core.Arm{Span: c.Span, Tests: matchers[i].tests, After: overlapping[i]}
		var env *scope
		arm.Setup = l.collect(func() {
			env = matchers[i].bind()
			if c.Guard == nil {
				return
			}
			guard := l.expr(c.Guard, env)
			if guard.ghost && !l.ghost {
				source.Refuse(source.Ghost, c.Guard.Pos(), "Ghost data cannot decide which case real code takes")
			}
			arm.Guard, arm.GuardSpan = l.atom(guard, c.Span), c.Guard.Pos()
		})
		body := l.branch(func() value { return l.expr(c.Body, env) })
		arm.Body = body.Block
		arms, bodies = append(arms, arm), append(bodies, body)
	}
	return arms, bodies
}
