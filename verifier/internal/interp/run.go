package interp

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// This file runs the statements of core.

func (s *scope) bind(vars []*core.Var, values []Value) {
	for i, v := range vars {
		if v != nil {
			s.frame[v] = values[i]
		}
	}
}

func (m *Machine) get(v *core.Var, env *scope) Value {
	if v.Kind != types.Local {
		return m.global(v, nil)
	}
	return env.lookup(v)
}

func (m *Machine) getAll(vars []*core.Var, env *scope) []Value {
	values := make([]Value, len(vars))
	for i, v := range vars {
		values[i] = m.get(v, env)
	}
	return values
}

func (m *Machine) block(b *core.Block, env *scope) []Value {
	m.stmts(b.Stmts, env)
	return m.getAll(b.Results, env)
}

func (m *Machine) stmts(list []*core.Stmt, env *scope) {
	for _, s := range list {
		m.spend(1)
		if m.Observe != nil && !m.inSpec {
			m.observe(s, env)
		} else {
			m.stmt(s, env)
		}
	}
}

func (m *Machine) observe(s *core.Stmt, env *scope) {
	value := func(v *core.Var) Value {
		if v.Kind != types.Local {
			return m.Globals[v]
		}
		return env.lookup(v)
	}
	m.Observe(s, value, func() { m.stmt(s, env) })
}

func (m *Machine) stmt(s *core.Stmt, env *scope) {
	switch op := s.Op.(type) {
	case *core.Write:
		whole, n := m.part(op.Part, env, s.Span)
		m.checkFrames(whole, n, s.Span)
		m.set(whole, n, m.get(op.Value, env))
	case *core.Define:
		m.define(&op.Definition, env)
	case *core.Expect:
		if !m.pass(op.Tests, env) {
			m.stop("match", s.Span, s.Span)
		}
	case *core.Assert:
		if !m.get(op.Cond, env).(bool) {
			m.stop("assertion", op.CondSpan, s.Span, shown(op.Shown, env)...)
		}
	case *core.Ensure:
		v := m.get(op.Of, env)
		m.check("postcondition", op.Contract.Ensures, env.with(op.Contract.Result, v), s.Span, Outcome{Value: v})
	case *core.Claim:
		if op.Formula != nil {
			m.check("assertion", []types.Expr{op.Formula}, env, s.Span, Outcome{})
		}
	case *core.NewException:
		made := *op.Exception
		env.exceptions = &madeException{op.Exception, &made, env.exceptions}
	case *core.Raise:
		panic(m.raising(raised{m.get(op.Exception, env).(*Data), s.Span}))
	case *core.Absurd:
		panic("a run got past a statement that never returns")
	case *core.While:
		m.while(op, env, s.Span)
	case *core.For:
		m.forLoop(op, env, s.Span)
	case *core.Unordered:
		operands := slices.All(op.Operands)
		if op.LeftFirst == m.Reversed {
			operands = slices.Backward(op.Operands)
		}
		chose := m.Chose
		m.Chose = true // if one of them fails or raises, another might have done so first
		for _, operand := range operands {
			m.stmts(operand.Stmts, env)
		}
		m.Chose = chose || m.chosen > 0
	case *core.If, *core.Choose, *core.Match, *core.Try:
		env.bind(s.Vars, m.branch(s, env))
	default:
		env.frame[s.Vars[0]] = m.compute(s, env)
	}
}

func shown(vars []*core.Var, env *scope) (state []Binding) {
	for _, v := range vars {
		if value := env.lookup(v); value != nil && v.Name != "" {
			state = append(state, Binding{v, Copy(value)})
		}
	}
	return state
}

func (m *Machine) compute(s *core.Stmt, env *scope) Value {
	switch op := s.Op.(type) {
	case *core.Literal:
		return constant(op.Const)
	case *core.Global:
		return m.global(op.Value, env.resolveAll(op.TypeArgs))
	case *core.Name:
		return m.get(op.Of, env)
	case *core.Make:
		return m.make(op, env.resolve(s.Vars[0].Type), env, s.Span)
	case *core.Read:
		whole, n := m.part(op.Part, env, s.Span)
		return whole.Fields[n]
	case *core.Primitive:
		if len(op.Args) > 0 {
			result := m.primitive(op.Name, m.getAll(op.Args, env), s.Span)
			if n, ok := result.(int64); ok && m.forCode && (n < minInt || n > maxInt) { // OCaml would wrap it
				panic(undecided{})
			}
			return result
		}
		if s.Vars[0].Type.Is(types.Unit) { // nothing is printed, and the text of sprintf is not worked out
			return unit
		}
	case *core.Call:
		callee := env.lookup(op.Callee)
		if callee == nil {
			callee = m.global(op.Callee, env.resolveAll(op.TypeArgs))
		}
		return m.apply(callee, m.getAll(op.Args, env), s.Span)
	case *core.Apply:
		return m.apply(m.get(op.Func, env), m.getAll(op.Args, env), s.Span)
	case *core.Closure:
		return m.function(op.Function, closing(env).capture(op.Function, env))
	case *core.Term:
		if _, isFunction := op.Expr.(*types.Fun); !isFunction { // the logic keeps what a function reads, and OCaml does not
			return m.eval(op.Expr, env)
		}
	}
	panic(undecided{})
}

func (m *Machine) make(op *core.Make, t *types.Type, env *scope, at site) Value {
	d := &Data{Array: t.Is(types.Array), Fields: m.getAll(op.Args, env)}
	if op.Constructor != nil {
		d.Constructor = env.constructor(op.Constructor)
	} else if !d.Array {
		d.Decl = t.Decl
	}
	m.stamp(d)
	if t.Decl != nil && t.Decl.Invariants != nil {
		m.checkInvariants(d, t, at)
	}
	return d
}

func (m *Machine) part(p core.Part, env *scope, at site) (whole *Data, n int) {
	whole = m.get(p.Of, env).(*Data)
	if p.Index != nil {
		return whole, int(m.index(whole, m.get(p.Index, env), at))
	}
	return whole, p.Field
}

// branch runs one of the blocks of a statement, and returns its results.
func (m *Machine) branch(s *core.Stmt, env *scope) []Value {
	switch op := s.Op.(type) {
	case *core.If:
		if m.get(op.Cond, env).(bool) {
			return m.block(op.Then, env)
		}
		return m.block(op.Else, env)
	case *core.Choose:
		m.Chose = true
		m.chosen++
		if m.Reversed {
			return m.block(op.Orders[len(op.Orders)-1], env)
		}
		return m.block(op.Orders[0], env)
	case *core.Try:
		return m.try(op, env)
	}
	match := s.Op.(*core.Match)
	arm := m.choose(match.Arms, env)
	if arm == nil && match.Total {
		panic("no arm applies in a match that was taken to be total")
	} else if arm == nil {
		m.stop("match", s.Span, s.Span, shown(core.Operands(s), env)...)
	}
	return m.block(arm.Body, env)
}

func (m *Machine) try(op *core.Try, env *scope) []Value {
	caught := m.catch(func() { env.bind(op.Returned, m.block(op.Body, env)) })
	if caught == nil {
		return m.block(op.Then, env)
	}
	env.frame[op.Raised] = caught.exception
	arm := m.choose(op.Handlers, env)
	if arm == nil {
		panic(m.raising(*caught))
	}
	return m.block(arm.Body, env)
}

// choose returns the first arm that applies, or nil.
func (m *Machine) choose(arms []*core.Arm, env *scope) *core.Arm {
	for _, arm := range arms {
		if !m.pass(arm.Tests, env) {
			continue
		}
		m.stmts(arm.Setup, env)
		if arm.Guard == nil || m.get(arm.Guard, env).(bool) {
			return arm
		}
	}
	return nil
}

// pass reports whether tests succeed, and binds their variables as it goes.
func (m *Machine) pass(tests []*core.Test, env *scope) bool {
	return !slices.ContainsFunc(tests, func(t *core.Test) bool { return !m.test(t, env) })
}

func (m *Machine) test(t *core.Test, env *scope) bool {
	if t.Kind == core.Either {
		return m.pass(t.Left, env) || m.pass(t.Right, env)
	}
	switch subject := m.get(t.Of, env); t.Kind {
	case core.Equals:
		return constant(t.Const) == subject
	case core.InRange:
		return t.Low <= subject.(byte) && subject.(byte) <= t.High
	default:
		d := subject.(*Data)
		if d.Constructor != env.constructor(t.Constructor) || len(d.Fields) != len(t.Parts) {
			return false
		}
		env.bind(t.Parts, d.Fields)
		return true
	}
}

func (m *Machine) while(loop *core.While, env *scope, at site) {
	m.check("invariant-init", loop.Invariants, env, at, Outcome{})
	for {
		measure := m.measure(loop.Variant, env)
		m.spend(1)
		if !m.block(loop.Cond, env)[0].(bool) {
			return
		}
		m.stmts(loop.Body.Stmts, env)
		m.check("invariant-preservation", loop.Invariants, env, at, Outcome{})
		m.checkDecrease(m.measure(loop.Variant, env), measure, loop.Variant, env, at)
	}
}

func (m *Machine) forLoop(loop *core.For, env *scope, at site) {
	if loop.Walk != nil {
		m.walk(loop, env, at)
		return
	}
	from, to, stride := m.get(loop.From, env).(int64), m.get(loop.To, env).(int64), int64(1)
	if loop.Down {
		stride = -1
	}
	for i := from; i*stride <= to*stride; i += stride {
		m.spend(1)
		env.frame[loop.Index] = i
		if i == from {
			m.check("invariant-init", loop.Invariants, env, at, Outcome{})
		}
		m.stmts(loop.Body.Stmts, env)
		m.check("invariant-preservation", loop.Invariants, env.with(loop.Index, i+stride), at, Outcome{})
	}
}

// walk runs the loop of an iterator.
func (m *Machine) walk(loop *core.For, env *scope, at site) {
	seen, last := []Value{}, m.get(loop.To, env).(int64)
	reach := func(i int64, kind string) {
		env.frame[loop.Index], env.frame[loop.Walk.Seen] = i, &Data{Array: true, Fields: slices.Clip(seen)}
		m.check(kind, loop.Invariants, env, at, Outcome{})
	}
	reach(0, "invariant-init")
	if m.madeUpAccumulator { // given the real ones, the fold might visit other elements, or return another
		panic(undecided{})
	}
	for i := int64(0); i <= last; i++ {
		m.spend(1)
		inSpec := m.inSpec
		m.inSpec = true
		seen = append(seen, Copy(item(m.eval(loop.Walk.Over, env), i)))
		m.inSpec = inSpec
		m.stmts(loop.Body.Stmts, env)
		reach(i+1, "invariant-preservation")
	}
}
