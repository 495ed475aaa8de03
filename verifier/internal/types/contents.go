package types

import "slices"

// Members returns the types of the fields, models and constructor arguments of
// t, or the elements of a tuple, or else its arguments.
func Members(t *Type) []*Type {
	t = t.Head()
	if t.Kind != NamedKind || len(t.Decl.Fields)+len(t.Decl.Constructors) == 0 {
		return t.Args
	}
	var members []*Type
	for _, f := range t.Decl.Fields {
		members = append(members, Substitute(f.Type, t.Decl.Params, t.Args))
	}
	for _, k := range t.Decl.Constructors {
		for _, arg := range k.Args {
			members = append(members, Substitute(arg, t.Decl.Params, t.Args))
		}
	}
	return members
}

// Holds reports whether a value of type t may hold one whose type satisfies
// wanted, or is one. It does not look inside functions, and it looks inside
// only the first instance of a declaration: wanted must not depend on a type's arguments.
func Holds(t *Type, wanted func(*Type) bool) bool {
	var seen []*TypeDecl
	var walk func(*Type) bool
	walk = func(t *Type) bool {
		switch t = t.Head(); {
		case wanted(t):
			return true
		case t.Kind == ArrowKind:
			return false
		case t.Kind == NamedKind && len(t.Decl.Fields)+len(t.Decl.Constructors) > 0 && !slices.Contains(seen, t.Decl):
			seen = append(seen, t.Decl)
			return slices.ContainsFunc(Members(t), walk)
		}
		return slices.ContainsFunc(t.Args, walk)
	}
	return walk(t)
}

// HasInvariant reports whether some type invariant constrains the data in a value of t.
func HasInvariant(t *Type) bool {
	return Holds(t, func(t *Type) bool { return t.Kind == NamedKind && t.Decl.Invariants != nil })
}

// IsMutable reports whether t itself is an array, an owned record with a mutable field
// or an ephemeral type, whatever it holds.
func IsMutable(t *Type) bool {
	t = t.Head()
	return t.Kind == NamedKind && (t.Decl.Builtin == Array || t.Decl.Ephemeral ||
		!t.Decl.Shared && slices.ContainsFunc(t.Decl.Fields, func(f *Field) bool { return f.Mutable }))
}

// Equal reports whether two types are the same.
func Equal(a, b *Type) bool {
	a, b = a.Head(), b.Head()
	return a == b || a.Kind == b.Kind && a.Kind != VarKind && a.Decl == b.Decl && slices.EqualFunc(a.Args, b.Args, Equal)
}

// Unit returns the name of the unit that declares the type, or is empty for the library.
func (d *TypeDecl) Unit() string {
	if d.program == nil || d.program.Unit == nil {
		return ""
	}
	return d.program.Name
}

// Origin says who answers for the type.
func (d *TypeDecl) Origin() Origin { return d.origin }
