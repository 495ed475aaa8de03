package types

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/syntax"
)

// An annotation is the type in (p : t), which the typed pattern does not keep.
type annotation struct {
	pattern Pattern
	written syntax.Type
	env     *Env
}

// An alias has the types of x and of p in "p as x".
type alias struct{ own, matched *Type }

// aliasType returns the type of x in "p as x". As in OCaml, it only has to fit
// what p spells out: Error _ as e may be returned as another result.
func (c *checker) aliasType(p Pattern, scope *patternScope) *Type {
	if c.inSpec {
		return p.TypeOf()
	}
	t := c.rebuiltType(p, scope)
	c.aliases = append(c.aliases, alias{t, p.TypeOf()})
	return t
}

// rebuiltType returns the type that p would have as an expression.
func (c *checker) rebuiltType(p Pattern, scope *patternScope) *Type {
	t := p.TypeOf()
	switch p := p.(type) {
	case *AliasPattern:
		t = c.rebuiltType(p.Pattern, scope)
	case *OrPattern:
		t = c.rebuiltType(p.Left, scope)
		c.unify(t, c.rebuiltType(p.Right, scope))
	case *TuplePattern:
		t = Product()
		for _, elem := range p.Elems {
			t.Args = append(t.Args, c.rebuiltType(elem, scope))
		}
	case *ConstructPattern:
		t = c.rebuiltInstance(p.Constructor.Decl, p.Constructor.Args, p.Args, scope)
	case *RecordPattern:
		if !IsMutable(t) { // or the alias would be the same memory at two types
			t = c.rebuiltInstance(p.Decl, fieldTypes(p.Decl), p.Fields, scope)
		}
	}
	for _, a := range scope.annotations {
		if a.pattern == p {
			c.unify(t, c.typeOf(a.written, a.env))
		}
	}
	return t
}

func fieldTypes(decl *TypeDecl) (list []*Type) {
	for _, f := range decl.Fields {
		list = append(list, f.Type)
	}
	return list
}

func (c *checker) rebuiltInstance(decl *TypeDecl, members []*Type, parts []Pattern, scope *patternScope) *Type {
	t := decl.Apply(c.freshTypes(len(decl.Params))...)
	for i, part := range parts {
		c.unify(Substitute(members[i], decl.Params, t.Args), c.rebuiltType(part, scope))
	}
	return t
}

// narrowAliases gives an alias the type of its pattern, as far as the code that
// is now typed does not care. Then the two are plainly the same value.
func (c *checker) narrowAliases() {
	var shown []*Type
	for _, v := range c.values {
		if c.aliases != nil && (v.Kind == Global || v.Arity > 0) {
			shown = generics(v.Type, -1, shown)
		}
	}
	var narrow func(own, matched *Type)
	narrow = func(own, matched *Type) {
		own, matched = own.Head(), matched.Head()
		switch {
		case own.Kind == VarKind:
			inScope := func(v *Type) bool { return v != own && v.level <= own.level }
			if own.level > 0 && !slices.Contains(shown, own) && all(generics(matched, -1, nil), inScope) {
				own.link = matched
			}
		case own.Kind == matched.Kind && own.Decl == matched.Decl && len(own.Args) == len(matched.Args):
			for i := range own.Args {
				narrow(own.Args[i], matched.Args[i])
			}
		}
	}
	for _, a := range c.aliases {
		narrow(a.own, a.matched)
	}
}
