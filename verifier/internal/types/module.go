package types

import (
	"strings"

	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/syntax"
)

func (c *checker) structure(items []syntax.Item, env *Env) *module {
	b := newBuilder(env)
	for _, item := range items {
		b.ghost = isSpecification(item)
		switch item := item.(type) {
		case *syntax.Values:
			c.letOrUnfollowed(item, b)
		case *syntax.Val:
			if let := asDefinition(item, b.env()); let != nil {
				c.letItems(let, b, true)
			} else {
				c.val(item, b)
			}
		case *syntax.Module:
			m := c.moduleItem(item, func() *module { return c.moduleExpr(item.Expr, b.env()) })
			if _, isOpaque := m.opaque(); isOpaque {
				c.leaveUnread(item.Name.Text, item.Span)
			}
			b.add(moduleSpace, item.Name.Text, m)
		case *syntax.Include:
			b.include(c.guarded(item.Span, func() *module { return c.opened(c.moduleExpr(item.Expr, b.env()), item.Span) }))
		case *syntax.Unsupported:
			c.commonItem(item, b, nil)
			c.leaveUnfollowed(item.Span)
		default:
			c.commonItem(item, b, nil)
		}
	}
	return b.exports
}

// isSpecification reports whether OCaml takes an item for a comment.
func isSpecification(item syntax.Item) bool {
	switch item := item.(type) {
	case *syntax.LogicDecls, *syntax.Axiom, *syntax.Inductive:
		return true
	case *syntax.Types:
		return item.Ghost
	case *syntax.Val:
		return item.Ghost
	case *syntax.Open:
		return item.Ghost
	}
	return false
}

// seeing runs do with its names resolved as those of a specification, or of code.
func (c *checker) seeing(spec bool, do func()) {
	defer func(outer bool) { c.inSpec = outer }(c.inSpec)
	c.inSpec = spec
	do()
}

// commonItem types the items that structures and signatures share.
func (c *checker) commonItem(item syntax.Item, b *builder, want *expectation) {
	switch item := item.(type) {
	case *syntax.Types:
		c.seeing(item.Ghost, func() { c.types(item, b, want) })
		derive(item, b)
	case *syntax.TypeExtension:
		c.extensionEscapes(item, b.env())
		for _, k := range item.Constructors {
			b.add(constructorSpace, k.Name.Text, unmodelled("Drover does not support extensible variants"))
		}
	case *syntax.Exception:
		var declared any = unmodelled("The declaration of " + item.Decl.Name.Text + " is refused")
		c.define(item.Span, func() { declared = c.linkException(item, c.exception(item.Decl, b.env()), want) })
		b.add(constructorSpace, item.Decl.Name.Text, declared)
	case *syntax.ModuleTypeDecl:
		c.moduleTypeDecl(item, b)
	case *syntax.Open:
		b.open(c.guarded(item.Span, func() (m *module) {
			_, isPath := item.Module.(*syntax.ModulePath)
			c.seeing(item.Ghost && isPath, func() { m = c.moduleExpr(item.Module, b.env()) })
			if !item.Ghost {
				c.opened(m, item.Span)
			}
			return m
		}))
	case *syntax.LogicDecls:
		c.logicItem(item, b, want)
	case *syntax.Axiom:
		c.axiom(item, b.env(), want)
	case *syntax.Inductive:
		c.inductive(item, b, want)
	case *syntax.Unsupported:
		c.define(item.Span, func() { c.unsupported(item.Span, item.What) })
		if item.Binds == nil && !strings.HasPrefix(item.Span.Text(), "let") { // let%test binds nothing
			b.add(opaqueSpace, "", "it may come from "+item.What+", which Drover does not support")
		}
		for _, name := range item.Binds {
			c.leaveUnread(name.Text, item.Span)
			for _, space := range []namespace{typeSpace, moduleSpace, codeSpace} {
				b.add(space, name.Text, unmodelled("Drover does not support "+item.What))
			}
		}
	default:
		c.define(item.Pos(), func() { c.fail(item.Pos(), "This item is not allowed here") })
	}
}

// opened refuses a module whose names are not known, as any of them may hide another.
func (c *checker) opened(m *module, span source.Span) *module {
	c.isOpening = c.extent == span
	if reason, ok := m.opaque(); ok && strings.HasSuffix(reason, string(notSpecified(""))) {
		c.refuse(span, "%s, so the names that it brings in here are not known\nHint: Write the module's name before each of them instead.", reason)
	} else if ok && c.isOpening && c.refusal != nil {
		c.refusal = c.refusal.Noting(span, "It may hide any name, so what follows cannot use the names from before it")
	}
	return m
}

// guarded returns an opaque module in place of one that has an error.
func (c *checker) guarded(span source.Span, elaborate func() *module) *module {
	m := opaqueModule("its module is refused")
	c.define(span, func() { m = elaborate() })
	return m
}

// nested elaborates a module whose items are qualified by its name.
func (c *checker) nested(name syntax.Name, elaborate func() *module) (m *module) {
	inner := c.place
	inner.prefix += name.Text + "."
	c.at(inner, func() { m = c.guarded(name.Span, elaborate) })
	return m
}

func (c *checker) moduleExpr(e syntax.ModuleExpr, env *Env) *module {
	switch e := e.(type) {
	case *syntax.ModulePath:
		return c.module(env, e.Path)
	case *syntax.Structure:
		m := c.structure(e.Items, env)
		m.written = e.Span
		return m
	case *syntax.Functor:
		return c.defineFunctor(&functor{param: e.Param, env: env, body: e.Body}, e.Span)
	case *syntax.ModuleApply:
		start := len(c.itemsSoFar())
		f := c.moduleExpr(e.Functor, env)
		want := &expectation{impl: &module{}, site: e.Span, inheritSince: c.age}
		if e.Arg != nil {
			middle := len(c.itemsSoFar())
			want.impl = c.moduleExpr(e.Arg, env)
			markOperands(e.Span, c.itemsSoFar()[start:middle], c.itemsSoFar()[middle:])
			_, want.inherits = e.Arg.(*syntax.Structure)
		}
		return c.applyFunctor(f, want, false)
	case *syntax.Ascription:
		since := c.age
		impl := c.moduleExpr(e.Module, env)
		defer c.seal(len(c.sealing))
		return c.moduleType(e.Type, env, &expectation{impl: impl, site: e.Span, inherits: true, inheritSince: since})
	default:
		c.leaveUnfollowed(e.Pos())
		return c.refusedModule(e.Pos(), e.(*syntax.Unsupported).What)
	}
}

func (c *checker) refusedModule(span source.Span, what string) *module {
	c.unsupported(span, what)
	return opaqueModule("Drover does not support " + what)
}
