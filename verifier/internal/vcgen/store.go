package vcgen

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/memory/check"
	"github.com/drover-ml/drover/verifier/internal/memory/place"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/theory"
)

// This file carries out writes, and the updates that the plan asks for.

func (x *Executor) write(s *core.Stmt, op *core.Write) {
	if f := core.SharedField(op.Part); f != nil {
		x.writeShared(s, op, f)
		return
	}
	whole, name, stored := x.value(op.Of), x.nameOf(op.Of), x.operand(op.Value)
	if op.Index != nil {
		x.store[op.Of] = x.writeElement(name, whole, x.index(whole, op.Index, s.Span), stored)
	} else {
		selector := theory.Only(whole.Sort).Selectors[op.Field]
		x.store[op.Of] = withField(whole, selector, x.named(partName(name, selector), stored))
	}
	x.update(x.plan.Updates(s))
	x.noteSharers(s, op.Of)
}

// noteSharers records the variables, other than those meant, that a statement has left partly unknown.
func (x *Executor) noteSharers(s *core.Stmt, meant ...*core.Var) {
	for _, u := range x.plan.Updates(s) {
		if name := x.nameOf(u.Target()); u.Forget != nil && name != "" && u.Target().Maps == nil && !slices.Contains(meant, u.Target()) {
			x.passed = &Passed{Span: s.Span, Shared: name, Earlier: x.passed}
		}
	}
}

func withField(whole *logic.Term, selector *logic.Symbol, part *logic.Term) *logic.Term {
	fields := logic.Fields(selector.Constructor, whole)
	fields[selector.Index] = part
	return logic.Apply(selector.Constructor, whole.Sort.Args, fields...)
}

// update carries out updates, and returns the variables that they change.
func (x *Executor) update(updates []check.Update) (changed []*core.Var) {
	for _, u := range updates {
		v := u.Target()
		if u.Forget != nil {
			x.store[v] = x.forgotten(x.value(v), u.Forget[0].Holder.Root.Shape, routesTo(u.Forget), x.nameOf(v))
		} else {
			x.store[v] = x.replaced(x.value(v), u.To.Path, x.follow(x.value(u.From.Root.Var), u.From.Path), x.nameOf(v))
		}
		if !slices.Contains(changed, v) {
			changed = append(changed, v)
		}
	}
	return changed
}

func (x *Executor) indexTerm(i place.Index) *logic.Term {
	if i.IsNumber {
		return logic.Number(i.Number)
	}
	return x.value(i.Var)
}

func selectorOf(whole *logic.Term, step place.Step) *logic.Symbol {
	return constructorOf(whole.Sort, step.Constructor).Selectors[step.Field]
}

func (x *Executor) follow(t *logic.Term, path []place.Step) *logic.Term {
	for _, step := range path {
		switch step.Kind {
		case place.Element:
			t = x.Indexed("get", t, x.indexTerm(step.Index))
		case place.Model:
			t = x.Models(t)[step.Field]
		case place.Key:
			t = logic.Select(t, x.indexTerm(step.Index))
		default:
			t = logic.Field(selectorOf(t, step), t)
		}
	}
	return t
}

// replaced returns t with leaf at the end of a path, if the path leads anywhere.
func (x *Executor) replaced(t *logic.Term, path []place.Step, leaf *logic.Term, name string) *logic.Term {
	if len(path) == 0 {
		return leaf
	}
	step, partsName := path[0], name
	if step.Kind == place.Field {
		partsName = partName(name, selectorOf(t, step))
	}
	part := x.replaced(x.follow(t, path[:1]), path[1:], leaf, partsName)
	switch step.Kind {
	case place.Element:
		return x.named(name, x.Library("Array", "update", t, x.indexTerm(step.Index), part))
	case place.Key:
		return logic.Store(t, x.indexTerm(step.Index), part)
	case place.Model:
		changed, models := x.constant(name, t.Sort), x.Models(t)
		models[step.Field] = part
		for i, model := range x.Models(changed) {
			x.assume("Frame", logic.Eq(model, models[i]), source.Span{})
		}
		return changed
	}
	selector := selectorOf(t, step)
	if made := logic.Is(selector.Constructor, t); made != logic.True {
		return x.named(name, logic.Ite(made, withField(t, selector, part), t))
	}
	return withField(t, selector, part)
}
