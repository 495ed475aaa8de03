package encode

import (
	"context"
	"slices"
	"strings"

	"github.com/drover-ml/drover/verifier/internal/logic"
)

// Fully is like [Encode], and adds what would slow most proofs down: the task's
// hints, the library's congruence lemmas, the functions that build witnesses, and
// more ways to use inductive predicates.
func Fully(ctx context.Context, task logic.Task, wants func(*logic.Fact) bool) *Problem {
	// A cached proof must not rest on a fact that its key does not cover.
	_, reached := task.Hinted().Reach()
	covered := func(f *logic.Fact) bool {
		return (f.Scope.Library || slices.Contains(reached, f)) && (wants == nil || wants(f))
	}
	return encode(ctx, task, covered, true)
}

// isCostly reports whether f fires on every pair of applications of a function.
func isCostly(f *logic.Fact) bool { return f.Scope.Library && strings.HasSuffix(f.Name, "_congruence") }

// maxHints bounds the hints that are stated; the latest are kept.
const maxHints = 4

// stateHints makes the prover decide each hint. A tautology assumes nothing.
func (e *encoder) stateHints() {
	if !e.fully {
		return
	}
	for _, hint := range e.task.Hints[max(0, len(e.task.Hints)-maxHints):] {
		formula := e.term(hint, &scope{}, either)
		e.assert("hint", e.tb.Or(e.tb.Not(formula), formula), nil)
	}
}

// offerBuilders brings in the functions that make values for existential variables.
func (e *encoder) offerBuilders(vars []*logic.Var, in *scope) {
	if !e.fully {
		return
	}
	for _, v := range vars {
		sort := e.ground(v.Sort(), in)
		if sort.Decl == nil {
			continue
		}
		for _, builder := range sort.Decl.Builders {
			if f := e.function(e.instance(builder, sort.Args)); !slices.Contains(e.Builders, f) {
				e.Builders = append(e.Builders, f)
			}
		}
	}
}
