package translate

import (
	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/lower"
	"github.com/drover-ml/drover/verifier/internal/memory/check"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

func (t *Translator) defineConstants(item *types.Define, bindings []*types.Binding) {
	var vars []*types.Value
	for _, b := range bindings {
		vars = append(vars, types.Variables(b.Pattern)...)
	}
	subjects := subjectsOf(vars...)
	if subjects == nil {
		subjects = []subject{{item.Prefix + "_", bindings[0].Pattern.Pos()}}
	}
	lowering := func(o lower.Options) *core.Definition { return lower.Constants(o, bindings, subjects[0].span) }
	if t.omits(&item.ItemInfo) {
		t.omitConstants(item, vars, lowering)
		return
	}
	ok := t.step(item, subjects, func(x *executor) {
		if len(vars) > 0 && each(vars, isTrusted) {
			t.trustConstants(x, item, vars, lowering)
			return
		}
		t.noteRunnable(item)
		forbidPolymorphicState(bindings)
		d, plan := t.checked(item, check.Options{}, lowering)
		x.Constants(d, plan, bindings)
		t.addConstants(d, plan)
	})
	if !ok {
		t.module.Unsettle()
		for _, v := range vars {
			t.Refused[v] = true
		}
	}
}

func (t *Translator) addConstants(d *core.Definition, plan *check.Plan) {
	f := d.Functions[0]
	t.heap.AddGlobals(f.Results, plan)
	for _, v := range f.Results {
		t.summaries[v] = plan.Summary(f)
	}
}

// trustConstants takes constants at their contracts, and at the sharing of their code if that can be followed.
func (t *Translator) trustConstants(x *executor, item *types.Define, vars []*types.Value, lowering func(lower.Options) *core.Definition) {
	if item.Opaque {
		forbidPolymorphicCells(vars)
	}
	t.module.Unsettle()
	t.shareUnchecked(item, vars, lowering)
	for _, v := range vars {
		t.assumed(&item.ItemInfo, "trusted", v.Qualified, v.Span)
		x.DeclareConstant(v)
	}
	if v := vars[0]; len(vars) == 1 && len(item.Bindings) == 1 && t.keepsStateToItself(v, item.Bindings[0].Expr) {
		t.known.Stateful[v], t.Stateful[v] = true, true
	}
}

// shareUnchecked records what constants that get no goals may share.
func (t *Translator) shareUnchecked(item *types.Define, vars []*types.Value, lowering func(lower.Options) *core.Definition) {
	var refusal *source.Diagnostic
	if !item.Opaque && !item.Refused {
		refusal = source.Attempt(func() { t.addConstants(t.checked(item, check.Options{Trusted: true}, lowering)) })
		if refusal == nil {
			return
		}
	}
	var reached []*types.Value
	for _, b := range item.Bindings {
		reached = append(reached, t.reachedGlobals(b.Expr)...)
	}
	t.heap.AddUnknownGlobals(vars, reached)
	for _, v := range vars {
		if v.Trusted && check.BreaksFunctionValue(refusal) {
			t.noteImpure(v, reached)
		}
	}
}

// forbidPolymorphicState refuses a constant that would be one cell under several
// sorts. Each use of a polymorphic one is taken for a new value.
func forbidPolymorphicState(bindings []*types.Binding) {
	for _, b := range bindings {
		holdsCell := false
		types.Walk(b.Expr, func(e types.Expr) {
			switch e := e.(type) {
			case *types.ArrayLiteral:
				holdsCell = holdsCell || len(e.Elems) > 0
			case *types.Record:
				holdsCell = holdsCell || types.IsMutable(e.Type) || types.IsShared(e.Type)
			case *types.Use:
				holdsCell = holdsCell || core.IsState(e.Value)
			case *types.Apply, *types.Ghost, *types.Pure:
				holdsCell = holdsCell || core.HoldsMutable(e.TypeOf())
			}
		})
		if holdsCell {
			forbidPolymorphicCells(types.Variables(b.Pattern))
		}
	}
}

func forbidPolymorphicCells(vars []*types.Value) {
	for _, v := range vars {
		if len(v.TypeParams) > 0 && (core.HoldsMutable(v.Type) || core.HoldsShared(v.Type)) {
			source.NotSupported(v.Span, "a polymorphic value that holds mutable data")
		}
	}
}
