package translate

import "github.com/drover-ml/drover/verifier/internal/types"

// noteImpure records that the trusted v makes a function value with effects. If it may store
// that in a global, what was learnt from the code of earlier functions that use it no longer holds.
func (t *Translator) noteImpure(v *types.Value, reached []*types.Value) {
	t.heap.AddImpure(v, reached)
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
