package vcgen

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/types"
)

// A Memory spares the generator the functions that an earlier run has proved.
// It is asked, in the order of the program, about each item that defines one function.
type Memory interface {
	// Recall returns the effects and the goals, without their tasks, of an item
	// that need not be executed again. Otherwise the effects are nil.
	Recall(*types.Define) (*Effects, []*Goal)
	// Note says what came of an item that was not recalled. The effects are nil
	// if it cannot be known by them alone.
	Note(*types.Define, *Effects, []*Goal, []*Probe)
}

// Effects are all that callers know of a function beyond its type and its
// contract, in a form that means the same in another run.
type Effects struct {
	Writes           [][2]int // a parameter, and one of its slots
	Compares         []int    // type parameters
	Nondeterministic bool
	Bounded          bool // its proof counts on its integers being in range
}

// recall gives f what an earlier run inferred, and reports whether it could.
func (x *executor) recall(item *types.Define, f *function) bool {
	effects, goals := x.Memory.Recall(item)
	if effects == nil {
		return false
	}
	for _, w := range effects.Writes {
		f.writes = append(f.writes, x.slots(place{root: f.params[w[0]]}, f.span)[w[1]])
	}
	for _, i := range effects.Compares {
		f.compares = append(f.compares, f.value.TypeParams[i])
	}
	f.nondeterministic, f.bounded = effects.Nondeterministic, effects.Bounded
	f.summarised, x.goals = true, goals
	return true
}

// effectsOf returns nil for a function that has to do with globals, or whose data share.
func (x *executor) effectsOf(f *function) *Effects {
	if len(f.captured)+len(f.frozen)+len(f.shares)+len(f.formers)+len(f.raises) > 0 || f.reads {
		return nil
	}
	effects := &Effects{Nondeterministic: f.nondeterministic, Bounded: f.bounded}
	for _, w := range f.writes {
		param := slices.Index(f.params, w.root)
		slot := slices.IndexFunc(x.slots(place{root: w.root}, f.span), func(p place) bool { return samePath(p, w) })
		if effects.Writes = append(effects.Writes, [2]int{param, slot}); param < 0 || slot < 0 {
			return nil
		}
	}
	for _, t := range f.compares {
		effects.Compares = append(effects.Compares, slices.Index(f.value.TypeParams, t))
	}
	if slices.Contains(effects.Compares, -1) {
		return nil
	}
	return effects
}
