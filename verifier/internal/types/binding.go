package types

import (
	"math"
	"slices"

	"github.com/drover-ml/drover/verifier/internal/syntax"
)

// definedBy is what the checker remembers of the let that binds a value.
type definedBy struct {
	*definition
	program *Program
	age     int
	alone   bool // it is no part of a pattern, so the let checks its contract
	code    *Fun // if it is a function

	inheritsFrom *Refinement // the val whose contract it has taken, or nil
}

// A pending binding is one whose right side is still to be typed.
type pending struct {
	*Binding
	syntax *syntax.Binding
	vars   []*Value
	header header
}

// bindings types let b1 and b2, and returns the variables that it binds.
func (c *checker) bindings(rec bool, list []*syntax.Binding, env *Env, kind ValueKind) ([]*Binding, []*Value) {
	group, scope := make([]*pending, len(list)), &patternScope{}
	c.level++
	for i, b := range list {
		before := len(scope.vars)
		pattern := c.pattern(b.Pattern, env, c.typeOf(b.Type, env), scope)
		group[i] = &pending{Binding: &Binding{Span: b.Span, Pattern: pattern}, syntax: b, vars: scope.vars[before:]}
		c.attributes(group[i], kind)
	}
	inner := env
	if rec {
		for _, v := range scope.vars {
			inner = inner.withLocal(v)
			inner.codeOnly = !v.InLogic
		}
		for _, b := range group {
			c.prepareRecursion(b)
		}
	}
	for _, b := range group {
		c.rightSide(b, inner)
	}
	c.level--
	typed := make([]*Binding, len(list))
	for i, b := range group {
		typed[i] = b.Binding
		c.generalise(b, kind)
	}
	for _, b := range group {
		c.specify(b, scope.vars)
	}
	return typed, scope.vars
}

func (c *checker) attributes(b *pending, kind ValueKind) {
	attrs := b.syntax.Attrs
	b.Ghost = attrs.Has("ghost") || attrs.Has("lemma")
	for _, v := range b.vars {
		c.age++
		v.Kind, v.Qualified = kind, c.prefix+v.Name
		v.binding = &definedBy{definition: c.definition, program: c.program, age: c.age, alone: b.Value() == v}
		v.Ghost, v.Lemma, v.Trusted = v.Ghost || b.Ghost, attrs.Has("lemma"), attrs.Has("trusted")
		v.InLogic = attrs.Has("logic") || attrs.Has("pure") || b.syntax.Spec != nil && b.syntax.Spec.Pure
		b.Ghost = b.Ghost || v.Ghost && b.Value() != nil
	}
}

// prepareRecursion gives a recursive function the labels of its parameters,
// which the calls in its own body need.
func (c *checker) prepareRecursion(b *pending) {
	if b.Value() == nil {
		c.fail(b.Pattern.Pos(), "Only variables are allowed as left-hand side of 'let rec'")
	}
	if _, ok := b.syntax.Type.(*syntax.PolyType); ok {
		c.approximate = true // it may recur at another type
	}
	t := b.Pattern.TypeOf()
	for f, ok := b.syntax.Value.(*syntax.Fun); ok; f, ok = f.Body.(*syntax.Fun) {
		for _, p := range f.Params {
			if p.Pattern == nil || t.Head().Kind != VarKind {
				continue
			}
			arrow := labelled(p.Label, c.fresh(), c.fresh())
			if p.Label.Optional {
				arrow.Args[0] = c.Builtin(Option, c.fresh())
			}
			c.unify(t, arrow)
			t = arrow.Args[1]
		}
	}
}

func (c *checker) rightSide(b *pending, env *Env) {
	t, e, spec := b.Pattern.TypeOf(), b.syntax.Value, b.syntax.Spec
	if poly, ok := b.syntax.Type.(*syntax.PolyType); ok && poly.Abstract {
		for _, v := range poly.Vars {
			env = env.with(typeSpace, v.Text, c.fresh())
		}
	}
	if f, ok := e.(*syntax.Fun); ok && f.Spec != nil && b.syntax.Spec == nil {
		spec = f.Spec
	}
	switch e.(type) {
	case *syntax.Fun, *syntax.Function:
		trace, inner := c.trace(b.syntax.Spec, env)
		b.Expr, b.header = c.function(e, inner, t, spec)
		b.header.trace = trace
	default:
		b.Expr, b.header = c.expr(e, env, t), header{result: t, env: env}
	}
	v := b.Value()
	if v == nil {
		return
	}
	if callee, given := calledValue(b.Expr); (v.Kind == Global || b.syntax.Spec != nil) && waitsFor(b.Expr, 1) && all(given, inert) {
		c.etaExpand(b, callee.Arity-len(given), max(callee.Eager-len(given), 0))
	} else if b.namesUnknownFunction() {
		c.etaExpand(b, math.MaxInt, 0)
	}
	if f, ok := b.Expr.(*Fun); ok {
		v.Eager, v.binding.code = f.Eager, f
		if f.Iteration != nil && v.Kind == Local {
			v.callback = f
		}
	}
	b.header.name, v.Arity = v.Name, len(b.header.params)
}

// etaExpand turns let f = g a into let f x = g a x.
func (c *checker) etaExpand(b *pending, missing, eager int) {
	span, t := b.Expr.Pos(), b.Expr.TypeOf().Head()
	if !nonExpansive(b.Expr) {
		c.restrict(t, c.level-1, true)
	}
	f, args := &Fun{exprNode: node(span, t), Eager: eager}, []Expr(nil)
	for ; len(args) < missing && t.Kind == ArrowKind; t = t.Args[1].Head() {
		v := &Value{Name: "param", Span: span, Type: t.Args[0], level: monomorphic}
		f.Params, args, b.header.labels = append(f.Params, v), append(args, c.useOf(v, span)), append(b.header.labels, t.label)
		b.header.env = b.header.env.withLocal(v)
	}
	if args != nil {
		f.Body, f.Forwards = joined(span, t, b.Expr, args), true
		b.Expr, b.header.params, b.header.result = f, f.Params, t
	}
}

func (c *checker) generalise(b *pending, kind ValueKind) {
	c.span = b.Span
	t := b.Pattern.TypeOf()
	if c.measure(t); !nonExpansive(b.Expr) {
		c.restrict(t, c.level, true)
	}
	for _, v := range b.vars {
		v.level, c.values = c.level, append(c.values, v)
	}
	if _, isFunction := b.Expr.(*Fun); kind == Local && !isFunction {
		// The logic has no polymorphic local constant.
		level := c.level
		c.later(func() { c.restrict(t, level, false) })
	}
}

func (c *checker) specify(b *pending, group []*Value) {
	spec, v := b.syntax.Spec, b.Value()
	if f, ok := b.syntax.Value.(*syntax.Fun); ok && f.Spec != nil {
		if spec != nil {
			c.fail(spec.Span, "This function already has a contract")
		}
		spec = f.Spec
	}
	if spec == nil {
		c.passOnPromises(b)
		return
	}
	if v == nil {
		c.abandon(spec.Span, "Drover does not support a contract on a pattern\nHint: Bind the value to a name.")
	}
	h := b.header
	h.isAssumed = v.Trusted
	for _, member := range group {
		if member.InLogic && !slices.ContainsFunc(h.params, named(member.Name)) {
			h.env = h.env.withLocal(member)
		}
	}
	c.level++
	c.later(func() {
		v.Contract, v.written = c.contract(spec, h), spec.Span
		c.checkByBounds(v)
		if v.Kind == Global && v.Arity > 0 && !v.InLogic {
			v.Contract = c.guardedContract(v.Contract, (*Type).expand)
		}
		if v.Kind == Global && !v.InLogic {
			c.promiseInContract(v)
		}
	})
	c.level--
}

func (c *checker) localBindings(e *syntax.Let, env *Env) ([]*Binding, *Env) {
	bindings, vars := c.bindings(e.Rec, e.Bindings, env, Local)
	c.checkRecursion(e.Rec, bindings)
	return bindings, withLocals(env, vars)
}

func (c *checker) checkRecursion(rec bool, bindings []*Binding) {
	for _, b := range bindings {
		if _, isFunction := b.Expr.(*Fun); rec && !isFunction {
			c.unsupported(b.Span, "recursive values that are not functions")
		}
	}
}

// letItems types a module-level let. One that stands for an external may have any type, so a clash only refuses it.
func (c *checker) letItems(item *syntax.Values, b *builder, isExternal bool) {
	var vars []*Value
	isGuessed := false
	typed := c.define(item.Span, func() {
		c.isCode, c.approximate = true, isExternal
		define := &Define{Prefix: c.prefix, Rec: item.Rec}
		define.Bindings, vars = c.bindings(item.Rec, item.Bindings, b.env(), Global)
		c.checkRecursion(item.Rec, define.Bindings)
		c.narrowAliases()
		for _, v := range vars {
			for _, variable := range generics(v.Type, -1, nil) {
				variable.weak = variable.level <= v.level
			}
			c.level++
			v.scheme, _ = c.instance(v.Type, v.level)
			c.level--
			b.addValue(v)
			if v.Arity == 0 {
				c.constants = append(c.constants, v)
			}
		}
		isGuessed = c.approximate
		if len(vars) > 0 && all(vars, func(v *Value) bool { return v.Trusted }) {
			define.Opaque, c.refusal = c.refusal != nil, nil
			c.needs, c.isTrusted = nil, true
			for _, v := range vars {
				if isGuessed {
					markGuessed(v)
					c.refuseGuessedConstant(v)
				}
			}
		}
		inCode := c.refusal
		c.refusal = nil
		defer func() {
			if c.refusal != nil {
				markUnusable(vars)
			}
			if inCode != nil {
				c.refusal = inCode
			}
		}()
		c.typeSpecs()
		c.emit(define, item.Span, b.env())
	})
	if !typed && vars == nil {
		for _, binding := range item.Bindings {
			for _, name := range syntax.PatternNames(binding.Pattern) {
				v := c.placeholder(name)
				b.addValue(v)
				vars = append(vars, v)
			}
		}
	}
	if !typed {
		markUnusable(vars)
	}
	if !typed || isGuessed {
		c.leaveBindingsUnread(item)
	}
}

func markUnusable(vars []*Value) {
	for _, v := range vars {
		v.unusable = "This depends on " + v.Name + ", which is refused"
	}
}

// placeholder returns a value that fits anywhere, for a definition that was given up.
func (c *checker) placeholder(name syntax.Name) *Value {
	v := &Value{Name: name.Text, Qualified: c.prefix + name.Text, Span: name.Span, Kind: Global, Type: &Type{level: 1}}
	markUnusable([]*Value{v})
	givenUp := c.definitions[len(c.definitions)-1]
	givenUp.placeholders = append(givenUp.placeholders, v)
	return v
}
