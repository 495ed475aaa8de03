package translate

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// OCaml runs ghost code like any other. This file finds the ghost functions that
// real code can reach, as those owe every safety goal. The others are only proofs.

type ghosts struct {
	run        map[*types.Value]bool // the functions that real code of their own unit can reach
	unrunnable map[*types.Value]bool // those that it cannot, and that were spared some goal
	snapshots
}

func newGhosts() ghosts {
	return ghosts{map[*types.Value]bool{}, map[*types.Value]bool{}, newSnapshots()}
}

func usedBy(code types.Expr) (used []*types.Value) {
	types.Walk(code, func(e types.Expr) {
		if use, ok := e.(*types.Use); ok && use.Value.Kind == types.Global {
			used = append(used, use.Value)
		}
	})
	return used
}

// walkInlined visits code, and once each the functions that are inlined in it.
func (t *Translator) walkInlined(code types.Expr, visit func(types.Expr)) {
	seen, pending := map[*types.Value]bool{}, []types.Expr{code}
	for i := 0; i < len(pending); i++ {
		types.Walk(pending[i], visit)
		for _, v := range usedBy(pending[i]) {
			if fun := t.known.Inlined[v]; fun != nil && !seen[v] {
				seen[v], pending = true, append(pending, fun)
			}
		}
	}
}

func isPure(e types.Expr) bool {
	_, marked := e.(*types.Pure)
	f, isFun := e.(*types.Fun)
	return marked || isFun && f.Pure
}

// findRun goes from the last item to the first, since code only uses what is before it.
func (t *Translator) findRun(items []types.Item) {
	for _, item := range slices.Backward(items) {
		var code []types.Expr
		switch item := item.(type) {
		case *types.Scope:
			t.findRun(item.Items)
		case *types.Refinement:
			code = append(code, item.Value.Impl)
		case *types.Define:
			for _, b := range item.Bindings {
				code = append(code, b.Expr)
			}
		}
		if !t.isRun(item) {
			continue
		}
		for _, e := range code {
			for _, v := range usedBy(e) {
				t.run[v] = t.run[v] || !t.unrunnable[v]
			}
		}
	}
}

// isRun reports whether OCaml may run the code of an item. It computes every constant.
func (t *Translator) isRun(item types.Item) bool {
	isRun := func(v *types.Value) bool { return v == nil || !v.Ghost || v.Arity == 0 || t.run[v] }
	switch item := item.(type) {
	case *types.Refinement:
		return isRun(item.Value)
	case *types.Define:
		return slices.ContainsFunc(item.Bindings, func(b *types.Binding) bool { return isRun(b.Value()) })
	}
	return false
}

// noteRunnable refuses code that is run and reaches a function of another unit
// that was checked as a proof only. It notes the functions that are.
func (t *Translator) noteRunnable(item *types.Define) {
	spared := false
	for _, b := range item.Bindings {
		types.Walk(b.Expr, func(e types.Expr) {
			if use, ok := e.(*types.Use); ok && t.unrunnable[use.Value] && t.isRun(item) {
				source.Refuse(source.Ghost, use.Span, "OCaml runs this call, but %s was checked only as a proof, since no real code of its own file uses it\n"+
					"Hint: Use it in specifications only, or make it a real function.", use.Value.Name)
			}
		})
		t.walkInlined(b.Expr, func(e types.Expr) {
			use, ok := e.(*types.Use)
			spared = spared || isPure(e) || ok && (t.unrunnable[use.Value] || t.unit.Overflow && mayOverflow(use.Value))
		})
	}
	for _, b := range item.Bindings {
		if !t.isRun(item) {
			t.unrunnable[b.Value()] = spared
		}
	}
}

func mayOverflow(v *types.Value) bool {
	if v.Origin != types.Library || v.Arity == 0 {
		return false
	}
	_, result := core.Signature(v.Type, v.Arity)
	return v.Overflows || result.Is(types.Array) || slices.Contains([]string{"%add", "%sub", "%mul", "%div", "%neg", "%succ", "%pred", "%incr", "%decr", "%printf"}, v.Primitive)
}
