package types

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/syntax"
)

// [a; b] is short for a :: b :: [], whichever constructors have those names.

func constructorPath(name string, span source.Span) syntax.Path {
	return syntax.Path{Name: syntax.Name{Text: name, Span: span}}
}

// isList reports whether brackets stand for OCaml's own list here.
func (c *checker) isList(span source.Span, env *Env, want *Type) bool {
	if head := want.Head(); head.isUnknown() || c.inSpec && (head.Kind != NamedKind || constructorOf(head.Decl, "::") == nil) {
		return true
	}
	k := c.constructor(constructorPath("::", span), env, want)
	return k == nil || k.Decl.Builtin == List
}

func (c *checker) list(e *syntax.List, env *Env, want *Type) Expr {
	t := c.shaped(c.Builtin(List, c.fresh()), want)
	elems := c.exprs(e.Elems, env, func(int) *Type { return t.Args[0] })
	list := &Construct{node(e.Span, t), t.Decl.Constructors[0], nil}
	for _, elem := range slices.Backward(elems) {
		list = &Construct{node(e.Span, t), t.Decl.Constructors[1], []Expr{elem, list}}
	}
	return list
}

func spelledOut(e *syntax.List) syntax.Expr {
	list := &syntax.Construct{Path: constructorPath("[]", e.Span)}
	list.Span = e.Span
	for _, elem := range slices.Backward(e.Elems) {
		pair := &syntax.Tuple{Elems: []syntax.Expr{elem, list}}
		list = &syntax.Construct{Path: constructorPath("::", e.Span), Args: []syntax.Expr{pair}}
		list.Span, pair.Span = e.Span, e.Span
	}
	return list
}

func spelledOutPattern(p *syntax.ListPattern) syntax.Pattern {
	list := &syntax.ConstructPattern{Path: constructorPath("[]", p.Span)}
	list.Span = p.Span
	for _, elem := range slices.Backward(p.Elems) {
		pair := &syntax.TuplePattern{Elems: []syntax.Pattern{elem, list}}
		list = &syntax.ConstructPattern{Path: constructorPath("::", p.Span), Args: []syntax.Pattern{pair}}
		list.Span, pair.Span = p.Span, p.Span
	}
	return list
}
