package vcgen

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/memory/place"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/theory"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// This file says what stays the same in a value when some of its slots are forgotten.

// A route is what remains of the way to a slot: some steps, then any way to a
// holder unless the steps were exact, and last the slot. With no holder, it has arrived.
type route struct {
	steps  []place.Step
	exact  bool
	holder *place.Shape
	slot   place.Step
}

type routes []route

func routesTo(slots []place.Slot) (list routes) {
	for _, s := range slots {
		list = append(list, route{s.Holder.Path, s.Holder.Within == nil, s.Holder.Shape(), s.Step})
	}
	return list
}

// whole reports whether all of a value of the given shape is forgotten.
func (rs routes) whole(shape *place.Shape) bool {
	return slices.ContainsFunc(rs, func(r route) bool {
		return r.holder == nil || len(r.steps) == 0 && r.holder == shape && r.slot.Kind == place.Inside
	})
}

// keepsCell reports whether a value that is wholly forgotten is still the same cell, with other contents.
func (rs routes) keepsCell(shape *place.Shape) bool {
	return rs.whole(shape) && !slices.ContainsFunc(rs, func(r route) bool { return r.holder == nil })
}

// under returns the routes that go on from a value of the given shape by a step, at any index.
func (rs routes) under(shape *place.Shape, step place.Step) (rest routes) {
	for _, r := range rs {
		if len(r.steps) > 0 {
			if r.steps[0].Meets(step) {
				rest = append(rest, route{r.steps[1:], r.exact, r.holder, r.slot})
			}
			continue
		}
		if r.holder == shape && r.slot.Meets(step) {
			rest = append(rest, route{})
		}
		if !r.exact && step.Shape.Reaches(r.holder) {
			rest = append(rest, r)
		}
	}
	return rest
}

// endless reports whether following the routes through a value of the given shape may go round for ever.
func (rs routes) endless(shape *place.Shape) bool {
	return shape.Recursive() && slices.ContainsFunc(rs, func(r route) bool { return len(r.steps) == 0 && !r.exact })
}

// anywhere returns the routes to the same slots in any holder that a value of the given shape has.
func (rs routes) anywhere(shape *place.Shape) (vague routes) {
	for _, r := range rs {
		if shape.Reaches(r.holder) {
			vague = append(vague, route{holder: r.holder, slot: r.slot})
		}
	}
	return vague
}

// forgotten returns a value that is like t off the routes.
func (x *Executor) forgotten(t *logic.Term, shape *place.Shape, rs routes, name string) *logic.Term {
	if len(rs) == 0 {
		return t
	}
	if len(t.Sort.Decl.Constructors) == 1 && !rs.whole(shape) && !rs.endless(shape) {
		k := theory.Only(t.Sort)
		fields := logic.Fields(k, t)
		for i, step := range shape.Steps {
			fields[i] = x.forgottenPart(fields[i], step.Shape, rs.under(shape, step), partName(name, k.Selectors[i]))
		}
		return logic.Apply(k, t.Sort.Args, fields...)
	}
	changed := x.constant(name, t.Sort)
	x.assume("Frame", x.frame(t, changed, shape, rs, nil), source.Span{})
	return changed
}

func (x *Executor) forgottenPart(t *logic.Term, shape *place.Shape, rs routes, name string) *logic.Term {
	if rs.whole(shape) && !rs.keepsCell(shape) {
		return x.constant(name, t.Sort)
	}
	return x.forgotten(t, shape, rs, name)
}

// frame returns the formula that after is like before off the routes. It says
// nothing of the lists in open, whose elements are being described.
func (x *Executor) frame(before, after *logic.Term, shape *place.Shape, rs routes, open []*place.Shape) *logic.Term {
	x.Spend(source.Span{})
	switch {
	case len(rs) == 0:
		return logic.Eq(after, before)
	case rs.keepsCell(shape):
		return x.fixedModels(before, after, shape)
	case rs.whole(shape) || slices.Contains(open, shape):
		return logic.True
	case shape.Type.Is(types.List) && rs.endless(shape):
		elem := shape.Steps[0].Shape
		return x.elementwise(before, after, "List", "nth", elem, rs.anywhere(elem), append(open, shape))
	case shape.Type.Is(types.Array):
		return x.elementwise(before, after, "Array", "get", shape.Steps[0].Shape, rs.under(shape, shape.Steps[0]), append(open, shape))
	case shape.Steps == nil:
		return x.modelwise(before, after, shape, rs, append(open, shape))
	case rs.endless(shape):
		return logic.True
	}
	var cases []*logic.Term
	steps := shape.Steps
	for _, k := range before.Sort.Decl.Constructors {
		kept := []*logic.Term{logic.Is(k, after)}
		for i, selector := range k.Selectors {
			kept = append(kept, x.frame(logic.Field(selector, before), logic.Field(selector, after), steps[i].Shape, rs.under(shape, steps[i]), open))
		}
		cases, steps = append(cases, logic.Implies(logic.Is(k, before), logic.And(kept...))), steps[len(k.Selectors):]
	}
	return logic.And(cases...)
}

func (x *Executor) elementwise(before, after *logic.Term, home, get string, elem *place.Shape, rs routes, open []*place.Shape) *logic.Term {
	i, length := logic.NewVar("i", logic.Int), x.Library(home, "length", before)
	now := x.Library(home, get, after, i.Term)
	kept := x.frame(x.Library(home, get, before, i.Term), now, elem, rs, open)
	inBounds := logic.And(logic.Le(logic.Number(0), i.Term), logic.Lt(i.Term, length))
	return logic.And(logic.Eq(x.Library(home, "length", after), length),
		logic.Forall([]*logic.Var{i}, logic.Implies(inBounds, kept), []*logic.Term{now}))
}

// fixedModels is the frame of a cell of the library that is written: the models that are not mutable stay.
func (x *Executor) fixedModels(before, after *logic.Term, shape *place.Shape) *logic.Term {
	decl := shape.Type.Decl
	if decl == nil || decl.Origin() != types.Library {
		return logic.True
	}
	var kept []*logic.Term
	for _, model := range decl.Models {
		if !model.Mutable {
			kept = append(kept, logic.Eq(x.Member(after, model), x.Member(before, model)))
		}
	}
	return logic.And(kept...)
}

// modelwise is the frame of a library container whose elements are written. Its
// models only list them, which is not known of a user's abstract type.
func (x *Executor) modelwise(before, after *logic.Term, shape *place.Shape, rs routes, open []*place.Shape) *logic.Term {
	decl := shape.Type.Decl
	if decl == nil || decl.Origin() != types.Library {
		return logic.True
	}
	var kept []*logic.Term
	was := x.Models(before)
	for i, now := range x.Models(after) {
		typ, keys := types.Substitute(decl.Models[i].Type, decl.Params, shape.Type.Args).Head(), []*logic.Var(nil)
		if typ.Kind == types.ArrowKind {
			keys = []*logic.Var{logic.NewVar("k", now.Sort.Args[0])}
			typ, was[i], now = typ.Args[1], logic.Select(was[i], keys[0].Term), logic.Select(now, keys[0].Term)
		}
		listed := x.generator.Heap.Of(typ)
		kept = append(kept, logic.Forall(keys, x.frame(was[i], now, listed, rs.anywhere(listed), open), []*logic.Term{now}))
	}
	return logic.And(kept...)
}
