package core

import "github.com/drover-ml/drover/verifier/internal/types"

// A shared record is an immutable reference. Each of its mutable fields is a map
// in a global of its own, which the statements on that field read and write.

// SharedField returns the field that a part is, if it is a mutable one of a shared record.
func SharedField(p Part) *types.Field {
	if f := FieldOf(p.Of.Type, p.Field); p.Index == nil && f != nil && f.Heap != nil {
		return f
	}
	return nil
}

// Heaps returns the globals of shared fields that a statement itself reads and writes.
func Heaps(s *Stmt) (read, written []*Var) {
	switch op := s.Op.(type) {
	case *Read:
		if f := SharedField(op.Part); f != nil {
			read = append(read, f.Heap)
		}
	case *Write:
		if f := SharedField(op.Part); f != nil {
			written = append(written, f.Heap, f.Overwrites)
		}
	case *Make:
		for i := range op.Args {
			if f := SharedField(Part{Of: s.Vars[0], Field: i}); f != nil {
				written = append(written, f.Heap)
			}
		}
	}
	return read, written
}

// Heaps returns the globals of the shared fields that a test reads.
func (t *Test) Heaps() (read []*Var) {
	for i, part := range t.Parts {
		if f := SharedField(Part{Of: t.Of, Field: i}); part != nil && f != nil {
			read = append(read, f.Heap)
		}
	}
	return read
}

// HoldsShared reports whether a value of type t may be or hold a shared record.
func HoldsShared(t *types.Type) bool { return types.Holds(t, types.IsShared) }

// HasIdentity reports whether == tells all that the logic's equality does at type
// t: its values are shared records, inline or not, or constructors without arguments.
func HasIdentity(t *types.Type) bool {
	t = t.Head()
	if t.Kind != types.NamedKind || t.Decl.Constructors == nil {
		return types.IsShared(t)
	}
	found := false
	for _, k := range t.Decl.Constructors {
		isInline := len(k.Args) == 1 && types.IsShared(k.Args[0]) && k.Args[0].Head().Decl.IsInline()
		if len(k.Args) > 0 && !isInline {
			return false
		}
		found = found || isInline
	}
	return found
}
