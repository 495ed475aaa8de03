package types

import (
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/stdlib"
	"github.com/drover-ml/drover/verifier/internal/syntax"
)

// term types the forms that only specifications have.
func (c *checker) term(e syntax.Expr, env *Env) Expr {
	here := node(e.Pos(), c.Builtin(Bool))
	switch e := e.(type) {
	case *syntax.Quantifier:
		q := &Quantifier{exprNode: here, Exists: e.Exists, Vars: c.binders(e.Binders, env)}
		env = withLocals(env, q.Vars)
		q.Body = c.formula(e.Body, env)
		c.narrow(q)
		for _, trigger := range e.Triggers {
			q.Triggers = append(q.Triggers, c.exprs(trigger, env, func(int) *Type { return c.fresh() }))
		}
		return q
	case *syntax.Connective:
		return &Connective{here, ConnectiveOp(e.Op), c.formula(e.Left, env), c.formula(e.Right, env)}
	case *syntax.Chain:
		return c.chain(e, env)
	case *syntax.Slice:
		s := c.expr(e.Base, env, c.Builtin(Sequence, c.fresh()))
		var from, to syntax.Expr = &syntax.Literal{Loc: e.Loc, Value: "0"}, e.To
		if e.From != nil {
			from = e.From
		}
		if to == nil {
			to = asSyntax(c.call(e.Span, c.libraryValue(e.Span, "Sequence", "length"), s))
		}
		return c.apply(e.Span, c.libraryValue(e.Span, "Sequence", "sub"), positional(asSyntax(s), from, to), env)
	default:
		return c.update(e.(*syntax.Update), env)
	}
}

func (c *checker) update(e *syntax.Update, env *Env) Expr {
	base, home, name := c.infer(e.Base, env), "Sequence", "set"
	if kind := base.TypeOf().Head().Kind; kind == ArrowKind || kind == VarKind {
		home, name = stdlib.Opened, "map_update"
	} else if base.TypeOf().Is(Array) {
		home, name = "Array", "update"
	}
	return c.apply(e.Span, c.libraryValue(e.Span, home, name), positional(asSyntax(base), e.Key, e.Value), env)
}

func (c *checker) formula(e syntax.Expr, env *Env) Expr { return c.expr(e, env, c.Builtin(Bool)) }

func (c *checker) formulas(list []syntax.Expr, env *Env) []Expr {
	return c.exprs(list, env, func(int) *Type { return c.Builtin(Bool) })
}

func (c *checker) variant(list []syntax.Expr, env *Env) []Expr {
	return c.exprs(list, env, func(int) *Type { return c.fresh() })
}

func (c *checker) binders(list []syntax.Binder, env *Env) []*Value {
	vars := make([]*Value, len(list))
	for i, b := range list {
		vars[i] = c.local(b.Name, c.typeOf(b.Type, env))
	}
	return vars
}

func (c *checker) chain(e *syntax.Chain, env *Env) Expr {
	var all Expr
	left := e.Operands[0]
	for i, op := range e.Ops {
		right := e.Operands[i+1]
		if i < len(e.Ops)-1 {
			right = asSyntax(c.infer(right, env))
		}
		link := &syntax.Apply{Func: op, Args: positional(left, right)}
		link.Span = left.Pos().To(right.Pos())
		if left = right; i == 0 {
			all = c.formula(link, env)
		} else {
			all = &Connective{node(e.Span, c.Builtin(Bool)), And, all, c.formula(link, env)}
		}
	}
	return all
}

func (c *checker) index(e *syntax.Index, env *Env) Expr {
	base, home := c.infer(e.Base, env), [...]string{syntax.ArrayIndex: "Array", syntax.StringIndex: "String", syntax.LogicIndex: "Sequence"}[e.Kind]
	switch t := base.TypeOf(); {
	case !c.inSpec:
	case t.Head().Kind == ArrowKind:
		return c.apply(e.Span, base, positional(e.Index), env)
	case t.Is(Array):
		home = "Array"
	case t.Is(String):
		home = "String"
	case t.Head().Kind == NamedKind && e.Kind == syntax.ArrayIndex:
		home = "Sequence"
	}
	return c.apply(e.Span, c.accessor(e.Span, home, "get", env), positional(asSyntax(base), e.Index), env)
}

// overloaded types the operators whose meaning in a term depends on their
// operands. It returns nil for any other function.
func (c *checker) overloaded(span source.Span, function Expr, left, right syntax.Expr, env *Env, want *Type) Expr {
	use, ok := function.(*Use)
	if !ok || use.Value.Origin != Library {
		return nil
	}
	switch use.Value.Primitive {
	case "%and":
		return &Connective{node(span, c.Builtin(Bool)), And, c.formula(left, env), c.formula(right, env)}
	case "%or":
		return &Connective{node(span, c.Builtin(Bool)), Or, c.formula(left, env), c.formula(right, env)}
	case "%eq", "%neq":
		a := c.infer(left, env)
		if !c.coercible(a.TypeOf(), env) {
			return c.apply(span, function, positional(asSyntax(a), right), env)
		}
		b := c.infer(right, env)
		if coerced := c.coerce(a, b.TypeOf(), env); coerced != nil {
			a = coerced
		}
		return c.apply(span, function, positional(asSyntax(a), asSyntax(b)), env)
	}
	switch operator := use.Span.Text(); {
	case operator == "++" && use.Value.Qualified == "Sequence.append":
		a, b := c.infer(left, env), c.infer(right, env)
		unknown := func(e Expr) bool { return e.TypeOf().Head().Kind == VarKind }
		listOrUnknown := func(e Expr) bool { return e.TypeOf().Is(List) || unknown(e) }
		if listOrUnknown(a) && listOrUnknown(b) && (want.Is(List) || !unknown(a) || !unknown(b)) {
			function = c.libraryValue(use.Span, "List", "append")
		}
		return c.apply(span, function, positional(asSyntax(a), asSyntax(b)), env)
	case operator == "^":
		a := c.infer(left, env)
		if a.TypeOf().Is(Int) {
			function = c.libraryValue(use.Span, "Power", "pow")
		} else if a.TypeOf().Is(String) {
			function = c.libraryValue(use.Span, "String", "cat")
		}
		return c.apply(span, function, positional(asSyntax(a), right), env)
	}
	return nil
}

// fit returns e as a value of type want, coerced if it is a term.
func (c *checker) fit(e Expr, want *Type, env *Env) Expr {
	if c.inSpec {
		if coerced := c.coerce(e, want, env); coerced != nil {
			e = coerced
		}
	}
	c.expect(e.Pos(), e.TypeOf(), want)
	return e
}

func (c *checker) coercible(t *Type, env *Env) bool {
	for found := range env.all(coercionSpace, "") {
		if found.(*Value).Type.Head().Args[0].Head().Decl == t.Head().Decl {
			return true
		}
	}
	return t.Is(List) || t.Is(Array)
}

// coerce returns e converted to the type constructor of want, or nil.
func (c *checker) coerce(e Expr, want *Type, env *Env) Expr {
	from, to := e.TypeOf().Head(), want.Head()
	if from.Kind != NamedKind || to.Kind != NamedKind || from.Decl == to.Decl {
		return nil
	}
	for found := range env.all(coercionSpace, "") {
		v := found.(*Value)
		if ends := v.Type.Head().Args; ends[0].Head().Decl == from.Decl && ends[1].Head().Decl == to.Decl {
			return c.call(e.Pos(), c.useOf(v, e.Pos()), e)
		}
	}
	switch {
	case to.Is(Sequence) && from.Is(List):
		return c.call(e.Pos(), c.libraryValue(e.Pos(), "Sequence", "of_list"), e)
	case to.Is(Sequence) && from.Is(Array):
		return c.call(e.Pos(), c.libraryValue(e.Pos(), "Array", "to_seq"), e)
	}
	return nil
}

// Term types a tactic's argument among the given variables, which shadow names.
// The result has the type want, unless that is nil.
func (w *World) Term(span source.Span, names *Env, locals []*Value, want *Type) (term Expr, uses []*Program, problem *source.Diagnostic) {
	tree, errors := syntax.ParseTerm(span)
	if errors != nil {
		return nil, nil, errors[0]
	}
	c := &checker{World: w, program: &Program{}, inSpec: true, transparent: true}
	for _, v := range locals {
		v.level = monomorphic
	}
	c.define(span, func() {
		if want == nil {
			want = c.fresh()
		}
		term = c.expr(tree, withLocals(names, locals), want)
	})
	if c.finish(); len(c.program.Diagnostics) > 0 && c.program.Diagnostics[0].Severity == source.Error {
		return nil, nil, c.program.Diagnostics[0]
	}
	return term, c.program.Uses, nil
}

// RigidVariable returns a type variable that inference will not solve.
func RigidVariable() *Type { return &Type{rigid: true} }
