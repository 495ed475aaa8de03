package vcgen

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// A view is the state in which a term is read.
type view struct {
	now, old *state // nil where there is no state, as in a lemma
}

// spec translates a term of a specification in the current state.
func (x *executor) spec(e types.Expr, env *scope, old *state) *logic.Term {
	return x.term(e, env, view{x.state, old})
}

func (x *executor) specs(list []types.Expr, env *scope, v view) []*logic.Term {
	terms := make([]*logic.Term, len(list))
	for i, e := range list {
		terms[i] = x.term(e, env, v)
	}
	return terms
}

// termOfCode returns the term that pure code computes, or nil if it is more than a term.
func (x *executor) termOfCode(e types.Expr, env *scope, v view) (t *logic.Term) {
	effects := len(x.effects)
	if attempt(func() { t = x.term(e, env, v) }) != nil {
		t = nil
	}
	x.effects = x.effects[:effects]
	return t
}

func (x *executor) sortIn(env *scope, e interface {
	TypeOf() *types.Type
	Pos() source.Span
},
) *logic.Sort {
	return x.sortOf(env.resolve(e.TypeOf()), e.Pos())
}

func (x *executor) variable(v *types.Value, env *scope) *logic.Var {
	return logic.NewVar(v.Name, x.sortOf(env.resolve(v.Type), v.Span))
}

// variables binds new logic variables.
func (x *executor) variables(list []*types.Value, env *scope) ([]*logic.Var, *scope) {
	vars := make([]*logic.Var, len(list))
	for i, v := range list {
		vars[i] = x.variable(v, env)
		env = env.withTerm(v, vars[i].Term)
	}
	return vars, env
}

// term translates a specification, or code that has no effect.
func (x *executor) term(e types.Expr, env *scope, v view) *logic.Term {
	x.spend(e.Pos())
	switch e := e.(type) {
	case *types.Const:
		return x.constant(e)
	case *types.Use:
		return x.application(e, nil, env, v)
	case *types.Apply:
		if alwaysRaises(e.Func) { // the goals of the code show that it is not reached
			return x.arbitrary(x.sortIn(env, e))
		}
		return x.application(e.Func, x.specs(e.Args, env, v), env, v)
	case *types.Fun:
		vars, inner := x.variables(e.Params, env)
		return lambdas(vars, x.term(e.Body, inner, v))
	case *types.Let:
		return x.letTerm(e, e.Bindings, env, v)
	case *types.Match:
		if e.Handlers == nil {
			return x.matchTerm(e, env, v)
		}
	case *types.If:
		return logic.Ite(x.term(e.Cond, env, v), x.term(e.Then, env, v), x.term(e.Else, env, v))
	case *types.Tuple:
		return x.tupleOf(x.specs(e.Elems, env, v)...)
	case *types.Component:
		tuple := x.term(e.Tuple, env, v)
		return logic.Field(only(tuple.Sort).Selectors[e.Index], tuple)
	case *types.Construct:
		return logic.Apply(x.constructor(e.Constructor, e.Span), x.sortIn(env, e).Args, x.specs(e.Args, env, v)...)
	case *types.Record:
		return x.recordTerm(e, env, v)
	case *types.GetField:
		return x.member(x.term(e.Record, env, v), e.Field)
	case *types.Quantifier:
		return x.quantifier(e, env, v)
	case *types.Connective:
		return connect(e.Op, x.term(e.Left, env, v), x.term(e.Right, env, v))
	case *types.Old:
		if v.old == nil {
			return x.term(e.Expr, env, v)
		}
		return x.term(e.Expr, env, view{v.old, v.old})
	case *types.Ghost:
		return x.term(e.Expr, env, v)
	case *types.Pure:
		return x.term(e.Expr, env, v)
	case *types.Block:
		x.specs(e.Exprs[:len(e.Exprs)-1], env, v) // they must be terms too, and so have no effect
		return x.term(e.Exprs[len(e.Exprs)-1], env, v)
	case *types.Assert:
		if env.resolve(e.Type).Is(types.Unit) {
			x.term(e.Cond, env, v)
			return x.tupleOf()
		}
		return x.arbitrary(x.sortIn(env, e))
	}
	unsupported(e.Pos(), "this construct in a specification")
	return nil
}

func alwaysRaises(function types.Expr) bool {
	use, ok := function.(*types.Use)
	return ok && use.Value.Origin == types.Library && (use.Value.Primitive == "%raise" || use.Value.Name == "failwith" || use.Value.Name == "invalid_arg")
}

func lambdas(vars []*logic.Var, body *logic.Term) *logic.Term {
	for _, v := range slices.Backward(vars) {
		body = logic.Lambda(v, body)
	}
	return body
}

func connect(op types.ConnectiveOp, p, q *logic.Term) *logic.Term {
	switch op {
	case types.Implies:
		return logic.Implies(p, q)
	case types.Iff:
		return logic.Eq(p, q)
	case types.And:
		return logic.And(p, q)
	default:
		return logic.Or(p, q)
	}
}

func (x *executor) quantifier(e *types.Quantifier, env *scope, v view) *logic.Term {
	vars, env := x.variables(e.Vars, env)
	guard, triggers := x.domain(e.Vars, logic.Terms(vars), env), [][]*logic.Term(nil)
	for _, trigger := range e.Triggers {
		triggers = append(triggers, x.specs(trigger, env, v))
	}
	if e.Exists {
		return logic.Exists(vars, logic.And(guard, x.term(e.Body, env, v)), triggers...)
	}
	return logic.Forall(vars, logic.Implies(guard, x.term(e.Body, env, v)), triggers...)
}

func (x *executor) letTerm(e *types.Let, bindings []*types.Binding, env *scope, v view) *logic.Term {
	if len(bindings) == 0 {
		return x.term(e.Body, env, v)
	}
	b := bindings[0]
	if e.Rec {
		unsupported(b.Span, "local recursive functions in a specification")
	}
	if fun, ok := b.Expr.(*types.Fun); ok && b.Value() != nil {
		return x.letTerm(e, bindings[1:], env.with(b.Value(), value{typ: env.resolve(fun.Type), closure: &closure{fun: fun, env: env}}), v)
	}
	bound := x.term(b.Expr, env, v)
	if name := b.Value(); name != nil && len(bound.Args) > 0 {
		variable := x.variable(name, env)
		return logic.Let(variable, bound, x.letTerm(e, bindings[1:], env.withTerm(name, variable.Term), v))
	}
	rest := func(inner *scope) *logic.Term { return x.letTerm(e, bindings[1:], inner, v) }
	return x.decide(b.Span, []*logic.Term{bound}, []row{{[]types.Pattern{b.Pattern}, env, nil, rest, nil}}, func() *logic.Term {
		return x.arbitrary(x.sortIn(env, e))
	})
}

func (x *executor) recordTerm(e *types.Record, env *scope, v view) *logic.Term {
	sort, fields := x.sortIn(env, e), make([]*logic.Term, len(e.Fields))
	if e.Base != nil {
		base := x.term(e.Base, env, v)
		fields = logic.Fields(only(base.Sort), base)
	}
	for i, field := range e.Fields {
		if field != nil {
			fields[i] = x.term(field, env, v)
		}
	}
	return logic.Apply(only(sort), sort.Args, fields...)
}

func selects(f *logic.Term, args []*logic.Term) *logic.Term {
	for _, arg := range args {
		f = logic.Select(f, arg)
	}
	return f
}

func (x *executor) application(function types.Expr, args []*logic.Term, env *scope, v view) *logic.Term {
	use, ok := function.(*types.Use)
	if !ok {
		return selects(x.term(function, env, v), args)
	}
	known, ok := env.lookup(use.Value)
	if !ok {
		known, ok = x.globals[use.Value]
	}
	switch {
	case ok && known.closure != nil:
		return x.closureTerm(x.instance(known, use, env), args, v, use.Span)
	case ok:
		return selects(x.snapshot(known, v, use.Span), args)
	case use.Value.Kind == types.Local:
		refuse(source.Unsupported, use.Span, "%s has no value here", use.Value.Name)
	}
	return x.globalTerm(use.Value, env.typeArguments(use), env.resolve(use.Type), args, use.Span)
}

// globalTerm applies a module-level value to any number of arguments.
func (x *executor) globalTerm(v *types.Value, typeArgs []*types.Type, typ *types.Type, args []*logic.Term, at source.Span) *logic.Term {
	params, _ := signature(typ, v.Arity)
	var missing []*logic.Var
	for _, param := range params[min(len(args), v.Arity):] {
		missing = append(missing, logic.NewVar("x", x.sortOf(param, at)))
	}
	args = slices.Concat(args, logic.Terms(missing))
	var applied *logic.Term
	switch f := x.functions[v]; {
	case v.Primitive != "":
		if applied = x.meaning(v.Primitive, args[:v.Arity]); applied == nil {
			unsupported(at, v.Name+" in a specification")
		}
	case f != nil && f.denotes != nil:
		x.publishContract(f)
		applied = x.globalTerm(f.denotes.Value, instantiation(v, typeArgs).typeArguments(f.denotes), typ, args[:v.Arity], at)
	case f != nil && f.inline:
		applied = selects(x.term(f.fun, instantiation(v, typeArgs), view{}), args[:v.Arity])
	case v.Kind == types.Global && v.Arity == 0 && len(v.TypeParams) == 0 && x.mutable(v.Type) && !x.refused[v]:
		refuse(source.Effect, at, "%s is mutable, so it has no meaning here", v.Name)
	default:
		if f != nil {
			x.requireMeaning(f, at)
		}
		applied = logic.Apply(x.symbolOf(v, at), x.sortsOf(typeArgs, at), args[:v.Arity]...)
	}
	return lambdas(missing, selects(applied, args[v.Arity:]))
}

func (x *executor) closureTerm(f value, args []*logic.Term, v view, at source.Span) *logic.Term {
	c := f.closure
	var given []*logic.Term
	for _, arg := range c.args {
		given = append(given, x.snapshot(arg, v, at))
	}
	args = append(given, args...)
	switch {
	case c.global != nil:
		return x.globalTerm(c.global, c.typeArgs, c.typ, args, at)
	case c.function != nil && c.function.group != nil:
		unsupported(at, "local recursive functions in a specification")
	}
	return selects(x.term(c.fun, c.env, v), args)
}

// snapshot returns the contents of a value as a specification sees them.
func (x *executor) snapshot(of value, v view, at source.Span) *logic.Term {
	switch {
	case of.parts != nil:
		elems := make([]*logic.Term, len(of.parts))
		for i, part := range of.parts {
			elems[i] = x.snapshot(part, v, at)
		}
		return x.tupleOf(elems...)
	case of.closure != nil:
		return x.closureTerm(of, nil, v, at)
	case of.place == nil:
		return of.term
	case v.now == nil:
		refuse(source.Effect, at, "%s is mutable, so it has no meaning outside a function's contract", of.place)
	case v.now != x.state && v.now.store[of.place.root] != nil:
		x.checkFresh(v.now, *of.place, at)
		return x.follow(v.now.store[of.place.root], of.place.path)
	}
	return x.read(*of.place, at)
}
