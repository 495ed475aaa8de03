package translate

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// noteImpure records that the trusted v makes a function value with effects. If it may store
// that in a global, what was learnt from the code of earlier functions that use it no longer holds.
func (t *Translator) noteImpure(v *types.Value, reached []*types.Value) {
	t.heap.AddImpure(v, reached)
	for known := 0; known < len(t.heap.Impure()); {
		known = len(t.heap.Impure())
		t.withdrawUsers()
		for earlier, b := range t.bodies { // trusted code may pass the function on
			if !earlier.Trusted {
				continue
			}
			if reached := t.reachedGlobals(b.Fun); slices.ContainsFunc(reached, t.heap.IsImpure) {
				t.heap.AddImpure(earlier, reached)
			}
		}
	}
}

// withdrawUsers forgets the summaries of the functions that use a global which may hold a function with effects.
func (t *Translator) withdrawUsers() {
	for earlier, s := range t.summaries {
		switch b := t.bodies[earlier]; {
		case b == nil || !t.heap.CapturesImpure(s):
		case b.followed && !earlier.Trusted:
			t.heap.Withdraw(earlier)
			fallthrough
		default: // the next use makes a summary from all that it reaches
			b.followed = false
			delete(t.summaries, earlier)
		}
	}
}

// keepsStateToItself reports whether v is a function value with effects that only its results can show:
// its code reaches no global and no other's hidden state, and all that it takes and returns is plain data.
func (t *Translator) keepsStateToItself(v *types.Value, code types.Expr) bool {
	if !core.IsFunction(v.Type) || len(v.TypeParams) > 0 || !t.heap.IsImpure(v) || t.heap.ReachedThrough(v) != nil {
		return false
	}
	params, result := core.Signature(v.Type, core.Arrows(v.Type))
	return !core.Reaches(isMoreThanData, append(params, result)...) && !t.usesOpenState(code, map[*types.Value]bool{})
}

// usesOpenState reports whether code leads to a constant with hidden state in which other code may leave anything.
func (t *Translator) usesOpenState(code types.Expr, seen map[*types.Value]bool) bool {
	return slices.ContainsFunc(usedBy(code), func(v *types.Value) bool {
		if seen[v] {
			return false
		}
		seen[v] = true
		switch b := t.bodies[v]; {
		case b != nil:
			return b.opaque || t.usesOpenState(b.Fun, seen)
		case v.Impl != nil:
			return t.usesOpenState(v.Impl, seen)
		}
		return t.heap.IsImpure(v) && !t.Stateful[v]
	})
}

func isMoreThanData(t *types.Type) bool {
	isKnown := t.Kind == types.TupleKind || t.Kind == types.NamedKind && !t.Is(types.Exn) && !core.IsAbstract(t)
	return !isKnown || core.IsFunction(t) || types.IsMutable(t) || types.IsShared(t)
}
