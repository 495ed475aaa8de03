package types

import "slices"

// Two declarations may be one type to OCaml: F(A).t is the same at each application,
// and a functor's parameter may be given any type that fits. Each has maps of its
// own here, so a caller that is not seen could pass one shared record as both.

// noteArgument records that an application to a module has made some shared records.
// Only the innermost counts: its result may not depend on the arguments of those around it.
func noteArgument(records []*TypeDecl, argument *module) {
	if argument.given != nil {
		argument = argument.given
	}
	for _, record := range records {
		for _, f := range record.Fields {
			if f.Heap != nil && f.Heap.argument == nil {
				f.Heap.argument = argument
			}
		}
	}
}

// areApart reports whether two modules surely have different paths.
func areApart(a, b *module) bool {
	isKnown := func(m *module) bool { return m != nil && (m.library != "" || m.written.File != nil) }
	return isKnown(a) && isKnown(b) && (a.library != b.library || a.written != b.written)
}

// SameText reports whether two types come from one declaration, as those of a functor's applications do.
func SameText(a, b *TypeDecl) bool { return a.Span.File != nil && a.Span == b.Span }

// AreTwins reports whether two mutable fields of different shared records may be one field to OCaml.
func AreTwins(f, g *Field) bool {
	a, b := f.Decl, g.Decl
	switch {
	case a == b || f.Index != g.Index:
		return false
	case a.origin == Parameter || b.origin == Parameter:
		return mayBeGiven(a, b) || mayBeGiven(b, a)
	}
	return SameText(a, b) && !areApart(f.Heap.argument, g.Heap.argument)
}

// mayBeGiven reports whether a record of a functor's parameter may stand for another.
// No argument has a type that the functor's own body goes on to declare.
func mayBeGiven(param, other *TypeDecl) bool {
	isLater := other.origin == Here && other.program == param.program && other.age > param.age
	alike := func(f, g *Field) bool { return f.Name == g.Name && f.Mutable == g.Mutable }
	return param.origin == Parameter && !isLater && slices.EqualFunc(param.Fields, other.Fields, alike)
}
