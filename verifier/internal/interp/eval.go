package interp

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/stack"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// This file evaluates the terms of specifications.

// maxDepth bounds the calls in progress.
const maxDepth = 1000

func (m *Machine) operands(list []types.Expr, env *scope) []Value {
	values := make([]Value, len(list))
	for i, e := range list {
		if e != nil {
			values[i] = m.eval(e, env)
		}
	}
	return values
}

func (m *Machine) eval(e types.Expr, env *scope) Value {
	m.spend(1)
	switch e := e.(type) {
	case *types.Const:
		return constant(e)
	case *types.Use:
		return m.use(e, env)
	case *types.Apply:
		return m.evalApply(e, env)
	case *types.Fun:
		return &Function{Arity: len(e.Params), born: m.Fuel, Call: func(args []Value, _ site) Value { return m.eval(e.Body, env.withAll(e.Params, args)) }}
	case *types.Let:
		return m.eval(e.Body, m.bind(e, env))
	case *types.Match:
		return m.match(e, env)
	case *types.If:
		if m.eval(e.Cond, env).(bool) {
			return m.eval(e.Then, env)
		}
		return m.eval(e.Else, env)
	case *types.Tuple:
		return &Data{Fields: m.operands(e.Elems, env)}
	case *types.Component:
		return m.eval(e.Tuple, env).(*Data).Fields[e.Index]
	case *types.Construct:
		return &Data{Constructor: env.constructor(e.Constructor), Fields: m.operands(e.Args, env)}
	case *types.Record:
		return m.record(e, env)
	case *types.GetField:
		return m.field(e, env)
	case *types.Block:
		for _, statement := range e.Exprs[:len(e.Exprs)-1] {
			m.eval(statement, env)
		}
		return m.eval(e.Exprs[len(e.Exprs)-1], env)
	case *types.Ghost:
		return m.eval(e.Expr, env)
	case *types.Pure:
		return m.eval(e.Expr, env)
	case *types.Old:
		return m.old(func() Value { return m.eval(e.Expr, env) })
	case *types.Quantifier, *types.Connective:
		return m.truth(e, env).decided()
	}
	panic(undecided{})
}

// old evaluates do in the state in which the current call began.
func (m *Machine) old(do func() Value) Value {
	if m.frame == nil {
		return do()
	}
	return m.before(min(m.frame.entry, len(m.journal)), do)
}

func (m *Machine) field(e *types.GetField, env *scope) Value {
	read := func() Value {
		owner, ok := m.eval(e.Record, env).(*Data)
		if !ok { // a model of a functor's abstract type
			panic(undecided{})
		}
		return owner.Fields[e.Field.Index]
	}
	if e.OnEntry && m.ending && !core.HoldsMutable(env.resolve(e.Type)) {
		return m.old(read)
	}
	return read()
}

func (m *Machine) bind(e *types.Let, env *scope) *scope {
	if e.Rec {
		panic(undecided{})
	}
	inner := env
	for _, b := range e.Bindings {
		inner = m.destructure(b.Pattern, m.eval(b.Expr, env), inner)
	}
	return inner
}

func (m *Machine) record(e *types.Record, env *scope) Value {
	fields := m.operands(e.Fields, env)
	if e.Base != nil {
		for i, kept := range m.eval(e.Base, env).(*Data).Fields {
			if e.Fields[i] == nil {
				fields[i] = kept
			}
		}
	}
	return &Data{Decl: e.Decl, Fields: fields}
}

func (m *Machine) match(e *types.Match, env *scope) Value {
	subject := m.eval(e.Subject, env)
	for _, arm := range e.Cases {
		if inner, ok := matches(arm.Pattern, subject, env); ok && (arm.Guard == nil || m.eval(arm.Guard, inner).(bool)) {
			return m.eval(arm.Body, inner)
		}
	}
	panic(undecided{})
}

func constant(k *types.Const) Value {
	switch {
	case k.Of == types.Unit:
		return unit
	case k.Of == types.Bool:
		return k.Bool
	case k.Of == types.Char:
		return byte(k.Int.Int64())
	case k.Of == types.Int && k.Int.IsInt64():
		return k.Int.Int64()
	case k.Of == types.String || k.Of == types.Format:
		return k.Text
	}
	panic(undecided{})
}

func (m *Machine) use(e *types.Use, env *scope) Value {
	if e.Value.Kind == types.Local {
		if v := env.lookup(e.Value); v != nil {
			return v
		}
		panic(undecided{})
	}
	args := make([]*types.Type, len(e.TypeArgs))
	for i, t := range e.TypeArgs {
		args[i] = env.resolve(t)
	}
	return m.global(e.Value, args)
}

func (m *Machine) evalApply(e *types.Apply, env *scope) Value {
	stack.Descend()
	primitive := types.Primitive(e.Func)
	if types.ShortCircuits(e.Func) && len(e.Args) == 2 {
		if m.eval(e.Args[0], env).(bool) == (primitive == "%or") {
			return primitive == "%or"
		}
		return m.eval(e.Args[1], env)
	}
	if primitive == "%fresh" {
		return m.fresh(e.Args[0], env)
	}
	args := m.operands(e.Args, env)
	if use, ok := e.Func.(*types.Use); ok && primitive != "" && len(args) == use.Value.Arity {
		return m.primitive(primitive, args, e.Span)
	}
	return m.apply(m.eval(e.Func, env), args, e.Span)
}

func (m *Machine) apply(function Value, args []Value, at site) Value {
	for len(args) > 0 {
		f := function.(*Function)
		taken := min(len(args), f.Arity-len(f.given))
		given := args[:taken]
		if args = args[taken:]; f.given != nil {
			given = slices.Concat(f.given, given)
		}
		if len(given) < f.Arity {
			return &Function{Arity: f.Arity, Call: f.Call, given: given, born: m.Fuel}
		}
		m.sites = append(m.sites[:m.depth], at)
		if m.depth++; m.depth > maxDepth {
			panic(undecided{})
		}
		function = f.Call(given, at)
		m.depth--
	}
	return function
}

func (m *Machine) destructure(p types.Pattern, v Value, env *scope) *scope {
	env, ok := matches(p, v, env)
	if !ok {
		panic(undecided{})
	}
	return env
}

func matches(p types.Pattern, v Value, env *scope) (*scope, bool) {
	all := func(patterns []types.Pattern) (_ *scope, ok bool) {
		fields := v.(*Data).Fields
		ok = len(fields) == len(patterns)
		for i := 0; ok && i < len(patterns); i++ {
			env, ok = matches(patterns[i], fields[i], env)
		}
		return env, ok
	}
	switch p := p.(type) {
	case *types.VarPattern:
		return env.with(p.Value, v), true
	case *types.AliasPattern:
		return matches(p.Pattern, v, env.with(p.Value, v))
	case *types.ConstPattern:
		return env, constant(p.Const) == v
	case *types.RangePattern:
		return env, p.Low <= v.(byte) && v.(byte) <= p.High
	case *types.TuplePattern:
		return all(p.Elems)
	case *types.RecordPattern:
		return all(p.Fields)
	case *types.ArrayPattern:
		return all(p.Elems)
	case *types.ConstructPattern:
		if v.(*Data).Constructor != env.constructor(p.Constructor) {
			return env, false
		}
		return all(p.Args)
	case *types.OrPattern:
		if inner, ok := matches(p.Left, v, env); ok {
			return inner, true
		}
		return matches(p.Right, v, env)
	}
	return env, true
}
