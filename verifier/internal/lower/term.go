package lower

import (
	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// This file restates a term of the source over the variables and the types of core.

func (l *lowerer) terms(list []types.Expr, env *scope) []types.Expr {
	return mapped(list, func(e types.Expr) types.Expr { return l.term(e, env) })
}

// retype returns a copy of a node at the types of env.
func retype[T any, P interface {
	*T
	Place(source.Span, *types.Type)
	Pos() source.Span
	TypeOf() *types.Type
}](node P, env *scope) P {
	other := *node
	P(&other).Place(node.Pos(), env.resolve(node.TypeOf()))
	return &other
}

// binders gives variables that a term binds new ones, at the types of env.
func binders(vars []*types.Value, env *scope) ([]*types.Value, *scope) {
	var copies []*types.Value
	for _, v := range vars {
		other := *v
		other.Type = env.resolve(v.Type)
		copies, env = append(copies, &other), env.with(v, value{typ: other.Type, held: &other})
	}
	return copies, env
}

func (l *lowerer) term(e types.Expr, env *scope) types.Expr {
	if e == nil {
		return nil
	}
	l.spend(e.Pos())
	switch e := e.(type) {
	case *types.Const:
		return e
	case *types.Use:
		return l.useTerm(e, env)
	case *types.Apply:
		e = retype(e, env)
		e.Func, e.Args = l.term(e.Func, env), l.terms(e.Args, env)
		return e
	case *types.Fun:
		e = retype(e, env)
		e.Params, env = binders(e.Params, env)
		e.Body, e.Contract = l.term(e.Body, env), nil
		return e
	case *types.Let:
		return l.letTerm(retype(e, env), env)
	case *types.Match:
		e = retype(e, env)
		e.Subject, e.Cases, e.Handlers = l.term(e.Subject, env), l.caseTerms(e.Cases, env), l.caseTerms(e.Handlers, env)
		return e
	case *types.If:
		e = retype(e, env)
		e.Cond, e.Then, e.Else = l.term(e.Cond, env), l.term(e.Then, env), l.term(e.Else, env)
		return e
	case *types.Tuple:
		e = retype(e, env)
		e.Elems = l.terms(e.Elems, env)
		return e
	case *types.Component:
		e = retype(e, env)
		e.Tuple = l.term(e.Tuple, env)
		return e
	case *types.Construct:
		e = retype(e, env)
		e.Constructor, e.Args = env.constructor(e.Constructor), l.terms(e.Args, env)
		return e
	case *types.Record:
		e = retype(e, env)
		e.Base, e.Fields = l.term(e.Base, env), l.terms(e.Fields, env)
		return e
	case *types.GetField:
		e = retype(e, env)
		e.Record = l.term(e.Record, env)
		return e
	case *types.Block:
		e = retype(e, env)
		e.Exprs = l.terms(e.Exprs, env)
		return e
	case *types.Assert:
		e = retype(e, env)
		e.Cond = l.term(e.Cond, env)
		return e
	case *types.Quantifier:
		e = retype(e, env)
		e.Vars, env = binders(e.Vars, env)
		e.Body = l.term(e.Body, env)
		e.Triggers = mapped(e.Triggers, func(trigger []types.Expr) []types.Expr { return l.terms(trigger, env) })
		return e
	case *types.Connective:
		e = retype(e, env)
		e.Left, e.Right = l.term(e.Left, env), l.term(e.Right, env)
		return e
	case *types.Old:
		e = retype(e, env)
		e.Expr = l.term(e.Expr, env)
		return e
	case *types.Ghost:
		return l.term(e.Expr, env)
	case *types.Pure:
		return l.term(e.Expr, env)
	}
	source.NotSupported(e.Pos(), "this construct in a specification")
	return nil
}

func (l *lowerer) useTerm(e *types.Use, env *scope) types.Expr {
	known, isLocal := env.lookup(e.Value)
	if !isLocal && e.Value.Kind == types.Local {
		source.Refuse(source.Unsupported, e.Span, "%s has no value here", e.Value.Name)
	}
	if isLocal && known.held == nil {
		return l.valueTerm(instance(known, e, env), e.Span)
	}
	e = retype(e, env)
	e.TypeArgs = env.resolveAll(e.TypeArgs)
	if isLocal {
		e.Value = known.held
	}
	return e
}

func placed[T interface {
	Place(source.Span, *types.Type)
}](node T, span source.Span, typ *types.Type) T {
	node.Place(span, typ)
	return node
}

func (l *lowerer) valueTerm(v value, span source.Span) types.Expr {
	parts := func(list []value) []types.Expr {
		return mapped(list, func(part value) types.Expr { return l.valueTerm(part, span) })
	}
	c := v.closure
	switch {
	case v.term != nil:
		return v.term
	case v.held != nil:
		return placed(&types.Use{Value: v.held}, span, v.typ)
	case v.never():
		return placed(&types.Assert{Cond: placed(&types.Const{Of: types.Bool}, span, l.World.Builtin(types.Bool))}, span, v.typ)
	case len(v.parts) > 0:
		return placed(&types.Tuple{Elems: parts(v.parts)}, span, v.typ)
	case c == nil:
		return placed(&types.Const{Of: v.typ.Head().Decl.Builtin}, span, v.typ)
	case c.native != nil:
		source.Refuse(source.Unsupported, span, "The function that an iterator is given may have effects, so it has no meaning in a specification")
	case c.recursive:
		source.NotSupported(span, "local recursive functions in a specification")
	}
	var function types.Expr
	if c.fun != nil {
		function = l.term(c.fun, c.env)
	} else {
		function = placed(&types.Use{Value: c.callee, TypeArgs: c.typeArgs}, span, c.typ)
	}
	if c.args == nil {
		return function
	}
	return placed(&types.Apply{Func: function, Args: parts(c.args)}, span, v.typ)
}

func (l *lowerer) letTerm(e *types.Let, env *scope) types.Expr {
	if e.Rec {
		source.NotSupported(e.Span, "local recursive functions in a specification")
	}
	inner := env
	e.Bindings = mapped(e.Bindings, func(b *types.Binding) *types.Binding {
		other := &types.Binding{Span: b.Span, Expr: l.term(b.Expr, env)}
		other.Pattern, inner = patternTerm(b.Pattern, inner)
		return other
	})
	e.Body = l.term(e.Body, inner)
	return e
}

func (l *lowerer) caseTerms(cases []*types.Case, env *scope) []*types.Case {
	return mapped(cases, func(c *types.Case) *types.Case {
		p, inner := patternTerm(c.Pattern, env)
		return &types.Case{Span: c.Span, Pattern: p, Guard: l.term(c.Guard, inner), Body: l.term(c.Body, inner)}
	})
}

func patternTerm(p types.Pattern, env *scope) (types.Pattern, *scope) {
	_, env = binders(types.Variables(p), env)
	return renamed(p, env), env
}

func renamed(p types.Pattern, env *scope) types.Pattern {
	all := func(list []types.Pattern) []types.Pattern {
		return mapped(list, func(inner types.Pattern) types.Pattern { return renamed(inner, env) })
	}
	variable := func(v *types.Value) *core.Var { return env.find(v).value.held }
	switch p := p.(type) {
	case *types.AnyPattern:
		return retype(p, env)
	case *types.VarPattern:
		p = retype(p, env)
		p.Value = variable(p.Value)
		return p
	case *types.AliasPattern:
		p = retype(p, env)
		p.Pattern, p.Value = renamed(p.Pattern, env), variable(p.Value)
		return p
	case *types.TuplePattern:
		p = retype(p, env)
		p.Elems = all(p.Elems)
		return p
	case *types.ConstructPattern:
		p = retype(p, env)
		p.Constructor, p.Args = env.constructor(p.Constructor), all(p.Args)
		return p
	case *types.RecordPattern:
		p = retype(p, env)
		p.Fields = all(p.Fields)
		return p
	case *types.ArrayPattern:
		p = retype(p, env)
		p.Elems = all(p.Elems)
		return p
	case *types.OrPattern:
		p = retype(p, env)
		p.Left, p.Right = renamed(p.Left, env), renamed(p.Right, env)
		return p
	}
	return p
}

// contract restates a local contract, which may be nil.
func (l *lowerer) contract(written *types.Contract, env *scope) *types.Contract {
	if written == nil {
		return nil
	}
	k := *written
	var result []*types.Value
	k.Params, env = binders(k.Params, env)
	k.GhostParams, env = binders(k.GhostParams, env)
	k.GhostResults, env = binders(k.GhostResults, env)
	result, env = binders([]*types.Value{k.Result}, env)
	k.Result = result[0]
	for _, clauses := range []*[]types.Expr{&k.Requires, &k.Checks, &k.Ensures, &k.Variant, &k.Modifies, &k.Consumes} {
		*clauses = l.terms(*clauses, env)
	}
	k.Footprints = mapped(k.Footprints, func(f types.Footprint) types.Footprint {
		f.Nodes = l.term(f.Nodes, env)
		return f
	})
	k.Raises = mapped(k.Raises, func(r *types.Raises) *types.Raises {
		other := *r
		p, inner := patternTerm(r.Pattern, env)
		other.Pattern, other.Post = p.(*types.ConstructPattern), l.term(r.Post, inner)
		return &other
	})
	return &k
}
