package translate

import (
	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/lower"
	"github.com/drover-ml/drover/verifier/internal/memory/check"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// This file has the values that a signature declares, or shows of a module.

func (t *Translator) declare(item *types.Declare) {
	v := item.Value
	if item.Origin != types.Library && v.Primitive == "" && (v.IsUsable() || item.Origin != types.Interface) {
		t.assumed(&item.ItemInfo, "trusted", v.Qualified, v.Span)
	}
	switch {
	case v.Primitive != "":
	case v.Arity > 0:
		t.introduce(v).Standing = t.Next()
		if v.Lemma || v.InLogic && item.Origin != types.Library {
			t.Refused[v] = !t.step(item, subjectsOf(v), func(x *executor) { t.complete(x, []*types.Value{v}) })
		}
	default:
		t.Refused[v] = !t.step(item, subjectsOf(v), func(x *executor) { x.DeclareConstant(v) })
		t.heap.AddGlobals([]*types.Value{v}, nil)
	}
}

func (t *Translator) refine(item *types.Refinement) {
	v, impl := item.Value, item.Value.Impl
	f := t.introduce(v)
	f.IsAlias = v.Meaning == nil && !item.Argument && v.Inside == nil && (item.Inherited || v.Contract == nil) || v.Arity == 0
	switch {
	case f.IsAlias:
		f.Denotes, t.known.Same[v] = impl, impl
	case v.Meaning != nil:
		f.Denotes = v.Meaning
	case v.InLogic || impl.Value.InLogic && impl.Value.Arity == v.Arity:
		f.Denotes = impl
	}
	t.Conjuring[v], t.unrunnable[v] = t.Conjuring[impl.Value], t.unrunnable[impl.Value]
	ok := t.step(item, []subject{{v.Qualified, item.Site}}, func(x *executor) {
		if !f.IsAlias {
			t.refineFunction(x, item)
		} else if v.Arity == 0 && v.Contract != nil && !item.Inherited {
			x.RefineConstant(t.checked(item, check.Options{}, func(o lower.Options) *core.Definition {
				return lower.ConstantRefinement(o, v, item.Site)
			}))
		}
	})
	if !ok && !f.IsAlias {
		t.giveUp(v)
		t.Refused[v] = false
	}
}

// refineFunction verifies a call of the implementation. Without a contract, its body is all there is to go by.
func (t *Translator) refineFunction(x *executor, item *types.Refinement) {
	v, impl := item.Value, item.Value.Impl.Value
	for t.known.Same[impl] != nil {
		impl = t.known.Same[impl].Value
	}
	var code *types.Fun
	if b := t.bodies[impl]; b != nil && b.followed && !b.recursive && impl.Contract == nil && !impl.InLogic && !impl.Trusted {
		code = b.Fun
	}
	if outside := v.Contract; v.Inside != nil {
		v.Contract = v.Inside
		defer func() {
			v.Contract = outside
			if t.summaries[v] != nil {
				t.summaries[v] = t.summaries[v].Hiding(v.Inside.Private)
			}
		}()
	}
	d, plan := t.checked(item, check.Options{Framed: item.Argument}, func(o lower.Options) *core.Definition {
		return lower.Refinement(o, v, code, item.Site)
	})
	if v.Inside != nil {
		plan.Summary(d.Functions[0]).Confine(v.Inside.Owner, v)
	}
	t.record(d, plan)
	x.Refine(d, plan)
	t.complete(x, []*types.Value{v})
}
