package lower

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// function makes the core of v, whose parameters are called as in names, if that is set.
func (l *lowerer) function(v *core.Var, names []*types.Value, span source.Span, body func(args []value) value) *core.Function {
	k, outer := core.ContractOf(v), l.ghost
	if len(k.GhostParams)+len(k.GhostResults) > 0 {
		source.NotSupported(k.Span, "ghost parameters and results in a header\nHint: Make them parameters of the code, marked [@ghost].")
	}
	l.ghost = outer || v.Ghost
	params, result := core.Signature(v.Type, v.Arity)
	f := &core.Function{Value: v, Span: span, Results: []*core.Var{l.variable("result", result, false, span)}, Body: &core.Block{}}
	if v.Contract != nil {
		f.Results[0].Name = k.Result.Name
	}
	for i, t := range params {
		param := l.variable("arg", t, false, span)
		if names != nil {
			param.Name, param.Span, param.Ghost = names[i].Name, names[i].Span, param.Ghost || names[i].Ghost
		}
		if param.Name == "arg" && v.Contract != nil {
			param.Name = k.Params[i].Name
		}
		f.Params = append(f.Params, param)
	}
	f.Body.Stmts = l.collect(func() {
		returned := body(mapped(f.Params, held))
		if returned.isGhost() && !l.ghost && !result.Is(types.Unit) {
			source.Refuse(source.Ghost, span, "The result of %s depends on ghost data\nHint: If only proofs use it, mark it [@ghost].", v.Name)
		}
		f.Body.Results = []*core.Var{l.atom(returned, span)}
	})
	l.ghost, l.functions = outer, append(l.functions, f)
	return f
}

// named makes the core of a function that is written out.
func (l *lowerer) named(v *core.Var, fun *types.Fun, env *scope) *core.Function {
	return l.function(v, fun.Params, v.Span, func(args []value) value {
		return l.expr(fun.Body, withParts(env, fun.Params, value{parts: args}))
	})
}

// localFunctions defines functions inside an expression. One that has no
// contract and is not recursive is inlined at each call instead.
func (l *lowerer) localFunctions(bindings []*types.Binding, rec bool, env *scope) *scope {
	inner, closures := env, make([]*closure, len(bindings))
	for i, b := range bindings {
		v, fun := b.Value(), b.Expr.(*types.Fun)
		if core.ContractOf(v).Iterator != nil {
			source.NotSupported(v.Span, "an 'iters' or 'folds' contract on a local function")
		}
		if v.Trusted || v.Lemma && v.Contract == nil {
			source.NotSupported(v.Span, "local functions that are [@trusted], or lemmas without a contract")
		}
		closures[i] = &closure{fun: fun, env: env, ghost: v.Ghost, recursive: rec}
		if rec || v.Contract != nil {
			closures[i].byContract(v, fun, env)
		}
		inner = inner.with(v, value{typ: env.resolve(v.Type), closure: closures[i]})
	}
	if closures[0].callee == nil {
		return inner
	}
	if rec {
		env = inner
	}
	define := &core.Define{Definition: core.Definition{Rec: rec}}
	for i, b := range bindings {
		closures[i].callee.Contract = l.contract(b.Value().Contract, env)
	}
	for _, c := range closures {
		define.Functions = append(define.Functions, l.named(c.callee, c.fun, env))
	}
	l.emit(define, false, bindings[0].Span)
	return inner
}

// byContract makes calls of c go to a function of core, which is like v.
func (c *closure) byContract(v *types.Value, fun *types.Fun, env *scope) {
	c.callee = &core.Var{
		Name: v.Name, Span: v.Span, Type: env.resolve(v.Type), TypeParams: v.TypeParams,
		Arity: len(fun.Params), Eager: fun.Eager, Ghost: v.Ghost,
	}
	c.typeArgs, c.ghostParams = v.TypeParams, fun.Params
}

func (l *lowerer) anonymous(e *types.Fun, env *scope) value {
	typ, c := env.resolve(e.Type), &closure{fun: e, env: env}
	if e.Pure { // it keeps what it reads, which no real function does
		term := l.term(e, env)
		if slices.ContainsFunc(core.Mentioned(term), func(v *core.Var) bool { return core.HoldsMutable(v.Type) }) {
			return l.compute(&core.Term{Expr: term}, typ, true, e.Span)
		}
	}
	if e.Contract != nil && e.Contract.Iterator != nil {
		source.NotSupported(e.Span, "an 'iters' or 'folds' contract on a local function")
	}
	if e.Contract != nil {
		c.byContract(&types.Value{Name: core.Anonymous, Span: e.Span, Type: e.Type}, e, env)
		c.callee.Contract = l.contract(e.Contract, env)
		l.emit(&core.Define{Definition: core.Definition{Functions: []*core.Function{l.named(c.callee, e, env)}}}, false, e.Span)
	}
	return value{typ: typ, closure: c}
}

// functionValue makes a known function a value. loan, if set, is the closure
// to fill in for a call that only borrows it, and domain gives its Domain.
func (l *lowerer) functionValue(f value, loan *core.Closure, domain func([]*core.Var) types.Expr, at source.Span) *core.Var {
	c, op := f.closure, loan
	if op == nil {
		op = &core.Closure{}
	}
	if c.callee != nil {
		switch k := core.ContractOf(c.callee); {
		case k.RequiresOwn() && domain == nil: // a signature's invariant is asked of every argument
			core.RefuseAsValue(at, c.callee.Name, "has a precondition")
		case len(k.Raises)+len(k.Checks) > 0 && !op.Optional:
			core.RefuseAsValue(at, c.callee.Name, "may raise an exception")
		}
	}
	v := &core.Var{Name: core.Anonymous, Span: at, Type: f.typ, Arity: c.arity() - len(c.args), Ghost: f.ghost}
	names := slices.Repeat([]*types.Value{{Name: "x", Span: at}}, v.Arity)
	if c.fun != nil {
		names = c.fun.Params[len(c.args):]
	}
	diverging := l.diverging
	op.Function = l.function(v, names, at, func(args []value) value { return l.apply(f, args, at) })
	op.Diverges = l.diverging > diverging
	if domain != nil {
		op.Domain = domain(op.Params)
	}
	_ = source.Attempt(func() { op.Text = l.valueTerm(f, at) }) // without it, only running the body tells what it does
	return l.compute(op, f.typ, f.ghost, at).held
}
