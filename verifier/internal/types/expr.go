package types

import (
	"math/big"

	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/syntax"
)

func node(span source.Span, t *Type) exprNode { return exprNode{Node{span, t}} }

func (c *checker) infer(e syntax.Expr, env *Env) Expr { return c.expr(e, env, c.fresh()) }

// expr types e where a value of type want is expected.
func (c *checker) expr(e syntax.Expr, env *Env, want *Type) Expr {
	here := node(e.Pos(), want)
	switch e := e.(type) {
	case *syntax.Let:
		bindings, inner := c.localBindings(e, env)
		return &Let{here, e.Rec, bindings, c.expr(e.Body, inner, want)}
	case *syntax.Fun, *syntax.Function:
		return c.anonymous(e, env, want)
	case *syntax.Match:
		return c.match(e, env, want)
	case *syntax.Try:
		return &Match{here, c.expr(e.Body, env, want), nil, c.cases(e.Cases, env, c.Builtin(Exn), want)}
	case *syntax.If:
		return c.conditional(e, env, want)
	case *syntax.Sequence:
		return c.block(e, env, want)
	case *syntax.LetItem:
		return c.letItem(e, env, want)
	case *syntax.Attributed:
		return c.attributed(e, env, want)
	case *syntax.Construct:
		return c.fit(c.construct(e, env, want), want, env)
	case *syntax.Literal:
		return c.fit(c.literal(e, want), want, env)
	case *syntax.Record:
		return c.fit(c.record(e, env, want), want, env)
	case *syntax.Tuple:
		t := c.shaped(Product(c.freshTypes(len(e.Elems))...), want)
		return c.fit(&Tuple{node(e.Span, t), c.exprs(e.Elems, env, func(i int) *Type { return t.Args[i] })}, want, env)
	case *syntax.List:
		if !c.isList(e.Span, env, want) {
			return c.expr(spelledOut(e), env, want)
		}
		return c.fit(c.list(e, env, want), want, env)
	case *syntax.Array:
		t := c.shaped(c.Builtin(Array, c.fresh()), want)
		return c.fit(&ArrayLiteral{node(e.Span, t), c.exprs(e.Elems, env, func(int) *Type { return t.Args[0] })}, want, env)
	case *syntax.Apply:
		return c.fit(c.application(e, env, want), want, env)
	case *specified:
		return c.specifiedCallback(e, env, want)
	case *typed:
		return c.fit(e.Expr, want, env)
	case *syntax.Old:
		return &Old{here, c.expr(e.Expr, env, want)}
	default:
		return c.fit(c.selfTyped(e, env), want, env)
	}
}

// selfTyped types the forms that learn nothing from their context.
func (c *checker) selfTyped(e syntax.Expr, env *Env) Expr {
	unit, boolean := node(e.Pos(), c.Builtin(Unit)), c.Builtin(Bool)
	switch e := e.(type) {
	case *syntax.Ident:
		return c.ident(e, env)
	case *syntax.Field:
		return c.field(e, env)
	case *syntax.SetField:
		return c.setField(e, env)
	case *syntax.Index:
		return c.index(e, env)
	case *syntax.SetIndex:
		if e.Kind != syntax.ArrayIndex {
			return c.refused(e.Span, "writing to strings and bytes")
		}
		return c.apply(e.Span, c.accessor(e.Span, "Array", "set", env), positional(e.Base, e.Index, e.Value), env)
	case *syntax.While:
		loop := &While{exprNode: unit, Cond: c.expr(e.Cond, env, boolean), Body: c.infer(e.Body, env)}
		c.loopSpec(e.Spec, &loop.LoopSpec, env)
		return loop
	case *syntax.For:
		v := c.local(e.Var, c.Builtin(Int))
		loop := &For{exprNode: unit, Var: v, From: c.expr(e.From, env, v.Type), To: c.expr(e.To, env, v.Type), Down: e.Down}
		loop.Body = c.infer(e.Body, env.withLocal(v))
		c.loopSpec(e.Spec, &loop.LoopSpec, env.withLocal(v))
		return loop
	case *syntax.Typed:
		return c.expr(e.Expr, env, c.typeOf(e.Type, env))
	case *syntax.Coerce:
		inner, to := c.expr(e.Expr, env, c.typeOf(e.From, env)), c.typeOf(e.To, env)
		if !c.unifySeenThrough(inner.TypeOf(), to) {
			c.unsupported(e.Span, "subtyping")
		}
		if ShortCircuits(inner) {
			return inner // the compiler still sees the operator
		}
		return &Block{node(e.Span, to), []Expr{inner}}
	case *syntax.Assert:
		assert := &Assert{exprNode: unit, Cond: c.expr(e.Cond, env, boolean)}
		if k, ok := assert.Cond.(*Const); ok && !k.Bool {
			assert.Type = c.fresh()
		}
		return assert
	case *syntax.Claim:
		claim := &Claim{Lemma: e.Lemma.Text}
		c.later(func() {
			claim.Args = c.variant(e.Args, env)
			if e.Formula != nil {
				claim.Formula = c.formula(e.Formula, env)
				c.checkOld([]Expr{claim.Formula}, nil)
			}
		})
		return &Assert{unit, c.truth(e.Span, true), claim}
	case *syntax.Lazy:
		return c.refused(e.Span, "lazy values")
	case *syntax.Unsupported:
		return c.refused(e.Span, e.What)
	default:
		return c.term(e, env)
	}
}

func (c *checker) unifySeenThrough(a, b *Type) bool {
	transparent := c.transparent
	defer func() { c.transparent = transparent }()
	c.transparent = true
	return c.unify(a, b)
}

// refused stands for a construct that is not modelled.
func (c *checker) refused(span source.Span, what string) Expr {
	c.unsupported(span, what)
	return &Const{exprNode: node(span, c.fresh()), Of: Unit}
}

// shaped passes down what want knows about the parts of t, if it has the shape of t.
func (c *checker) shaped(t, want *Type) *Type {
	if head := c.head(want); head.Kind == t.Kind && head.Decl == t.Decl && len(head.Args) == len(t.Args) {
		c.unify(t, want)
	}
	return t
}

func (c *checker) exprs(list []syntax.Expr, env *Env, want func(int) *Type) []Expr {
	var typed []Expr // nil if there is none
	for i, e := range list {
		typed = append(typed, c.expr(e, env, want(i)))
	}
	return typed
}

func (c *checker) local(name syntax.Name, t *Type) *Value {
	v := &Value{Name: name.Text, Span: name.Span, Type: t, Origin: c.origin, level: monomorphic}
	c.mention(name.Span, v)
	return v
}

func (c *checker) ident(e *syntax.Ident, env *Env) Expr {
	c.offerNames(e.Path, env)
	if e.Path.Name.Text == "{}" {
		return c.libraryValue(e.Span, "Set", "empty")
	}
	switch found := c.value(env, e.Path).(type) {
	case *Value:
		c.mention(e.Path.Name.Span, found)
		return c.withHeaps(c.useOf(found, e.Span), found.reads)
	case Expr:
		return found
	default:
		c.refuse(e.Span, "%s", found)
		return c.refused(e.Span, "")
	}
}

func (c *checker) useOf(v *Value, span source.Span) Expr {
	if v.unusable != "" {
		c.refuse(span, "%s", v.unusable)
	}
	c.approximate = c.approximate || v.binding != nil && v.binding.approximate
	t := v.Type
	if v.scheme != nil && !c.inSpec {
		t = v.scheme
	}
	t, _ = c.instance(t, v.level)
	for v.alias != nil {
		v = v.alias
	}
	use := &Use{exprNode: node(span, t), Value: v}
	if v.level != monomorphic || v.binding != nil {
		c.uses = append(c.uses, use)
	}
	c.noteComparison(use)
	return use
}

func (c *checker) constant(span source.Span, of Builtin) *Const {
	return &Const{exprNode: node(span, c.Builtin(of)), Of: of}
}

func (c *checker) truth(span source.Span, value bool) *Const {
	k := c.constant(span, Bool)
	k.Bool = value
	return k
}

// An OCaml int has 63 bits; the literal 2^62 is allowed for the sake of min_int.
var largestLiteral = new(big.Int).Lsh(big.NewInt(1), 62)

func (c *checker) literal(e *syntax.Literal, want *Type) *Const {
	switch e.Kind {
	case syntax.Int:
		k := c.constant(e.Span, Int)
		k.Int, _ = new(big.Int).SetString(e.Value, 10)
		if order := k.Int.CmpAbs(largestLiteral); !c.inSpec && (order > 0 || order == 0 && k.Int.Sign() > 0) {
			c.unsupported(e.Span, "integer literals beyond the range of int")
		}
		return k
	case syntax.Char:
		k := c.constant(e.Span, Char)
		k.Int = big.NewInt(int64(e.Value[0]))
		return k
	case syntax.Float:
		return &Const{exprNode: node(e.Span, c.Builtin(Float)), Of: Float, Text: e.Value}
	case syntax.String:
		if c.head(want).Is(Format) {
			return c.format(e)
		}
		k := c.constant(e.Span, String)
		if k.Text = e.Value; c.approximate && c.head(want).Kind == VarKind {
			k.Type = want // it may be a format
		}
		return k
	default:
		return c.refused(e.Span, "int32, int64 and nativeint").(*Const)
	}
}

func (c *checker) conditional(e *syntax.If, env *Env, want *Type) Expr {
	cond := c.expr(e.Cond, env, c.Builtin(Bool))
	if e.Else != nil {
		return &If{node(e.Span, want), cond, c.expr(e.Then, env, want), c.expr(e.Else, env, want)}
	}
	nothing := c.constant(e.Span, Unit)
	return c.fit(&If{nothing.exprNode, cond, c.expr(e.Then, env, nothing.Type), nothing}, want, env)
}

func (c *checker) match(e *syntax.Match, env *Env, want *Type) Expr {
	subject := c.subject(e.Subject, env)
	var values, exceptions []*syntax.Case
	for _, arm := range e.Cases {
		returned, raised := splitExceptions(arm.Pattern)
		if returned != nil {
			values = append(values, &syntax.Case{Loc: arm.Loc, Pattern: returned, Guard: arm.Guard, Body: arm.Body})
		}
		if raised != nil {
			exceptions = append(exceptions, &syntax.Case{Loc: arm.Loc, Pattern: raised, Guard: arm.Guard, Body: arm.Body})
		}
	}
	if values == nil {
		c.fail(e.Span, "None of the patterns in this 'match' expression match values")
	}
	return &Match{node(e.Span, want), subject, c.cases(values, env, subject.TypeOf(), want), c.cases(exceptions, env, c.Builtin(Exn), want)}
}

// subject types what a match looks at. OCaml generalises its type, and Drover does not.
func (c *checker) subject(e syntax.Expr, env *Env) Expr {
	if c.inSpec {
		return c.infer(e, env)
	}
	c.level++
	subject := c.infer(e, env)
	c.level--
	for _, v := range generics(subject.TypeOf(), c.level, nil) {
		v.level, v.unshared = c.level, true
	}
	return subject
}

func (c *checker) cases(arms []*syntax.Case, env *Env, subject, want *Type) []*Case {
	var cases []*Case
	scopes := make([]*Env, len(arms))
	for i, arm := range arms {
		p, vars := c.wholePattern(arm.Pattern, env, subject)
		cases, scopes[i] = append(cases, &Case{Span: arm.Span, Pattern: p}), withLocals(env, vars)
	}
	for i, arm := range arms {
		if arm.Guard != nil {
			cases[i].Guard = c.expr(arm.Guard, scopes[i], c.Builtin(Bool))
		}
		cases[i].Body = c.expr(arm.Body, scopes[i], want)
	}
	return cases
}

func (c *checker) letItem(e *syntax.LetItem, env *Env, want *Type) Expr {
	var skipped Expr // stays in the tree, as its code may use globals
	after := func(body Expr) Expr {
		if skipped == nil {
			return body
		}
		return &Block{node(e.Span, want), []Expr{skipped, body}}
	}
	named := func(m syntax.ModuleExpr) *module {
		if path, ok := m.(*syntax.ModulePath); ok {
			return c.module(env, path.Path)
		}
		skipped = c.refused(e.Item.Pos(), "modules defined inside an expression")
		return opaqueModule("it comes from a local module")
	}
	switch item := e.Item.(type) {
	case *syntax.Open:
		if c.inSpec {
			return c.expr(e.Body, env.openingInSpec(named(item.Module)), want)
		}
		return after(c.scoped(e.Body, env.opening(c.opened(named(item.Module), item.Span)), want))
	case *syntax.Module:
		c.noteModule(item.Name.Text, item.Span)
		return after(c.scoped(e.Body, env.with(moduleSpace, item.Name.Text, named(item.Expr)), want))
	default:
		d := item.(*syntax.Exception).Decl
		declared := c.exception(d, env)
		body := c.scoped(e.Body, env.with(constructorSpace, d.Name.Text, declared), want)
		if k, ok := declared.(*Constructor); ok && d.Alias == nil {
			return &LetException{node(e.Span, want), k, body}
		}
		return body
	}
}

// scoped types the body of a local item. There, && and || are ordinary functions.
func (c *checker) scoped(e syntax.Expr, env *Env, want *Type) Expr {
	body := c.expr(e, env, want)
	if ShortCircuits(body) && !c.inSpec {
		return &Block{node(body.Pos(), want), []Expr{body}}
	}
	return body
}

func (c *checker) attributed(e *syntax.Attributed, env *Env, want *Type) Expr {
	inner := c.expr(e.Expr, env, want)
	if ShortCircuits(inner) {
		return inner // the compiler still sees the operator
	}
	if f, ok := inner.(*Fun); ok && e.Attrs.Has("pure") {
		f.Pure = true
	} else if e.Attrs.Has("pure") {
		inner = &Pure{node(e.Span, want), inner}
	}
	if e.Attrs.Has("ghost") {
		return &Ghost{node(e.Span, want), inner}
	}
	return inner
}

func (c *checker) loopSpec(spec *syntax.LoopSpec, into *LoopSpec, env *Env) {
	into.Names = env
	if spec != nil {
		c.later(func() { *into = LoopSpec{env, c.loopInvariants(spec.Invariants, env), c.variant(spec.Variant, env)} })
	}
}
