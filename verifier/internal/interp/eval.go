package interp

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/types"
)

// maxDepth bounds the calls in progress.
const maxDepth = 1000

// operands go from right to left, as in OCaml's compilers.
func (m *Machine) operands(list []types.Expr, env *scope) []Value {
	values := make([]Value, len(list))
	for i, e := range slices.Backward(list) {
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
		if e.Pure { // the logic keeps what it reads, and OCaml does not
			panic(undecided{})
		}
		return m.closure(e, e.Contract, e.Span, func() *scope { return env })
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
		return m.built(&Data{Constructor: e.Constructor, Fields: m.operands(e.Args, env)}, e, env)
	case *types.Record:
		return m.record(e, env)
	case *types.GetField:
		owner, ok := m.eval(e.Record, env).(*Data)
		if !ok { // a model of a functor's abstract type
			panic(undecided{})
		}
		return owner.Fields[e.Field.Index]
	case *types.SetField:
		operands := m.operands([]types.Expr{e.Record, e.Value}, env)
		m.set(operands[0].(*Data), e.Field.Index, operands[1])
	case *types.ArrayLiteral:
		return &Data{Array: true, Fields: m.operands(e.Elems, env)}
	case *types.Block:
		for _, statement := range e.Exprs[:len(e.Exprs)-1] {
			m.eval(statement, env)
		}
		return m.eval(e.Exprs[len(e.Exprs)-1], env)
	case *types.While:
		m.while(e, env)
	case *types.For:
		m.forLoop(e, env)
	case *types.Assert:
		if !m.eval(e.Cond, env).(bool) {
			m.stop("assertion", e.Cond.Pos(), e.Span, mentioned(e.Cond, env)...)
		}
	case *types.LetException:
		return m.eval(e.Body, env)
	case *types.Ghost:
		return m.eval(e.Expr, env)
	case *types.Pure:
		return m.eval(e.Expr, env)
	case *types.Old:
		if m.frame == nil {
			return m.eval(e.Expr, env)
		}
		return m.before(min(m.frame.entry, len(m.journal)), func() Value { return m.eval(e.Expr, env) })
	default:
		return m.truth(e, env).decided()
	}
	return unit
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
	if e.Value.Primitive == "%printf" {
		return m.printf(env.resolve(e.Type))
	}
	args := make([]*types.Type, len(e.TypeArgs))
	for i, t := range e.TypeArgs {
		args[i] = env.resolve(t)
	}
	return m.global(e.Value, args)
}

func (m *Machine) global(v *types.Value, typeArgs []*types.Type) Value {
	if known := m.Globals[v]; known != nil {
		return known
	}
	env := &scope{params: v.TypeParams, args: typeArgs}
	b, def := m.bindings[v], m.logic[v]
	switch {
	case m.Meanings[v] != nil:
		return m.Meanings[v]
	case v.Impl != nil:
		return m.view(v, env)
	case b != nil:
		if fun, ok := b.Expr.(*types.Fun); ok && b.Value() == v {
			return m.named(m.closure(fun, v.Contract, v.Span, func() *scope { return env }))
		}
		m.define(b)
		return m.Globals[v]
	case v.Origin == types.Library && (v.Primitive != "" || natives[v.Qualified] != nil):
		return m.builtin(v, env)
	case def != nil && def.Body != nil:
		return m.logicFunction(def, env)
	case v.Kind == types.Global && (v.Origin == types.Library || v.Origin == types.Parameter && !v.InLogic):
		return m.byContract(v, env)
	}
	panic(undecided{})
}

func (m *Machine) define(b *types.Binding) {
	inSpec := m.inSpec
	if m.frame != nil || m.depth > 0 { // its own goals are not about this run
		m.inSpec = true
	}
	v := m.eval(b.Expr, nil)
	env := m.destructure(b.Pattern, v, nil)
	if name := b.Value(); name != nil && name.Contract != nil {
		m.check("postcondition", name.Contract.Ensures, env.with(name.Contract.Result, v), name.Span, Outcome{Value: v})
	}
	if m.inSpec = inSpec; m.Globals == nil {
		m.Globals = map[*types.Value]Value{}
	}
	for _, variable := range types.Variables(b.Pattern) {
		if m.Globals[variable] == nil {
			m.Globals[variable] = env.lookup(variable)
		}
	}
}

func (m *Machine) evalApply(e *types.Apply, env *scope) Value {
	primitive := types.Primitive(e.Func)
	if types.ShortCircuits(e.Func) && len(e.Args) == 2 {
		if m.eval(e.Args[0], env).(bool) == (primitive == "%or") {
			return primitive == "%or"
		}
		return m.eval(e.Args[1], env)
	}
	args := m.operands(e.Args, env)
	if use, ok := e.Func.(*types.Use); ok && primitive != "" && primitive != "%printf" && len(args) == use.Value.Arity {
		return m.primitive(primitive, args, env.resolve(e.Type), e.Span)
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
		if m.depth++; m.depth > maxDepth {
			panic(undecided{})
		}
		function = f.Call(given, at)
		m.depth--
	}
	return function
}

func (m *Machine) bind(e *types.Let, env *scope) *scope {
	inner := env
	for _, b := range e.Bindings {
		fun, isFunction := b.Expr.(*types.Fun)
		if v := b.Value(); !isFunction || v == nil {
			inner = m.destructure(b.Pattern, m.eval(b.Expr, env), inner)
		} else if f := m.closure(fun, v.Contract, v.Span, func() *scope { return inner }); e.Rec || v.Contract != nil {
			inner = inner.with(v, m.named(f))
		} else {
			inner = inner.with(v, f)
		}
	}
	return inner
}

func (m *Machine) destructure(p types.Pattern, v Value, env *scope) *scope {
	env, ok := matches(p, v, env)
	if !ok {
		m.stop("match", p.Pos(), p.Pos())
	}
	return env
}

func (m *Machine) record(e *types.Record, env *scope) Value {
	var base *Data
	if e.Base != nil {
		base = m.eval(e.Base, env).(*Data)
	}
	fields := m.operands(e.Fields, env)
	for i := range fields {
		if e.Fields[i] == nil {
			fields[i] = base.Fields[i]
		}
	}
	return m.built(&Data{Decl: e.Decl, Fields: fields}, e, env)
}

func (m *Machine) built(d *Data, e types.Expr, env *scope) Value {
	if t := e.TypeOf().Head(); t.Decl != nil && t.Decl.Invariants != nil {
		m.checkInvariants(d, env.resolve(t), e.Pos())
	}
	return d
}

func (m *Machine) match(e *types.Match, env *scope) Value {
	var subject Value
	var caught *raised
	cases := e.Cases
	if e.Handlers == nil {
		subject = m.eval(e.Subject, env)
	} else if caught = m.catch(func() { subject = m.eval(e.Subject, env) }); caught != nil {
		subject, cases = caught.exception, e.Handlers
	} else if cases == nil {
		return subject
	}
	for _, arm := range cases {
		if inner, ok := matches(arm.Pattern, subject, env); ok && (arm.Guard == nil || m.eval(arm.Guard, inner).(bool)) {
			return m.eval(arm.Body, inner)
		}
	}
	if caught != nil {
		panic(m.raising(*caught))
	}
	m.stop("match", e.Span, e.Span, mentioned(e.Subject, env)...)
	return nil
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
		if v.(*Data).Constructor != p.Constructor {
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

func (m *Machine) while(e *types.While, env *scope) {
	m.check("invariant-init", e.Invariants, env, e.Span, Outcome{})
	for {
		measure := m.measure(e.Variant, env)
		if !m.eval(e.Cond, env).(bool) {
			return
		}
		m.eval(e.Body, env)
		m.check("invariant-preservation", e.Invariants, env, e.Span, Outcome{})
		m.checkDecrease(m.measure(e.Variant, env), measure, e.Variant, env, e.Span)
	}
}

func (m *Machine) forLoop(e *types.For, env *scope) {
	from, to, stride := m.eval(e.From, env).(int64), m.eval(e.To, env).(int64), int64(1)
	if e.Down {
		stride = -1
	}
	for i := from; i*stride <= to*stride; i += stride {
		if i == from {
			m.check("invariant-init", e.Invariants, env.with(e.Var, i), e.Span, Outcome{})
		}
		m.eval(e.Body, env.with(e.Var, i))
		m.check("invariant-preservation", e.Invariants, env.with(e.Var, i+stride), e.Span, Outcome{})
	}
}
