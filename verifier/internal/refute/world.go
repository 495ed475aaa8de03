package refute

import (
	"maps"
	"slices"

	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/interp"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// A world gives a meaning to the parameters of the functors around a goal, in
// which their axioms are known to hold.
type world struct {
	meanings map[*types.Value]interp.Value
	shown    []Binding
}

const maxWorlds = 64

// worldsOf returns the worlds that familiar functions make, or nil if there is none.
func (s *Search) worldsOf(scopes [][]types.Item) []world {
	worlds := []world{{meanings: map[*types.Value]interp.Value{}}}
	for _, item := range slices.Concat(scopes...) {
		if item.Info().Origin != types.Parameter {
			continue
		}
		switch item := item.(type) {
		case *types.LogicDefs:
			for _, def := range item.Defs {
				if def.Body == nil {
					worlds = s.interpreting(worlds, def.Value)
				}
			}
		case *types.Declare:
			if v := item.Value; v.InLogic || v.Contract == nil || v.Arity == 0 {
				worlds = s.interpreting(worlds, v)
			}
		case *types.Fact:
			worlds = slices.DeleteFunc(worlds, func(w world) bool {
				m := &interp.Machine{Program: s.program, Fuel: fuelPerRun, Meanings: w.meanings}
				holds, _ := m.Holds(item.Formula, nil, nil)
				return !holds || len(item.TypeParams) > 0
			})
		case *types.Inductive:
			return nil
		}
	}
	if len(worlds) == 0 {
		return nil
	}
	return worlds
}

func (s *Search) interpreting(worlds []world, v *types.Value) (extended []world) {
	if k := v.Contract; k != nil && k.Ensures != nil || len(v.TypeParams) > 0 || types.HasInvariant(v.Type) || types.Holds(v.Type, types.IsMutable) || core.Reaches(types.IsShared, v.Type) {
		return nil // no meaning could be shown to fit
	}
	choices := familiar(v.Type)
	if choices == nil {
		choices = slices.DeleteFunc([]interp.Value{s.value(v.Type, 1), s.value(v.Type, 2)}, func(v interp.Value) bool { return v == nil })
	}
	for _, w := range worlds {
		name := primed(v.Qualified, func(name string) bool {
			return slices.ContainsFunc(w.shown, func(b Binding) bool { return b.Name == name })
		})
		for _, choice := range choices {
			other := world{maps.Clone(w.meanings), append(slices.Clone(w.shown), Binding{name, interp.Show(choice)})}
			other.meanings[v], extended = choice, append(extended, other)
		}
	}
	return extended[:min(len(extended), maxWorlds)]
}
