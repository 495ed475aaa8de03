package refute

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/interp"
	"github.com/drover-ml/drover/verifier/internal/types"
	"github.com/drover-ml/drover/verifier/internal/vcgen"
)

// example writes a failing trial down.
func (s *Search) example(t trial, outcome interp.Outcome) *Example {
	var before, after listing
	for i, v := range t.values {
		if in := s.inputs[i]; !in.typ.Is(types.Unit) {
			before.add(in.name, v)
		}
	}
	for _, b := range outcome.Globals {
		before.add(b.Variable.Name, b.Value)
	}
	e := &Example{Inputs: before.shown("n"), Part: outcome.Part}
	for _, b := range outcome.State {
		// A variable without a type is an input that holds shared records, or a value that a check has named.
		isResult := s.goal.Kind != vcgen.InvariantPreservation && outcome.Value != nil && interp.Alike(b.Value, outcome.Value)
		isInput := slices.Contains(before.names, b.Variable.Name) && b.Variable.Type == nil
		if (isInput || !isResult) && !after.has(b.Variable.Name, b.Value) && !before.has(b.Variable.Name, b.Value) {
			after.add(b.Variable.Name, b.Value)
		}
	}
	for _, b := range outcome.Witnesses {
		after.add(b.Variable.Name, b.Value)
	}
	if outcome.Value != nil {
		after.add("", outcome.Value)
	}
	state := after.shown("n")
	if slices.ContainsFunc(state, func(b Binding) bool { return redefines(b, e.Inputs) }) { // one name might then stand for two records
		state = after.shown("m")
	}
	if last := len(state) - 1; outcome.Raising {
		e.Outcome, state = "raises "+state[last].Value, state[:last]
	} else if outcome.Value != nil {
		e.Outcome, state = "returns "+state[last].Value, state[:last]
	}
	for _, b := range state {
		if !slices.Contains(e.Inputs, b) {
			e.State = append(e.State, b)
		}
	}
	e.Inputs = append(e.Inputs, t.world.shown...)
	return e
}

func redefines(b Binding, earlier []Binding) bool {
	return slices.ContainsFunc(earlier, func(other Binding) bool { return other.Name == b.Name && other.Value != b.Value })
}

// A listing is values that are shown together, as they may share records.
type listing struct {
	names  []string
	values []interp.Value
}

func (l *listing) add(name string, v interp.Value) {
	l.names = append(l.names, primed(name, func(name string) bool { return slices.Contains(l.names, name) }))
	l.values = append(l.values, v)
}

func (l *listing) has(name string, v interp.Value) bool {
	i := slices.Index(l.names, name)
	return i >= 0 && interp.Alike(l.values[i], v)
}

func (l *listing) shown(prefix string) (list []Binding) {
	for _, b := range interp.ShowTogether(l.names, l.values, prefix) {
		list = append(list, Binding(b))
	}
	return list
}

// primed adds primes to a name while it is taken.
func primed(name string, isTaken func(string) bool) string {
	for isTaken(name) {
		name += "'"
	}
	return name
}
