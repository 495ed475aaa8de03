package types

import (
	"math/big"
	"slices"

	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/stdlib"
)

// This file says of the parts of a value that they keep their promises.

// writtenParts returns the types of what a value of t is made of, as signatures write them: what an
// abbreviation or an abstract type stands for, the elements of a tuple or a collection, or the members
// of a record or a variant. It fails where no formula can go: into a function, a shared record, an
// abstract container, or a type that is already among those that enclose t.
func writtenParts(t *Type, enclosing []*TypeDecl) (parts []*Type, ok bool) {
	if t.Kind != NamedKind {
		return t.Args, t.Kind == TupleKind
	}
	d := t.Decl
	switch {
	case d.repeated != nil:
		parts = d.repeated
	case d.manifest != nil:
		return []*Type{Substitute(d.manifest, d.Params, t.Args)}, true
	case d.representation != nil:
		return []*Type{Substitute(d.representation, d.Params, t.Args)}, true
	case d.Builtin == List || d.Builtin == Array || d.Builtin == Sequence:
		return t.Args, true
	default:
		parts = ownMembers(d)
	}
	head := t.Head()
	if head.Kind != NamedKind || head.Decl.Shared || parts == nil || len(parts) != len(ownMembers(head.Decl)) || slices.Contains(enclosing, d) {
		return nil, false
	}
	isInline := func(part *Type) bool { return part.Kind == NamedKind && part.Decl.inline }
	if d.repeated != nil && (slices.ContainsFunc(parts, isInline) || slices.ContainsFunc(head.Decl.Fields, func(f *Field) bool { return f.Ghost })) {
		return nil, false // the two declarations may not number their members alike
	}
	instances := make([]*Type, len(parts))
	for i, part := range parts {
		instances[i] = Substitute(part, d.Params, t.Args)
	}
	return instances, true
}

// maxEnclosing bounds the depth to which promises are spelt out.
const maxEnclosing = 8

// nameable reports whether promised says all that is promised of a value of type t.
func nameable(t *Type, enclosing []*TypeDecl) bool {
	if t = t.resolve(); promising(t) == nil {
		return true
	}
	parts, ok := writtenParts(t, enclosing)
	return ok && len(enclosing) < maxEnclosing && all(parts, func(part *Type) bool { return nameable(part, append(slices.Clip(enclosing), t.Decl)) })
}

// promised returns the promises about e, whose type is written t, and about all the parts that a formula can name.
func (c *checker) promised(e Expr, t *Type, enclosing []*TypeDecl) (clauses []Expr) {
	t = t.resolve()
	promisers := promising(t)
	if promisers == nil {
		return nil
	}
	if t.Kind == NamedKind && t.Decl.promises != nil {
		for _, g := range t.Decl.promises.guards {
			clauses = append(clauses, c.call(g.Span, c.useOf(g.Value, g.Span), e))
		}
	}
	parts, ok := writtenParts(t, enclosing)
	if !ok || len(enclosing) >= maxEnclosing {
		return clauses
	}
	at, head := promisers[0].promises.guards[0].Span, t.Head()
	inside := func(part Expr, i int) []Expr {
		return c.promised(part, parts[i], append(slices.Clip(enclosing), t.Decl))
	}
	switch d := t.Decl; {
	case t.Kind == TupleKind:
		for i, part := range parts {
			clauses = append(clauses, inside(component(at, part, e, i), i)...)
		}
	case d.repeated == nil && (d.manifest != nil || d.representation != nil):
		clauses = append(clauses, inside(e, 0)...)
	case d.Builtin == List || d.Builtin == Array || d.Builtin == Sequence:
		clauses = append(clauses, c.ofEachElement(at, e, parts[0], inside)...)
	case head.Decl.Constructors != nil:
		clauses = append(clauses, c.ofEachCase(at, e, head, inside)...)
	default:
		for i, f := range head.Decl.Fields {
			clauses = append(clauses, inside(c.getField(e, f, at), i)...)
		}
	}
	return clauses
}

func (c *checker) conjunction(at source.Span, clauses []Expr) Expr {
	if clauses == nil {
		return c.truth(at, true)
	}
	all := clauses[0]
	for _, clause := range clauses[1:] {
		all = &Connective{node(at, c.Builtin(Bool)), And, all, clause}
	}
	return all
}

// ofEachElement states clauses of the members of a list, or of the elements of an array or a sequence.
func (c *checker) ofEachElement(at source.Span, e Expr, elem *Type, clausesOf func(Expr, int) []Expr) []Expr {
	library := func(home, name string, args ...Expr) Expr { return c.call(at, c.libraryValue(at, home, name), args...) }
	bound := &Value{Name: "x", Span: at, Type: elem, level: monomorphic}
	var element, isInside Expr
	if e.TypeOf().Is(List) {
		element = c.useOf(bound, at)
		isInside = library("List", "mem", element, e)
	} else {
		home, zero := "Sequence", c.constant(at, Int)
		if e.TypeOf().Is(Array) {
			home = "Array"
		}
		bound.Name, bound.Type, zero.Int = "i", c.Builtin(Int), new(big.Int)
		i := c.useOf(bound, at)
		element = library(home, "get", e, i)
		isInside = c.conjunction(at, []Expr{library(stdlib.Opened, "<=", zero, i), library(stdlib.Opened, "<", i, library(home, "length", e))})
	}
	clauses := clausesOf(element, 0)
	if clauses == nil {
		return nil
	}
	formula := node(at, c.Builtin(Bool))
	return []Expr{&Quantifier{exprNode: formula, Vars: []*Value{bound}, Body: &Connective{formula, Implies, isInside, c.conjunction(at, clauses)}}}
}

// ofEachCase states clauses of the arguments of a variant's constructors, which are numbered throughout the type.
func (c *checker) ofEachCase(at source.Span, e Expr, t *Type, clausesOf func(Expr, int) []Expr) []Expr {
	match, n := &Match{exprNode: node(at, c.Builtin(Bool)), Subject: e}, 0
	for _, k := range t.Decl.Constructors {
		pattern := &ConstructPattern{shape(at, t), k, nil}
		var clauses []Expr
		for _, arg := range k.Args {
			v := &Value{Name: "x", Span: at, Type: Substitute(arg, t.Decl.Params, t.Args), level: monomorphic}
			pattern.Args = append(pattern.Args, &VarPattern{shape(at, v.Type), v})
			clauses = append(clauses, clausesOf(c.useOf(v, at), n)...)
			n++
		}
		match.Cases = append(match.Cases, &Case{at, pattern, nil, c.conjunction(at, clauses)})
	}
	return []Expr{match}
}
