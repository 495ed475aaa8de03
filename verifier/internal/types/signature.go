package types

import (
	"slices"
	"strings"

	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/syntax"
)

// signatureText is a named module type, to be elaborated at each use.
type signatureText struct {
	text    syntax.ModuleType // nil if abstract
	env     *Env
	library string // its name, if it is a module type of the library
}

// An expectation says what a signature is elaborated against. In a structure it is nil.
type expectation struct {
	impl        *module     // nil to declare new symbols
	site        source.Span // what asks for the match, unless an .mli does
	argument    bool        // impl is a functor's argument, so its types stay visible
	isInterface bool        // the signature is the unit's .mli
	ofFunctor   bool        // the signature is the result of a functor's type
	constraints []constraint
	sameTypes   *module // from "with module"

	// With inherits, what impl has defined since inheritSince takes the
	// signature's specifications where it has none.
	inherits     bool
	inheritSince int
}

// A constraint is an equation after "with", on its way to what it is about.
type constraint struct {
	*syntax.Constraint
	modules []syntax.Name // still to enter
	env     *Env
	used    *bool
}

func (e *expectation) constraintOn(kind syntax.ConstraintKind, name string) *constraint {
	if e != nil {
		for i, k := range e.constraints {
			if k.Kind == kind && len(k.modules) == 0 && k.Path.Name.Text == name {
				*k.used = true
				return &e.constraints[i]
			}
		}
	}
	return nil
}

func (e *expectation) substitutes(typeName string) bool {
	k := e.constraintOn(syntax.TypeConstraint, typeName)
	return k != nil && k.Subst
}

// provides reports whether a logic symbol of the signature exists already.
func (e *expectation) provides(name string) bool {
	return e.constraintOn(syntax.LogicConstraint, name) != nil ||
		e != nil && e.impl != nil && e.impl.env().find(termSpace, name) != nil
}

// mayInherit reports whether t is a record or variant that takes a signature's invariant.
func (e *expectation) mayInherit(t *Type, c *checker) bool {
	if e == nil || !e.inherits || t.Kind != NamedKind || len(t.Decl.Fields)+len(t.Decl.Constructors) == 0 {
		return false
	}
	return t.Decl.program == c.program && t.Decl.age > e.inheritSince && t.Decl.origin == c.origin &&
		len(generics(t, 0, nil)) == len(t.Args) && all(t.Args, func(arg *Type) bool { return arg.Head().Kind == VarKind })
}

func (c *checker) moduleTypeDecl(item *syntax.ModuleTypeDecl, b *builder) {
	text := &signatureText{text: item.Type, env: b.env()}
	if c.origin == Library {
		text.library = c.prefix + item.Name.Text
	}
	if b.add(moduleTypeSpace, item.Name.Text, text); item.Type == nil || c.origin == Instance || c.origin == Library {
		return
	}
	c.specifiedTypes[item.Name.Text] = c.specifiedTypes[item.Name.Text] || c.mayState(item.Type.Pos())
	// It is elaborated once for its errors, and the items are dropped.
	c.at(place{items: new([]Item), origin: Parameter}, func() {
		c.nested(item.Name, func() *module { return c.moduleType(item.Type, text.env, &expectation{}) })
	})
}

func (c *checker) moduleType(t syntax.ModuleType, env *Env, want *expectation) *module {
	if want.impl != nil && want.impl.functor == nil && want.impl.specifiedEnv().size <= 1 {
		if reason, ok := want.impl.opaque(); ok {
			c.unmatched = t.Pos()
			c.refuse(want.where(t.Pos()), "This module is not known to Drover: %s", reason)
			return want.impl
		}
	}
	switch t := t.(type) {
	case *syntax.ModuleTypePath:
		found := c.lookup(env, moduleTypeSpace, t.Path)
		if text, ok := found.(*signatureText); ok && text.text != nil {
			return c.namedSignature(text, want)
		} else if !ok {
			c.refuse(t.Span, "%s", found)
		}
		return c.refusedModule(t.Span, "abstract module types")
	case *syntax.Signature:
		if want.impl != nil && want.impl.functor != nil {
			c.mismatch(t.Span, want, "This module is a functor, where a structure is expected")
		}
		return c.signature(t.Items, env, want)
	case *syntax.FunctorType:
		if want.impl != nil && want.impl.functor == nil {
			c.mismatch(t.Span, want, "This module is a structure, where a functor is expected")
		}
		own := want.impl != nil && want.inherits && want.impl.functor.age > want.inheritSince
		return c.defineFunctor(&functor{param: t.Param, env: env, result: t.Result, impl: want.impl, inherits: own, exported: want.isInterface}, t.Span)
	case *syntax.With:
		return c.constrained(t, env, *want)
	case *syntax.TypeOf:
		return c.refusedModule(t.Span, "'module type of'")
	default:
		return c.refusedModule(t.Pos(), t.(*syntax.Unsupported).What)
	}
}

func (c *checker) namedSignature(text *signatureText, want *expectation) *module {
	m := c.moduleType(text.text, text.env, want)
	if _, opaque := m.opaque(); text.library != "" && !opaque {
		c.complete(m, text.library)
	}
	return m
}

func (c *checker) constrained(t *syntax.With, env *Env, want expectation) *module {
	own := make([]constraint, len(t.Constraints))
	for i, k := range t.Constraints {
		own[i] = constraint{k, k.Path.Modules, env, new(bool)}
	}
	want.constraints = slices.Concat(own, want.constraints)
	m := c.moduleType(t.Type, env, &want)
	for _, k := range own {
		if _, opaque := m.opaque(); !*k.used && !opaque {
			c.fail(k.Span, "The signature constrained by 'with' has no component named %s", k.Path)
		}
		if k.Subst && k.Path.Modules == nil {
			space := [...]namespace{typeSpace, moduleSpace, termSpace}[k.Kind]
			if space != termSpace && inComment(t) && innermost(m.env(), codeView, space, k.Path) != nil {
				c.refuse(k.Span, "A specification cannot remove the %s %s, which OCaml still sees\nHint: Write this constraint outside the comment.", space, k.Path)
			}
			m = m.without(key{space, k.Path.Name.Text})
		}
	}
	return m
}

// inComment reports whether the constraints of t are written as a specification.
func inComment(t *syntax.With) bool {
	between := t.Span
	between.Start, between.End = t.Type.Pos().End, t.Constraints[0].Span.Start
	return strings.Contains(between.Text(), "@") // of (*@ or [@gospel
}

func (c *checker) signature(items []syntax.Item, env *Env, want *expectation) *module {
	b := newBuilder(env)
	c.signatureItems(items, b, want)
	return b.exports
}

func (c *checker) signatureItems(items []syntax.Item, b *builder, want *expectation) {
	for _, item := range items {
		b.ghost = isSpecification(item)
		switch item := item.(type) {
		case *syntax.Val:
			if want.impl == nil {
				c.val(item, b)
			} else {
				c.refineVal(item, b, want)
			}
		case *syntax.Module:
			m := c.moduleItem(item, func() *module { return c.submodule(item, b.env(), want) })
			if item.Subst {
				b.show(entry{key: key{moduleSpace, item.Name.Text}, thing: m})
			} else {
				b.add(moduleSpace, item.Name.Text, m)
			}
		case *syntax.Include:
			b.include(c.guarded(item.Span, func() *module { return c.included(item, b.env(), want) }))
		default:
			c.commonItem(item, b, want)
		}
	}
}

// included lets a library module include another one, which no signature can.
func (c *checker) included(item *syntax.Include, env *Env, want *expectation) *module {
	if path, ok := item.Type.(*syntax.ModuleTypePath); ok && c.origin == Library && env.find(moduleTypeSpace, path.Path.Name.Text) == nil {
		m := &module{}
		for _, e := range c.module(env, path.Path).entries {
			if !e.listed {
				m.add(e)
			}
		}
		return m
	}
	return c.moduleType(item.Type, env, want)
}

func (c *checker) submodule(item *syntax.Module, env *Env, want *expectation) *module {
	name, inner := item.Name.Text, *want
	inner.constraints, inner.sameTypes = nil, nil
	for _, k := range want.constraints {
		if len(k.modules) > 0 && k.modules[0].Text == name {
			k.modules = k.modules[1:]
			inner.constraints = append(inner.constraints, k)
		}
	}
	if k := want.constraintOn(syntax.ModuleConstraint, name); k != nil {
		inner.sameTypes = c.module(k.env, k.Target)
	} else if want.sameTypes != nil {
		inner.sameTypes, _ = innermost(want.sameTypes.env(), codeView, moduleSpace, syntax.Path{Name: item.Name}).(*module)
	}
	if want.impl != nil && !item.Subst {
		found := c.provided(moduleSpace, item.Name, want)
		if reason, ok := found.(unmodelled); ok {
			found = opaqueModule(string(reason))
		}
		inner.impl = found.(*module)
	}
	if item.Expr != nil { // an alias shows what the signature does of its target, and no more
		return c.moduleExpr(item.Expr, env)
	}
	return widened(c.moduleType(item.Type, env, &inner), inner.sameTypes)
}

// widened gives m the other names of actual: after "with module X = Y", X has all of Y's.
func widened(m, actual *module) *module {
	if actual == nil || m.functor != nil {
		return m
	}
	wide := &module{}
	for _, e := range actual.entries {
		if !e.ghost && e.space != termSpace {
			if e.space != opaqueSpace {
				e.thing = unmodelled(e.name + " is a member only through 'with module', which Drover does not follow that far")
			}
			wide.add(e)
		}
	}
	for _, e := range m.entries {
		wide.add(e)
	}
	return wide
}
