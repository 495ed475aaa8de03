package translate

import (
	"slices"
	"strings"
	"sync"

	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/infer"
	"github.com/drover-ml/drover/verifier/internal/lower"
	"github.com/drover-ml/drover/verifier/internal/memory/check"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
	"github.com/drover-ml/drover/verifier/internal/vcgen"
)

// This file tries an item again, with what its author left out, if some of its
// goals are not quickly proved. What counts is only the goals of the last try.

func (t *Translator) judged(goals []*vcgen.Goal) (list []infer.Goal) {
	for _, g := range goals {
		list = append(list, infer.Goal{Clause: g.Clause, IsTermination: g.Kind == vcgen.Termination, IsBounds: g.Kind == vcgen.Bounds, Holds: sync.OnceValue(func() bool { return t.Glance(g.Task) })})
	}
	return list
}

// trial returns the setting for guesses about the goals that generate makes.
func (t *Translator) trial(item types.Item, name string, generate func(*vcgen.Executor)) *infer.Trial {
	return &infer.Trial{World: t.World, Load: func(p *types.Program) { t.Translate(p) }, Goals: func() ([]infer.Goal, bool) {
		x := t.generator.Executor(t.module, item, name)
		x.IsRun = t.isRun(item)
		t.isGuessing = true
		defer func() { t.isGuessing = false }()
		refusal := source.Attempt(func() { generate(x) })
		return t.judged(x.Goals), refusal == nil
	}}
}

// helpersOf returns the functions without a contract that an item calls in its own module, directly or not.
func (t *Translator) helpersOf(item *types.Define) (helpers []*types.Value) {
	var visit func(types.Expr)
	visit = func(code types.Expr) {
		for _, v := range usedBy(code) {
			isNear := t.Functions[v] != nil && t.Functions[v].Home.Unit == t.Unit && strings.HasPrefix(item.Prefix, strings.TrimSuffix(v.Qualified, v.Name))
			if t.known.Unfoldable[v] != nil && isNear && !slices.Contains(helpers, v) {
				helpers = append(helpers, v)
				visit(t.known.Unfoldable[v])
			}
		}
	}
	for _, b := range item.Bindings {
		visit(b.Expr)
	}
	return helpers
}

// occurrence returns the name under which an item's guesses are filed, with a # for each earlier item of that name.
func (u *Unit) occurrence(name string) string {
	u.counts[name]++
	return name + strings.Repeat("#", u.counts[name]-1)
}

func (u *Unit) recordedFor(definition string) []infer.Guess {
	return slices.DeleteFunc(slices.Clone(u.recorded), func(g infer.Guess) bool { return g.Definition != definition })
}

func (u *Unit) keep(definition string, guesses []infer.Guess) {
	for _, g := range guesses {
		g.Definition = definition
		u.Inferred = append(u.Inferred, g)
	}
}

// improve sees through helpers and guesses annotations, where that proves more.
// It reports whether it has replaced the goals of x.
func (t *Translator) improve(x *executor, item *types.Define, bindings []*types.Binding, lowering func(lower.Options) *core.Definition) bool {
	if t.Glance == nil || !t.proves(&item.ItemInfo) {
		return false
	}
	name, transparent := bindings[0].Value().Qualified, t.helpersOf(item)
	lowered := func() (*core.Definition, *check.Plan) {
		return t.checked(item, check.Options{}, func(o lower.Options) *core.Definition {
			o.Transparent = transparent
			return lowering(o)
		})
	}
	trial := t.trial(item, name, func(x *vcgen.Executor) { x.Verify(lowered()) })
	var guesses []infer.Guess
	if recorded := t.unit.recordedFor(x.occurrence); t.unit.isRecorded {
		if !slices.ContainsFunc(recorded, func(g infer.Guess) bool { return g.Text == infer.Transparent }) {
			transparent = nil
		}
		guesses = trial.RecordedCode(bindings, item.Rec, recorded)
	} else {
		goals := t.judged(x.Goals)
		if transparent != nil && !trial.Improves(&goals) {
			transparent = nil
		}
		guesses = trial.Code(bindings, item.Rec, goals)
	}
	if transparent != nil {
		guesses = append(guesses, infer.Guess{Place: 1, Text: infer.Transparent})
	}
	if guesses == nil {
		return false
	}
	t.unit.keep(x.occurrence, guesses)
	probes := x.Probes // their tasks do not depend on what is guessed
	x.Executor = t.generator.Executor(t.module, item, name)
	x.IsRun = t.isRun(item)
	d, plan := lowered()
	t.record(d, plan) // callers go by the summary of the code that is proved
	x.Verify(d, plan)
	x.Probes = probes
	return true
}

// inferLogicVariant gives recursive logic functions a variant if they need one.
func (t *Translator) inferLogicVariant(x *executor, item *types.LogicDefs) {
	if t.Glance == nil || !item.Rec || !t.proves(&item.ItemInfo) || t.Scope.Library {
		return
	}
	trial := t.trial(item, item.Defs[0].Value.Qualified, func(x *vcgen.Executor) { x.LogicTermination(item) })
	if t.unit.isRecorded {
		t.unit.keep(x.occurrence, trial.RecordedLogic(item, t.unit.recordedFor(x.occurrence)))
	} else {
		t.unit.keep(x.occurrence, trial.Logic(item))
	}
}
