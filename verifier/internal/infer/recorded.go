package infer

import (
	"slices"
	"strings"

	"github.com/drover-ml/drover/verifier/internal/types"
)

// RecordedCode writes earlier guesses into some functions, without judging them, and returns those that still fit.
func (t *Trial) RecordedCode(bindings []*types.Binding, recursive bool, recorded []Guess) []Guess {
	return t.apply(t.survey(bindings, recursive), recorded)
}

// RecordedLogic is [Trial.RecordedCode] for logic functions.
func (t *Trial) RecordedLogic(item *types.LogicDefs, recorded []Guess) []Guess {
	return t.apply(t.surveyLogic(item), recorded)
}

func (t *Trial) apply(found *findings, recorded []Guess) []Guess {
	clauses := func(place int, keyword string, names *types.Env, want *types.Type) []guess {
		var texts []string
		for _, g := range recorded {
			if text, ok := strings.CutPrefix(g.Text, keyword); ok && g.Place == place {
				texts = append(texts, text)
			}
		}
		return t.typed(texts, names, want)
	}
	functions := slices.Concat(found.groups...)
	for i, f := range functions {
		for _, g := range clauses(i+1, "variant ", f.names, nil) {
			f.setVariant(g)
		}
	}
	for i, l := range found.loops {
		place := len(functions) + i + 1
		l.setInvariants(clauses(place, "invariant ", l.spec.Names, t.World.Builtin(types.Bool)))
		if variants := clauses(place, "variant ", l.spec.Names, nil); variants != nil && l.needsVariant {
			l.spec.Variant, l.variant = []types.Expr{variants[0].term}, variants[0].text
		}
	}
	return found.guesses()
}
