// Package place is the vocabulary of the ownership rules: the shapes of data,
// the places within it, and the links that say which places may be the same
// object. docs/memory.md gives their meaning.
package place

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// A Shape is a type as the heap sees it. Equal types have the same Shape.
type Shape struct {
	Type  *types.Type
	Cell  bool     // a value of it can be written
	Steps []Step   // to its fields, components, constructor arguments or elements
	Held  []*Shape // what an abstract value holds, in no known place
	Keys  []*Shape // those of Held by which it is ordered or indexed

	args   []*Shape
	inner  []*Shape // all that lies strictly inside
	closed bool     // inner is known
}

// Shapes makes each shape once. The zero value is ready.
type Shapes struct {
	byType map[*types.Type]*Shape
	byHead map[head][]*Shape
}

type head struct {
	kind     types.Kind
	decl     *types.TypeDecl
	variable *types.Type
	first    *Shape
}

// maxInner bounds the different types that one value may hold.
const maxInner = 5000

// Of returns the shape of t.
func (all *Shapes) Of(t *types.Type) *Shape {
	s := all.interned(t)
	if s.closed {
		return s
	}
	var inner []*Shape
	for pending, seen := []*Shape{s}, map[*Shape]bool{}; len(pending) > 0; pending = pending[1:] {
		for _, part := range all.open(pending[0]) {
			if !seen[part] {
				seen[part], pending, inner = true, append(pending, part), append(inner, part)
			}
		}
		limitTypes(len(inner))
	}
	s.inner, s.closed = inner, true
	for _, part := range s.inner {
		all.Of(part.Type)
	}
	return s
}

// Arrows returns the function types that a value of type t may hold, and that those take or return.
func (all *Shapes) Arrows(t *types.Type) (arrows []*Shape) {
	for pending := []*types.Type{t}; len(pending) > 0; pending = pending[1:] {
		for _, part := range all.Of(pending[0]).All() {
			if core.IsFunction(part.Type) && !slices.Contains(arrows, part) {
				arrows, pending = append(arrows, part), append(pending, part.Type.Args...)
			}
		}
		limitTypes(len(arrows))
	}
	return arrows
}

func limitTypes(count int) {
	if count > maxInner {
		source.Refuse(source.Unsupported, source.Span{}, "A value here holds more than the limit of %d different types", maxInner)
	}
}

func (all *Shapes) interned(t *types.Type) *Shape {
	if known := all.byType[t]; known != nil {
		return known
	}
	if all.byType == nil {
		all.byType, all.byHead = map[*types.Type]*Shape{}, map[head][]*Shape{}
	}
	s := &Shape{Type: t.Head(), Cell: types.IsMutable(t)}
	key := head{kind: s.Type.Kind, decl: s.Type.Decl}
	s.args = all.internedAll(s.Type.Args)
	if s.IsVariable() {
		key.variable = s.Type
	} else if len(s.args) > 0 {
		key.first = s.args[0]
	}
	if i := slices.IndexFunc(all.byHead[key], func(other *Shape) bool { return slices.Equal(other.args, s.args) }); i >= 0 {
		s = all.byHead[key][i]
	} else {
		all.byHead[key] = append(all.byHead[key], s)
	}
	all.byType[t] = s
	return s
}

func (all *Shapes) internedAll(list []*types.Type) (shapes []*Shape) {
	for _, t := range list {
		shapes = append(shapes, all.interned(t))
	}
	return shapes
}

// open fills in what lies directly inside s, and returns it.
func (all *Shapes) open(s *Shape) []*Shape {
	if s.Steps == nil && s.Held == nil {
		all.describe(s)
	}
	parts := slices.Clone(s.Held)
	for _, step := range s.Steps {
		parts = append(parts, step.Shape)
	}
	return parts
}

func (all *Shapes) describe(s *Shape) {
	fields := func(k *types.Constructor) {
		for i, part := range core.PartTypes(s.Type, k) {
			step := Step{Constructor: k, Field: i, Shape: all.interned(part)}
			if f := core.FieldOf(s.Type, i); f != nil {
				step.Slot, step.Ghost = f.Mutable && f.Heap == nil, f.Ghost
			}
			s.Steps = append(s.Steps, step)
		}
	}
	switch t := s.Type; {
	case t.Kind == types.VarKind || t.Kind == types.ArrowKind || t.Is(types.Format):
	case t.Is(types.Array):
		s.Steps = []Step{{Kind: Element, Shape: s.args[0], Slot: true}}
	case t.Kind == types.TupleKind || t.Decl.Fields != nil:
		fields(nil)
	case t.Decl.Constructors != nil:
		for _, k := range t.Decl.Constructors {
			fields(k)
		}
	default:
		s.Keys = all.internedAll(t.Decl.Keeps)
		s.Held = slices.Concat(s.args, s.Keys)
		for _, m := range t.Decl.Models {
			if view := types.Substitute(m.Type, t.Decl.Params, t.Args).Head(); core.IsFunction(view) {
				s.Keys = append(s.Keys, all.interned(view.Args[0]))
			}
		}
	}
}

// IsVariable reports whether s is a type variable, which may stand for any shape.
func (s *Shape) IsVariable() bool { return s.Type.Kind == types.VarKind }

// Any reports whether wanted holds of s or of a shape inside it.
func (s *Shape) Any(wanted func(*Shape) bool) bool {
	return wanted(s) || slices.ContainsFunc(s.inner, wanted)
}

// All returns s and the shapes inside it.
func (s *Shape) All() []*Shape {
	if s.Recursive() {
		return s.inner
	}
	return append([]*Shape{s}, s.inner...)
}

// Reaches reports whether a value of shape s may be or hold one of shape part.
func (s *Shape) Reaches(part *Shape) bool { return s == part || slices.Contains(s.inner, part) }

// Recursive reports whether a value of shape s may hold another.
func (s *Shape) Recursive() bool { return slices.Contains(s.inner, s) }

// Mutable reports whether a value of shape s may be or hold a cell.
func (s *Shape) Mutable() bool { return s.Any(func(part *Shape) bool { return part.Cell }) }

// Step returns the step to the nth argument of k or, if k is nil, to the nth field.
func (s *Shape) Step(k *types.Constructor, n int) Step {
	return s.Steps[n+slices.IndexFunc(s.Steps, func(step Step) bool { return step.Constructor == k })]
}

// Slots returns the steps to what can be overwritten in a value of shape s itself.
func (s *Shape) Slots() []Step {
	if s.Cell && s.Steps == nil {
		return []Step{{Kind: Inside, Shape: s, Slot: true}}
	}
	return slices.DeleteFunc(slices.Clone(s.Steps), func(step Step) bool { return !step.Slot })
}

func (s *Shape) String() string { return s.Type.String() }
