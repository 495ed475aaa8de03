package translate

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/lower"
	"github.com/drover-ml/drover/verifier/internal/memory/check"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// In F (A) (B), ocamlc runs B first and ocamlopt may run A first. Goals are made
// for one order, so an application in which the order may matter is refused.

// operands holds what the sides of functor applications do when they are run.
type operands struct {
	summaries map[*types.Define]*check.Summary // of the constants of an item, if they were followed
	effects   map[*types.Operand]operandEffects
}

type operandEffects struct {
	globals    []*types.Value // its own
	reachesOut bool           // to other mutable data than those
	writes     bool
	isChecked  bool // some goal may rest on what it finds there
	isRefused  bool
}

func newOperands() operands {
	return operands{map[*types.Define]*check.Summary{}, map[*types.Operand]operandEffects{}}
}

// noteFollowed keeps the summary of an operand's constants.
func (o operands) noteFollowed(item types.Item, d *core.Definition, plan *check.Plan) {
	if code, ok := item.(*types.Define); ok && code.Operands != nil && len(d.Functions[0].Params) == 0 {
		o.summaries[code] = plan.Summary(d.Functions[0])
	}
}

// checkOrder adds the effects of a translated item to its operands, and refuses those that then conflict.
func (t *Translator) checkOrder(item *types.Define) {
	if item.Operands == nil || each(item.Bindings, lower.DefinesFunction) {
		return
	}
	t.addEffects(item.Operands, &item.ItemInfo, item.Bindings, t.operands.summaries[item])
}

// addEffects takes code without a summary to use and write any global.
func (t *Translator) addEffects(sides []*types.Operand, item *types.ItemInfo, bindings []*types.Binding, summary *check.Summary) {
	for _, operand := range sides {
		own, other := t.operands.effects[operand], t.operands.effects[operand.Other]
		isOutside := func(v *core.Var) bool { return !slices.Contains(own.globals, v) }
		reachesOut := summary == nil || slices.ContainsFunc(summary.Captures, isOutside)
		own.reachesOut = own.reachesOut || reachesOut
		own.writes = own.writes || summary == nil || summary.Writes != nil
		own.isChecked = own.isChecked || reachesOut && summary != nil && !t.omits(item)
		for _, b := range bindings {
			own.globals = append(own.globals, types.Variables(b.Pattern)...)
		}
		if !own.isRefused && own.conflictsWith(other) {
			own.isRefused = true
			t.report(source.Errorf(source.Unsupported, operand.Application,
				"OCaml may run the arguments of this functor in either order, and one may write what another uses\n"+
					"Hint: Name each of them first, with 'module'."), item.Span)
		}
		t.operands.effects[operand] = own
	}
}

func (e operandEffects) conflictsWith(other operandEffects) bool {
	return e.reachesOut && other.reachesOut && (e.writes || other.writes) && (e.isChecked || other.isChecked)
}
