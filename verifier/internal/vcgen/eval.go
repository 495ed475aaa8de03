package vcgen

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

func (x *executor) eval(e types.Expr, env *scope) value {
	x.spend(e.Pos())
	typ := env.resolve(e.TypeOf())
	switch e := e.(type) {
	case *types.Const:
		if e.Of == types.Format {
			return x.unitValue()
		}
		return value{typ: typ, term: x.constant(e)}
	case *types.Use:
		return x.inRange(x.use(e, env))
	case *types.Apply:
		return x.inRange(x.evalApply(e, env, typ))
	case *types.Fun:
		return x.evalFun(e, env)
	case *types.Let:
		return x.eval(e.Body, x.bindAll(e, env))
	case *types.Match:
		return x.evalMatch(e, env, typ)
	case *types.If:
		return x.conditional(x.eval(e.Cond, env), e.Cond.Pos(), func() value { return x.eval(e.Then, env) }, func() value { return x.eval(e.Else, env) })
	case *types.Tuple:
		return value{typ: typ, parts: x.operands(e.Elems, env)}
	case *types.Construct:
		return x.evalConstruct(e, env, typ)
	case *types.Record:
		return x.evalRecord(e, env, typ)
	case *types.GetField:
		record := x.eval(e.Record, env)
		return x.inRange(x.part(record, x.fieldStep(record.typ, e.Field.Index, e.Span), e.Span))
	case *types.SetField:
		operands := x.operands([]types.Expr{e.Record, e.Value}, env)
		x.assign(operands[0].place.then(x.fieldStep(operands[0].typ, e.Field.Index, e.Span)), operands[1], operands[0].ghost, e.Span)
		return x.unitValue()
	case *types.ArrayLiteral:
		return x.evalArray(e, env, typ)
	case *types.Block:
		for _, statement := range e.Exprs[:len(e.Exprs)-1] {
			x.eval(statement, env)
		}
		return x.eval(e.Exprs[len(e.Exprs)-1], env)
	case *types.While:
		return x.while(e, env)
	case *types.For:
		return x.forLoop(e, env)
	case *types.Assert:
		return x.assert(e, env, typ)
	case *types.LetException:
		return x.letException(e, env)
	case *types.Ghost:
		return x.ghostIn(true, e.Span, func() value { return x.eval(e.Expr, env) })
	case *types.Pure:
		return x.fromLogic(x.spec(e.Expr, env, nil), typ, e.Span)
	}
	unsupported(e.Pos(), "this construct in code")
	return value{}
}

func (x *executor) fieldStep(record *types.Type, index int, at source.Span) step {
	return fieldSteps(record, only(x.sortOf(record, at)))[index]
}

// fromLogic returns a term that no code computes as a ghost value.
func (x *executor) fromLogic(t *logic.Term, typ *types.Type, at source.Span) value {
	x.require(TypeInvariant, x.valid(t, typ, allInvariants), at, at)
	v := x.own(t, typ, "").ghostIf(true)
	if v.place != nil {
		v.place.root.ghost = true
	}
	return v
}

func (x *executor) use(e *types.Use, env *scope) value {
	v, typ := e.Value, env.resolve(e.Type)
	known, ok := env.lookup(v)
	if !ok {
		known, ok = x.globals[v]
	}
	switch f := x.functions[v]; {
	case ok:
		return x.instance(known, e, env)
	case f != nil && f.same != nil:
		return x.use(f.same, instantiation(v, env.typeArguments(e)))
	case f != nil && f.inline:
		return value{typ: typ, closure: &closure{fun: f.fun, env: instantiation(v, env.typeArguments(e)), ghost: v.Ghost}}
	case v.Arity > 0:
		return value{typ: typ, closure: &closure{global: v, function: f, typeArgs: env.typeArguments(e), typ: typ}}
	}
	for _, compared := range x.comparing[v] {
		x.checkComparable(instantiation(v, env.typeArguments(e)).resolve(compared), e.Span)
	}
	t := x.globalTerm(v, env.typeArguments(e), typ, nil, e.Span)
	if v.Kind == types.Logic {
		return x.fromLogic(t, typ, e.Span)
	}
	x.assumeValid(t, typ, allInvariants)
	return x.own(t, typ, v.Name).ghostIf(v.Ghost)
}

// instance returns a local function at the types of one use.
func (x *executor) instance(v value, use *types.Use, env *scope) value {
	if v.closure == nil || len(use.Value.TypeParams) == 0 {
		return v
	}
	c := *v.closure
	c.typeArgs = env.typeArguments(use)
	c.env = c.env.instantiating(use.Value.TypeParams, c.typeArgs)
	v.closure, v.typ = &c, env.resolve(use.Type)
	return v
}

func (x *executor) conditional(cond value, at source.Span, then, otherwise func() value) value {
	return x.ghostIn(cond.ghost, at, func() value {
		start := x.state
		taken := func(formula *logic.Term, body func() value) outcome {
			return x.branch(start, func() value {
				x.assume("If", formula, at)
				return body()
			})
		}
		return x.join(at, taken(cond.term, then), taken(logic.Not(cond.term), otherwise))
	})
}

func (x *executor) assert(e *types.Assert, env *scope, typ *types.Type) value {
	cond := x.eval(e.Cond, env).term
	x.ask(Assertion, cond, e.Cond.Pos(), e.Span)
	if x.assume("Assert", cond, e.Span); cond == logic.False {
		return x.unreachable(typ, e.Span)
	}
	return x.unitValue()
}

// letException keeps a local exception in its scope: outside, another run's
// would be taken for it.
func (x *executor) letException(e *types.LetException, env *scope) value {
	mark := len(x.exits)
	v := x.eval(e.Body, env)
	raised := slices.Clone(x.exits[mark:])
	isLocal := func(out exit) bool { return out.constructor == e.Exception }
	x.exits = append(x.exits[:mark], slices.DeleteFunc(slices.Clone(raised), isLocal)...)
	mark = len(x.exits)
	x.exits = append(x.exits, slices.DeleteFunc(raised, func(out exit) bool { return !isLocal(out) })...)
	x.forbidExits(mark)
	if v.closure != nil {
		v.term, v.closure = x.termOf(v, e.Span), nil
	}
	return v
}

func (x *executor) evalConstruct(e *types.Construct, env *scope, typ *types.Type) value {
	args := x.operands(e.Args, env)
	if e.Constructor.Decl.Builtin != types.Exn {
		return x.build(x.constructor(e.Constructor, e.Span), typ, args, e.Span)
	}
	for i, arg := range args {
		if x.mutable(arg.typ) {
			refuse(source.Alias, e.Span, "The exception %s would carry mutable data, which could then be reached by two paths", e.Constructor.Name)
		}
		args[i] = value{typ: arg.typ, term: x.termOf(arg, e.Span), ghost: arg.isGhost()}
	}
	return x.exceptionValue(exception{e.Constructor, args}, e.Span).ghostIf(slices.ContainsFunc(args, value.isGhost))
}

func (x *executor) exceptionValue(thrown exception, at source.Span) value {
	typ := x.world.Builtin(types.Exn)
	return value{typ: typ, term: x.unknown("exn", typ, at), thrown: &thrown}
}

// build applies a constructor or makes a record.
func (x *executor) build(k *logic.Symbol, typ *types.Type, args []value, at source.Span) value {
	steps, terms, ghost := fieldSteps(typ, k), make([]*logic.Term, len(args)), false
	for i, arg := range args {
		terms[i], ghost = x.storedTerm(arg, steps[i].ghost, at), ghost || arg.isGhost() && !steps[i].ghost
	}
	t := logic.Apply(k, x.sortOf(typ, at).Args, terms...)
	x.checkInvariants(t, typ.Head(), allInvariants, at)
	v := x.own(t, typ, "").ghostIf(ghost)
	if v.place == nil {
		return v
	}
	valid := true
	for i, arg := range args {
		valid = valid && x.plainlyValid(x.state, terms[i], arg.typ)
		x.link(arg, v.place.then(steps[i]), at)
	}
	if valid && x.selected(typ.Head(), breakable) {
		x.markValid(t)
	}
	return v
}

func (x *executor) evalRecord(e *types.Record, env *scope, typ *types.Type) value {
	fields := make([]value, len(e.Fields))
	x.inAnyOrder(len(fields)+count(e.Base != nil), func(i int) (value, source.Span) {
		if i < len(fields) && e.Fields[i] == nil {
			return value{}, e.Span
		} else if i < len(fields) {
			fields[i] = x.eval(e.Fields[i], env)
			return fields[i], e.Fields[i].Pos()
		}
		base := x.eval(e.Base, env) // the copy of the other fields is part of this operand
		for i, field := range e.Fields {
			if field == nil {
				fields[i] = x.part(base, x.fieldStep(base.typ, i, e.Span), e.Span)
			}
		}
		return base, e.Base.Pos()
	})
	return x.build(only(x.sortOf(typ, e.Span)), typ, fields, e.Span)
}

func (x *executor) evalArray(e *types.ArrayLiteral, env *scope, typ *types.Type) value {
	elems := x.operands(e.Elems, env)
	t := x.unknown("array", typ, e.Span)
	facts := []*logic.Term{logic.Eq(x.indexed("length", t), logic.Number(int64(len(elems))))}
	v := x.own(t, typ, "").ghostIf(slices.ContainsFunc(elems, value.isGhost))
	for i, elem := range elems {
		index := logic.Number(int64(i))
		facts = append(facts, logic.Eq(x.indexed("get", t, index), x.termOf(elem, e.Span)))
		x.link(elem, v.place.then(elementStep(typ, index)), e.Span)
	}
	x.assume("Let", logic.And(facts...), source.Span{})
	return v
}

func (x *executor) bindAll(e *types.Let, env *scope) *scope {
	if e.Rec {
		return x.localFunctions(e.Bindings, true, env)
	}
	plain := slices.DeleteFunc(slices.Clone(e.Bindings), definesFunction)
	values := x.inAnyOrder(len(plain), func(i int) (value, source.Span) { return x.rightSide(plain[i], env), plain[i].Span })
	inner := env
	for i, b := range plain {
		inner = x.bindIrrefutably(b.Pattern, values[i], inner)
	}
	for _, b := range e.Bindings {
		if definesFunction(b) {
			inner = x.localFunctions([]*types.Binding{b}, false, inner)
		}
	}
	return inner
}

func definesFunction(b *types.Binding) bool {
	_, isFun := b.Expr.(*types.Fun)
	return isFun && b.Value() != nil
}

// rightSide evaluates a binding that defines no function, and checks its contract.
func (x *executor) rightSide(b *types.Binding, env *scope) value {
	v := x.ghostIn(b.Ghost, b.Span, func() value { return x.eval(b.Expr, env) })
	if name := b.Value(); name != nil && name.Contract != nil {
		v = x.bindable(v, name)
		x.checkConstant(name.Contract, v, env, name.Span)
	}
	return v
}

func (x *executor) checkConstant(k *types.Contract, v value, env *scope, site source.Span) {
	if len(k.Checks)+len(k.GhostParams)+len(k.GhostResults) > 0 {
		unsupported(k.Span, "checks clauses and ghost names in the contract of a constant")
	}
	x.requireAll(Precondition, k.Requires, env, view{x.state, nil}, site)
	x.requireAll(Postcondition, k.Ensures, env.with(k.Result, v), view{x.state, nil}, site)
}

// bindable returns v as the value of a variable.
func (x *executor) bindable(v value, variable *types.Value) value {
	if v = x.pin(v.ghostIf(variable.Ghost), variable.Name, variable.Span); v.term != nil {
		v.term = x.named(variable.Name, v.term)
	}
	for i, part := range v.parts {
		v.parts[i] = x.bindable(part, variable)
	}
	if v.place != nil && len(v.place.path) == 0 {
		if t := x.store[v.place.root]; t != nil && t.Op == logic.OpVar {
			x.named(variable.Name, t)
		}
	}
	return v
}
