package audit

import (
	"fmt"
	"slices"

	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/interp"
	"github.com/drover-ml/drover/verifier/internal/memory/place"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// This file reads places on a real heap. It uses none of the operations of package place, which it tests.

// A path is one way to an object, with what that held at the time.
type path struct {
	root   place.Root
	steps  []place.Step // every index is a number
	object *interp.Data
	fields []interp.Value
}

func (p path) shapeAt(n int) *place.Shape {
	if n == 0 {
		return p.root.Shape
	}
	return p.steps[n-1].Shape
}

func (p path) String() string {
	text := p.root.Var.Name
	if p.root.Phase == place.Entry {
		text = "(old " + text + ")"
	}
	for _, s := range p.steps {
		text += fmt.Sprint(".", int64(s.Field)+s.Index.Number)
	}
	return text
}

// maxPaths bounds a walk, as a small heap may have exponentially many.
const maxPaths = 2000

// A walk collects the paths to objects.
type walk struct {
	shapes    *place.Shapes
	immutable []*place.Shape
	paths     []path
	steps     int
}

func (w *walk) isObject(s *place.Shape) bool {
	return s.Cell || s.IsVariable() && !slices.Contains(w.immutable, s)
}

func (w *walk) visit(p path, v interp.Value) {
	d, ok := v.(*interp.Data)
	shape := p.shapeAt(len(p.steps))
	if f, isFunction := v.(*interp.Function); isFunction && len(p.steps) > 0 && p.steps[len(p.steps)-1].Kind == place.Model {
		w.visitTable(p, f)
	}
	w.steps++
	if !ok || d.IsShared() || !shape.Any(w.isObject) || w.steps > 10*maxPaths || len(w.paths) > maxPaths {
		return
	}
	if w.isObject(shape) && holdsCell(d, 20) {
		w.paths = append(w.paths, path{p.root, p.steps, d, slices.Clone(d.Fields)})
	}
	for i, field := range d.Fields {
		if _, isNumber := field.(int64); isNumber {
			continue
		}
		if step, ok := stepTo(w.shapes, shape, d, i); ok {
			w.visit(path{root: p.root, steps: append(slices.Clip(p.steps), step)}, field)
		}
	}
}

// visitTable follows the small keys of a model that is a map from integers.
func (w *walk) visitTable(p path, view *interp.Function) {
	t := p.shapeAt(len(p.steps)).Type
	if !t.Args[0].Is(types.Int) || !w.shapes.Of(t.Args[1]).Any(w.isObject) {
		return
	}
	for key := range int64(3) {
		step := place.Step{Kind: place.Key, Index: place.Index{Number: key, IsNumber: true}, Shape: w.shapes.Of(t.Args[1])}
		w.visit(path{root: p.root, steps: append(slices.Clip(p.steps), step)}, view.Call([]interp.Value{key}, source.Span{}))
	}
}

// holdsCell looks to a given depth for something that can be written.
func holdsCell(d *interp.Data, depth int) bool {
	if d.Array && len(d.Fields) > 0 || d.Decl != nil && types.IsMutable(d.Decl.Apply(d.Decl.Params...)) {
		return true
	}
	return depth > 0 && !d.IsShared() && slices.ContainsFunc(d.Fields, func(v interp.Value) bool {
		part, ok := v.(*interp.Data)
		return ok && holdsCell(part, depth-1)
	})
}

// stepTo returns the step to the ith part of d, unless its shape hides that.
func stepTo(shapes *place.Shapes, shape *place.Shape, d *interp.Data, i int) (place.Step, bool) {
	t := shape.Type
	switch {
	case t.Is(types.Array) || t.Is(types.Sequence):
		return place.Step{Kind: place.Element, Index: place.Index{Number: int64(i), IsNumber: true}, Shape: shapes.Of(t.Args[0])}, true
	case shape.Steps != nil && d.Constructor != nil:
		return shape.Step(t.Decl.Constructors[d.Constructor.Index], i), true
	case shape.Steps != nil && i < len(shape.Steps):
		return shape.Steps[i], true
	case t.Decl != nil && t.Decl == d.Decl && t.Decl.Fields == nil:
		return place.Step{Kind: place.Model, Field: i, Shape: shapes.Of(types.Substitute(t.Decl.Models[i].Type, t.Decl.Params, t.Args))}, true
	}
	return place.Step{}, false
}

// A valuation gives the variables of a call their values, or nil.
type valuation func(*core.Var) interp.Value

// index returns nil for any index.
func (value valuation) index(i place.Index) interp.Value {
	switch {
	case i.IsNumber:
		return i.Number
	case i.Var != nil:
		return value(i.Var)
	}
	return nil
}

func (value valuation) mayBeEqual(i, j place.Index) bool {
	a, isNumber := value.index(i).(int64)
	b, alsoNumber := value.index(j).(int64)
	return !isNumber || !alsoNumber || a == b
}

func (value valuation) takes(step, actual place.Step) bool {
	return step.Kind == place.Inside ||
		step.Kind == actual.Kind && step.Constructor == actual.Constructor && step.Field == actual.Field && value.mayBeEqual(step.Index, actual.Index)
}

// has reports whether the first n steps of p are a path of where.
func (value valuation) has(where place.Place, p path, n int) bool {
	if where.Root != p.root || len(where.Path) > n || !slices.EqualFunc(where.Path, p.steps[:len(where.Path)], value.takes) {
		return false
	}
	return where.Within == p.shapeAt(n) || where.Within == nil && len(where.Path) == n
}

// allows reports whether a link allows two paths, or two that they continue in the same way.
func (value valuation) allows(links place.Links, p, q path) bool {
	for i, j := len(p.steps), len(q.steps); ; i, j = i-1, j-1 {
		for _, l := range links {
			joins := value.has(l.A, p, i) && value.has(l.B, q, j) || value.has(l.B, p, i) && value.has(l.A, q, j)
			if joins && value.mayBeEqual(l.If[0], l.If[1]) {
				return true
			}
		}
		if i == 0 || j == 0 || !value.takes(p.steps[i-1], q.steps[j-1]) {
			return false
		}
	}
}

// uncovered yields the pairs of paths to one object that no link allows.
func (value valuation) uncovered(links place.Links, paths []path) func(func(p, q path) bool) {
	return func(yield func(p, q path) bool) {
		earlier := make(map[*interp.Data][]path, len(paths))
		for _, p := range paths {
			for _, q := range earlier[p.object] {
				bothOld := p.root.Phase == place.Entry && q.root.Phase == place.Entry
				if !bothOld && !value.allows(links, p, q) && !yield(p, q) {
					return
				}
			}
			earlier[p.object] = append(earlier[p.object], p)
		}
	}
}

// follow returns what lies at a definite place, or nil if it leads nowhere.
func (value valuation) follow(p place.Place) (v interp.Value, known bool) {
	v = value(p.Root.Var)
	for _, step := range p.Path {
		d, isData := v.(*interp.Data)
		n, isNumber := value.index(step.Index).(int64)
		switch {
		case !isData || step.Kind == place.Element && !isNumber || step.Kind == place.Model && (d.Decl == nil || d.Decl.Fields != nil):
			return nil, false
		case step.Kind != place.Element:
			n = int64(step.Field)
		}
		if n < 0 || n >= int64(len(d.Fields)) || step.Constructor != nil && step.Constructor.Index != d.Constructor.Index {
			return nil, true
		}
		v = d.Fields[n]
	}
	return v, v != nil
}

// changes yields a path to each slot that no longer holds what it did.
func changes(shapes *place.Shapes, paths []path) func(func(path) bool) {
	return func(yield func(path) bool) {
		for _, p := range paths {
			for i, was := range p.fields {
				if was == p.object.Fields[i] {
					continue
				}
				step, _ := stepTo(shapes, p.shapeAt(len(p.steps)), p.object, i)
				if !yield(path{root: p.root, steps: append(slices.Clip(p.steps), step), object: p.object}) {
					return
				}
			}
		}
	}
}

// isSlot reports whether the first n steps of p end in the slot.
func (value valuation) isSlot(slot place.Slot, p path, n int) bool {
	return n > 0 && value.has(slot.Holder, p, n-1) && value.takes(slot.Step, p.steps[n-1])
}
