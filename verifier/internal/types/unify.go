package types

import (
	"math"
	"slices"

	"github.com/drover-ml/drover/verifier/internal/source"
)

// monomorphic is the level of a value whose type has no generic variable.
const monomorphic = math.MaxInt32

// MaxTypeSize bounds the nodes of a type, written out in full.
const MaxTypeSize = 10_000

func (c *checker) fresh() *Type {
	source.Stop(c.Context)
	c.age++
	return &Type{level: c.level, age: c.age}
}

func (c *checker) freshTypes(n int) []*Type {
	list := make([]*Type, n)
	for i := range list {
		list[i] = c.fresh()
	}
	return list
}

// head looks through solved variables and abbreviations and, in
// specifications, through signatures.
func (c *checker) head(t *Type) *Type {
	if c.transparent {
		return t.Head()
	}
	return t.expand()
}

func (t *Type) expand() *Type {
	for t = t.resolve(); t.Kind == NamedKind && t.Decl.manifest != nil; {
		t = Substitute(t.Decl.manifest, t.Decl.Params, t.Args).resolve()
	}
	return t
}

func (t *Type) isUnknown() bool { return t.Kind == NamedKind && t.Decl.Builtin == Unknown }

func (c *checker) unify(a, b *Type) bool {
	source.Stop(c.Context)
	if a, b = a.resolve(), b.resolve(); a == b {
		return true
	}
	flexible := func(t *Type) bool { return t.Kind == VarKind && !t.rigid }
	switch {
	case flexible(a) && (!flexible(b) || a.age > b.age):
		return c.bind(a, b)
	case flexible(b):
		return c.bind(b, a)
	}
	x, y := c.head(a), c.head(b)
	switch {
	case x != a || y != b:
		return c.unify(x, y)
	case a.isUnknown() || b.isUnknown():
		c.approximate = true
		return true
	case a.Kind != b.Kind || a.Kind == VarKind || a.Decl != b.Decl || len(a.Args) != len(b.Args) || a.label != b.label && !c.transparent:
		return false
	}
	for i := range a.Args {
		if !c.unify(a.Args[i], b.Args[i]) {
			return false
		}
	}
	return true
}

func (c *checker) bind(v, t *Type) bool {
	budget := MaxTypeSize
	if c.occurs(v, t, &budget) {
		return t.Head() == v // type 'a id = 'a
	}
	switch {
	case v.weak && (c.transparent || v.unshared):
		c.bySpecs.add(t)
	case v.unshared && !c.transparent:
		c.bySharing.add(t)
	}
	c.disturbed = min(c.disturbed, v.age)
	if v.link = t; t.Kind == VarKind && t.Name == "" {
		t.Name = v.Name
	}
	return true
}

// occurs also lowers the variables of t to the level of v.
func (c *checker) occurs(v, t *Type, budget *int) bool {
	if *budget--; *budget < 0 {
		c.tooLarge()
	}
	if t = t.resolve(); t.Kind == VarKind && t.level > v.level {
		t.level, c.disturbed = v.level, min(c.disturbed, t.age)
	}
	if t.Kind == VarKind && v.weak {
		t.weak = true
	}
	if t.Kind == VarKind && v.guessed {
		t.guessed = true
	}
	return t == v || slices.ContainsFunc(t.Args, func(arg *Type) bool { return c.occurs(v, arg, budget) })
}

func (c *checker) tooLarge() {
	c.stop(source.Errorf(source.Limit, c.span, "A type here is larger than the limit of %d parts", MaxTypeSize))
}

// measure refuses a type that is too large once its abbreviations are written out.
func (c *checker) measure(t *Type) {
	budget := MaxTypeSize
	var walk func(*Type)
	walk = func(t *Type) {
		if budget--; budget < 0 {
			c.tooLarge()
		}
		for _, arg := range t.Head().Args {
			walk(arg)
		}
	}
	walk(t)
}

// generics appends to list the variables of t that lie above level.
func generics(t *Type, level int, list []*Type) []*Type {
	if level == monomorphic {
		return list
	}
	if t = t.resolve(); t.Kind == VarKind && t.level > level && !slices.Contains(list, t) {
		return append(list, t)
	}
	for _, arg := range t.Args {
		list = generics(arg, level, list)
	}
	return list
}

// instance returns t with new variables for the generic ones, and those variables.
func (c *checker) instance(t *Type, level int) (*Type, []*Type) {
	params := generics(t, level, nil)
	args := c.freshTypes(len(params))
	for i, param := range params {
		args[i].guessed = param.guessed
	}
	return Substitute(t, params, args), args
}

// restrict keeps the variables of t from being generalised. With relaxed, it
// spares those that only describe immutable contents, as OCaml does.
func (c *checker) restrict(t *Type, level int, relaxed bool) {
	t = t.Head()
	if t.Kind == VarKind {
		t.level = min(t.level, level)
	}
	for i, arg := range t.Args {
		covariant := t.Kind == TupleKind || t.Kind == ArrowKind && i == 1 || t.Kind == NamedKind && c.isCovariant(t.Decl, nil)
		c.restrict(arg, level, relaxed && covariant)
	}
}

func (c *checker) isCovariant(d *TypeDecl, assumed []*TypeDecl) bool {
	source.Stop(c.Context)
	if slices.Contains(assumed, d) {
		return true
	}
	var covariant func(*Type) bool
	covariant = func(t *Type) bool {
		t = t.Head()
		switch {
		case len(generics(t, 0, nil)) == 0:
			return true
		case t.Kind == ArrowKind:
			return len(generics(t.Args[0], 0, nil)) == 0 && covariant(t.Args[1])
		case t.Kind == NamedKind && !c.isCovariant(t.Decl, append(assumed, d)):
			return false
		}
		return all(t.Args, covariant)
	}
	if len(d.Constructors)+len(d.Fields) == 0 {
		return d.Builtin == Sequence || len(d.Models) > 0 && !d.Ephemeral
	}
	return all(d.Constructors, func(k *Constructor) bool { return all(k.Args, covariant) }) &&
		all(d.Fields, func(f *Field) bool { return !f.Mutable && covariant(f.Type) })
}

func all[T any](list []T, holds func(T) bool) bool {
	return !slices.ContainsFunc(list, func(x T) bool { return !holds(x) })
}

// expect unifies the type of an expression with the one that its place wants.
func (c *checker) expect(span source.Span, got, want *Type) {
	if c.span = span; !c.unify(got, want) {
		names := &typeNames{}
		c.fail(span, "This expression has type %s but an expression was expected of type %s", names.show(got), names.show(want))
	}
}
