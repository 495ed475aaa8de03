package lower

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

func (l *lowerer) expr(e types.Expr, env *scope) value {
	l.spend(e.Pos())
	if v, ok := l.split(e, env); ok {
		return v
	}
	typ := env.resolve(e.TypeOf())
	switch e := e.(type) {
	case *types.Const:
		if e.Of == types.Format {
			return value{typ: typ, parts: []value{}, format: e}
		}
		if e.Of == types.Unit {
			return value{typ: typ, parts: []value{}}
		}
		if !typ.Is(e.Of) { // a string that may be the format of an unknown function
			source.Refuse(source.Unsupported, e.Span, "The type of this depends on something that Drover does not model")
		}
		return l.literal(e)
	case *types.Use:
		return l.use(e, env)
	case *types.Apply:
		return l.application(e, env, typ)
	case *types.Fun:
		return l.anonymous(e, env)
	case *types.Let:
		return l.expr(e.Body, l.bindAll(e, env))
	case *types.Match:
		return l.match(e, env, typ)
	case *types.If:
		return l.conditional(l.expr(e.Cond, env), e.Cond.Pos(), typ,
			func() value { return l.expr(e.Then, env) },
			func() value { return l.expr(e.Else, env) })
	case *types.Tuple:
		return value{typ: typ, parts: l.components(e, env)}
	case *types.Construct:
		return l.build(env.constructor(e.Constructor), typ, l.exprs(e.Args, env, rightFirst), e.Span)
	case *types.Record:
		return l.record(e, env, typ)
	case *types.ArrayLiteral:
		return l.build(nil, typ, l.exprs(e.Elems, env, rightFirst), e.Span)
	case *types.GetField:
		return l.field(l.expr(e.Record, env), e.Field.Index, e.Span)
	case *types.SetField:
		operands := l.exprs([]types.Expr{e.Record, e.Value}, env, rightFirst)
		return l.setField(operands[0], e.Field.Index, operands[1], e.Span)
	case *types.Block:
		for _, statement := range e.Exprs[:len(e.Exprs)-1] {
			l.expr(statement, env)
		}
		return l.expr(e.Exprs[len(e.Exprs)-1], env)
	case *types.While:
		return l.while(e, env)
	case *types.For:
		return l.forLoop(e, env)
	case *types.Assert:
		return l.assert(e, env, typ)
	case *types.LetException:
		k := *e.Exception
		k.Args = env.resolveAll(k.Args)
		l.emit(&core.NewException{Exception: &k}, false, e.Span)
		return l.expr(e.Body, env.withException(e.Exception, &k))
	case *types.Ghost:
		return l.ghostIf(true, func() value { return l.expr(e.Expr, env) })
	case *types.Pure:
		return l.pure(e, env, false)
	}
	source.NotSupported(e.Pos(), "this construct in code")
	return value{}
}

// pure lowers what is marked [@pure] to a term, after its code if OCaml runs that.
// Unseen says that no code uses the value.
func (l *lowerer) pure(e *types.Pure, env *scope, unseen bool) value {
	typ := env.resolve(e.Type)
	if !l.IsRun {
		return l.compute(&core.Term{Expr: l.term(e.Expr, env)}, typ, true, e.Span)
	}
	run := l.ghostIf(true, func() value { return l.expr(e.Expr, env) })
	term := l.term(e.Expr, env)
	readsState := slices.ContainsFunc(core.Mentioned(term), func(v *core.Var) bool { return core.HoldsMutable(v.Type) })
	if isSnapshot := core.IsFunction(typ) && readsState; yieldsFunction(typ) && !isSnapshot {
		return run // OCaml may call it later, and a term would owe nothing then
	}
	if mayBeAliased(typ) && !unseen {
		return run // a term would be a copy, which OCaml does not make
	}
	return l.compute(&core.Term{Expr: term}, typ, true, e.Span)
}

// mayBeAliased reports whether a value of type t holds mutable data, at some instance of its type variables.
func mayBeAliased(t *types.Type) bool {
	return core.HoldsMutable(t) || types.Holds(t, func(part *types.Type) bool { return part.Kind == types.VarKind })
}

// uses reports whether code mentions v outside its specifications.
func uses(code types.Expr, v *types.Value) (used bool) {
	types.Walk(code, func(e types.Expr) {
		use, ok := e.(*types.Use)
		used = used || ok && use.Value == v
	})
	return used
}

// yieldsFunction reports whether t is a function's type, or that of a tuple with a function in it.
func yieldsFunction(t *types.Type) bool {
	return core.IsFunction(t) || t.Head().Kind == types.TupleKind && slices.ContainsFunc(t.Head().Args, yieldsFunction)
}

func (l *lowerer) use(e *types.Use, env *scope) value {
	v, typ := e.Value, env.resolve(e.Type)
	if v.Kind == types.Local {
		known, ok := env.lookup(v)
		if !ok || known.term != nil {
			source.Refuse(source.Unsupported, e.Span, "%s has no value here", v.Name)
		}
		return instance(known, e, env)
	}
	typeArgs := env.resolveAll(e.TypeArgs)
	switch {
	case l.Same[v] != nil:
		return l.use(l.Same[v], instantiation(v, typeArgs))
	case l.Inlined[v] != nil:
		return value{typ: typ, closure: &closure{fun: l.Inlined[v], env: instantiation(v, typeArgs), ghost: v.Ghost}}
	case v.Arity > 0:
		return value{typ: typ, closure: &closure{callee: v, typeArgs: typeArgs, typ: typ, ghost: v.Ghost}}
	case core.IsState(v):
		return held(core.Resolve(v))
	case l.Stateful[v]:
		return l.stateful(v, typ)
	}
	return l.compute(&core.Global{Value: v, TypeArgs: typeArgs}, typ, v.Ghost, e.Span)
}

// stateful returns a function with hidden state. Each whole call applies it as it is then.
func (l *lowerer) stateful(v *types.Value, typ *types.Type) value {
	call := func(args []value, at source.Span) value {
		return l.apply(l.compute(&core.Global{Value: v, Stateful: true}, typ, v.Ghost, at), args, at)
	}
	return value{typ: typ, closure: &closure{native: &native{arity: core.Arrows(typ), call: call}, ghost: v.Ghost}}
}

// instance returns a local function at the types of one use.
func instance(v value, use *types.Use, env *scope) value {
	if v.closure == nil || len(use.Value.TypeParams) == 0 {
		return v
	}
	c, typeArgs := *v.closure, env.resolveAll(use.TypeArgs)
	c.env = c.env.instantiating(use.Value.TypeParams, typeArgs)
	if c.callee != nil && len(c.callee.TypeParams) > 0 {
		c.typeArgs = typeArgs
	}
	v.closure, v.typ = &c, env.resolve(use.Type)
	return v
}

// build makes a record, an array, a variant or an exception.
func (l *lowerer) build(k *types.Constructor, typ *types.Type, args []value, at source.Span) value {
	vars, ghost := make([]*core.Var, len(args)), false
	for i, arg := range args {
		hidden := isGhostField(typ, i)
		vars[i] = l.atom(arg.ghostIf(hidden), at)
		ghost = ghost || arg.isGhost() && !hidden
	}
	return l.compute(&core.Make{Constructor: k, Args: vars}, typ, ghost, at)
}

func isGhostField(record *types.Type, n int) bool {
	field := core.FieldOf(record, n)
	return field != nil && field.Ghost
}

func (l *lowerer) field(of value, n int, at source.Span) value {
	if of.parts != nil {
		return of.part(n)
	}
	read := &core.Read{Part: core.Part{Of: l.atom(of, at), Field: n}}
	return l.compute(read, types.Members(of.typ)[n], of.ghost || isGhostField(of.typ, n), at)
}

func (l *lowerer) setField(of value, n int, to value, at source.Span) value {
	write := &core.Write{Part: core.Part{Of: l.atom(of, at), Field: n}}
	write.Value = l.atom(to.ghostIf(of.ghost || isGhostField(of.typ, n)), at)
	l.emit(write, anyGhost(of, to), at)
	return l.unit()
}

func (l *lowerer) assert(e *types.Assert, env *scope, typ *types.Type) value {
	if claim := e.Claim; claim != nil {
		l.emit(&core.Claim{Claim: types.Claim{Formula: l.term(claim.Formula, env), Lemma: claim.Lemma, Args: l.terms(claim.Args, env)}}, false, e.Span)
		return l.unit()
	}
	assert := &core.Assert{Cond: l.atom(l.expr(e.Cond, env), e.Span), CondSpan: e.Cond.Pos()}
	for _, v := range core.Mentioned(e.Cond) {
		if known, _ := env.lookup(v); known.held != nil {
			assert.Shown = append(assert.Shown, known.held)
		}
	}
	l.emit(assert, false, e.Span)
	if k, ok := e.Cond.(*types.Const); ok && !k.Bool {
		return l.unreachable(typ, e.Span)
	}
	return l.unit()
}

func (l *lowerer) bindAll(e *types.Let, env *scope) *scope {
	if e.Rec {
		return l.localFunctions(e.Bindings, true, env)
	}
	plain := slices.DeleteFunc(slices.Clone(e.Bindings), DefinesFunction)
	operands := make([]operand, len(plain))
	for i, b := range plain {
		operands[i] = operand{b.Span, func() value { return l.binding(b, e.Body, env) }}
	}
	inner := env
	for i, v := range l.unordered(operands, leftFirst) {
		if name := plain[i].Value(); name != nil {
			inner = inner.with(name, l.name(v, name))
		} else {
			inner = withParts(inner, types.Variables(plain[i].Pattern), v)
		}
	}
	for _, b := range e.Bindings {
		if DefinesFunction(b) {
			inner = l.localFunctions([]*types.Binding{b}, false, inner)
		}
	}
	return inner
}

// DefinesFunction reports whether b names a function that is written out.
func DefinesFunction(b *types.Binding) bool {
	_, isFun := b.Expr.(*types.Fun)
	return isFun && b.Value() != nil
}

// binding returns the value of a plain variable, or else those of a pattern's
// variables as a tuple. A pattern is matched before the next binding runs.
// At module level there is no body.
func (l *lowerer) binding(b *types.Binding, body types.Expr, env *scope) value {
	l.noteComponents(b.Pattern, b.Expr)
	v := l.ghostIf(b.Ghost, func() value {
		if pure, ok := b.Expr.(*types.Pure); ok && b.Value() != nil && body != nil {
			return l.pure(pure, env, !uses(body, b.Value()))
		}
		return l.expr(b.Expr, env)
	})
	name := b.Value()
	if name == nil {
		forbidEarlyReads(b.Pattern, b.Expr)
		return bound(types.Variables(b.Pattern), l.expect(b.Pattern, v, env))
	}
	if name.Contract != nil {
		v = l.name(v, name)
		l.ensure(l.contract(name.Contract, env), v, name.Span)
	}
	return v
}

// forbidEarlyReads refuses let p, q = a, b where p or q reads mutable data and
// a or b may write it: OCaml may match each component as soon as it has it.
func forbidEarlyReads(p types.Pattern, e types.Expr) {
	if !readsMutable(p) {
		return
	}
	types.Walk(e, func(part types.Expr) {
		tuple, ok := part.(*types.Tuple)
		if ok && types.Equal(tuple.Type, p.TypeOf()) && slices.ContainsFunc(tuple.Elems, mayAct) {
			source.Refuse(source.Effect, p.Pos(), "This pattern reads mutable data, in an order with the tuple's components that OCaml leaves open\n"+
				"Hint: Bind each component with a let of its own.")
		}
	})
}

func mayAct(e types.Expr) (acts bool) {
	types.Walk(e, func(part types.Expr) {
		switch part := part.(type) {
		case *types.SetField:
			acts = true
		case *types.Apply:
			_, computes := core.Primitives[types.Primitive(part.Func)]
			acts = acts || !computes && types.Primitive(part.Func) != "%ref" && types.Primitive(part.Func) != "%deref"
			acts = acts || types.Primitive(part.Func) == "%printf" && slices.ContainsFunc(part.Args, mayBePrinter)
		}
	})
	return acts
}

// mayBePrinter reports whether an argument of a format may be a function, which %a and %t call.
func mayBePrinter(arg types.Expr) bool { return core.IsFunction(arg.TypeOf()) }

func (l *lowerer) ensure(k *types.Contract, v value, at source.Span) {
	if len(k.Checks)+len(k.GhostParams)+len(k.GhostResults) > 0 {
		source.NotSupported(k.Span, "checks clauses and ghost names in the contract of a constant")
	}
	l.emit(&core.Ensure{Of: l.atom(v, at), Contract: k}, false, at)
}
