package theory

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// Terms is [Reader.Term] for a list.
func (x *Reader) Terms(list []types.Expr, env *Env, v View) []*logic.Term {
	terms := make([]*logic.Term, len(list))
	for i, e := range list {
		terms[i] = x.Term(e, env, v)
	}
	return terms
}

func (x *Reader) sortIn(env *Env, e interface {
	TypeOf() *types.Type
	Pos() source.Span
},
) *logic.Sort {
	return x.SortOf(env.resolve(e.TypeOf()), e.Pos())
}

// Variable returns a new logic variable for one of the source.
func (x *Reader) Variable(v *types.Value, env *Env) *logic.Var {
	if v.Maps != nil {
		return logic.NewVar(HeapName, x.SortOf(v.Type, v.Span))
	}
	return logic.NewVar(v.Name, x.SortOf(env.resolve(v.Type), v.Span))
}

// Variables binds new logic variables.
func (x *Reader) Variables(list []*types.Value, env *Env) ([]*logic.Var, *Env) {
	vars := make([]*logic.Var, len(list))
	for i, v := range list {
		vars[i] = x.Variable(v, env)
		env = env.With(v, vars[i].Term)
	}
	return vars, env
}

// Term translates a specification, or code that has no effect.
func (x *Reader) Term(e types.Expr, env *Env, v View) *logic.Term {
	x.Spend(e.Pos())
	switch e := e.(type) {
	case *types.Const:
		return x.Constant(e)
	case *types.Use:
		return x.Application(e, nil, env, v)
	case *types.Apply:
		if alwaysRaises(e.Func) { // the goals of the code show that it is not reached
			return x.arbitrary(x.sortIn(env, e))
		}
		if types.Primitive(e.Func) == "%fresh" {
			return x.fresh(e.Args[0], env, v)
		}
		return x.Application(e.Func, x.Terms(e.Args, env, v), env, v)
	case *types.Fun:
		vars, inner := x.Variables(e.Params, env)
		return lambdas(vars, x.Term(e.Body, inner, v))
	case *types.Let:
		return x.letTerm(e, e.Bindings, env, v)
	case *types.Match:
		if e.Handlers == nil {
			return x.matchTerm(e, env, v)
		}
	case *types.If:
		return logic.Ite(x.Term(e.Cond, env, v), x.Term(e.Then, env, v), x.Term(e.Else, env, v))
	case *types.Tuple:
		return x.Tuple(x.Terms(e.Elems, env, v)...)
	case *types.Component:
		tuple := x.Term(e.Tuple, env, v)
		return logic.Field(Only(tuple.Sort).Selectors[e.Index], tuple)
	case *types.Construct:
		return logic.Apply(x.Constructor(e.Constructor, e.Span), x.sortIn(env, e).Args, x.Terms(e.Args, env, v)...)
	case *types.Record:
		return x.recordTerm(e, env, v)
	case *types.GetField:
		if e.OnEntry && v.Old != nil && !x.Mutable(env.resolve(e.Type)) {
			v.Now = v.Old
		}
		if e.Field.Heap != nil {
			forbidOldReference(e)
			return x.SharedField(x.heap(e.Field, env, v, e.Span), e.Field, x.Term(e.Record, env, v))
		}
		return x.Member(x.Term(e.Record, env, v), e.Field)
	case *types.Quantifier:
		return x.quantifier(e, env, v)
	case *types.Connective:
		return connect(e.Op, x.Term(e.Left, env, v), x.Term(e.Right, env, v))
	case *types.Old:
		if v.Old == nil {
			return x.Term(e.Expr, env, v)
		}
		return x.Term(e.Expr, env, View{v.Old, v.Old})
	case *types.Ghost:
		return x.Term(e.Expr, env, v)
	case *types.Pure:
		return x.Term(e.Expr, env, v)
	case *types.Block:
		x.Terms(e.Exprs[:len(e.Exprs)-1], env, v) // they must be terms too, and so have no effect
		return x.Term(e.Exprs[len(e.Exprs)-1], env, v)
	case *types.Assert:
		if env.resolve(e.Type).Is(types.Unit) {
			x.Term(e.Cond, env, v)
			return x.Tuple()
		}
		return x.arbitrary(x.sortIn(env, e))
	}
	source.NotSupported(e.Pos(), "this construct in a specification")
	return nil
}

func alwaysRaises(function types.Expr) bool {
	use, ok := function.(*types.Use)
	return ok && (use.Value.Primitive == "%raise" || use.Value.LibraryName() == "Stdlib.failwith" || use.Value.LibraryName() == "Stdlib.invalid_arg")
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

func (x *Reader) quantifier(e *types.Quantifier, env *Env, v View) *logic.Term {
	vars, env := x.Variables(e.Vars, env)
	x.offerBuilders(vars)
	guard, triggers := x.Domain(e.Vars, logic.Terms(vars), env), [][]*logic.Term(nil)
	for _, trigger := range e.Triggers {
		triggers = append(triggers, x.Terms(trigger, env, v))
	}
	if e.Exists {
		return logic.Exists(vars, logic.And(guard, x.Term(e.Body, env, v)), triggers...)
	}
	return logic.Forall(vars, logic.Implies(guard, x.Term(e.Body, env, v)), triggers...)
}

func (x *Reader) letTerm(e *types.Let, bindings []*types.Binding, env *Env, v View) *logic.Term {
	if len(bindings) == 0 {
		return x.Term(e.Body, env, v)
	}
	b := bindings[0]
	if e.Rec {
		source.NotSupported(b.Span, "local recursive functions in a specification")
	}
	if fun, ok := b.Expr.(*types.Fun); ok && b.Value() != nil {
		return x.letTerm(e, bindings[1:], env.withFunction(b.Value(), fun), v)
	}
	bound := x.Term(b.Expr, env, v)
	if name := b.Value(); name != nil && len(bound.Args) > 0 {
		variable := x.Variable(name, env)
		return logic.Let(variable, bound, x.letTerm(e, bindings[1:], env.With(name, variable.Term), v))
	}
	rest := func(inner *Env) *logic.Term { return x.letTerm(e, bindings[1:], inner, v) }
	return x.decide(b.Span, v, []*logic.Term{bound}, []row{{[]types.Pattern{b.Pattern}, env, nil, rest, nil}}, func() *logic.Term {
		return x.arbitrary(x.sortIn(env, e))
	})
}

func (x *Reader) recordTerm(e *types.Record, env *Env, v View) *logic.Term {
	if e.Decl.Shared {
		source.Refuse(source.Effect, e.Span, "A shared record has an identity, so only code can make one")
	}
	sort, fields := x.sortIn(env, e), make([]*logic.Term, len(e.Fields))
	if e.Base != nil {
		base := x.Term(e.Base, env, v)
		fields = logic.Fields(Only(base.Sort), base)
	}
	for i, field := range e.Fields {
		if field != nil {
			fields[i] = x.Term(field, env, v)
		}
	}
	return logic.Apply(Only(sort), sort.Args, fields...)
}

// Selects applies a map to arguments, one after another.
func Selects(f *logic.Term, args []*logic.Term) *logic.Term {
	for _, arg := range args {
		f = logic.Select(f, arg)
	}
	return f
}
