package pipeline

import (
	"context"
	"sync"

	"github.com/drover-ml/drover/verifier/internal/infer"
	"github.com/drover-ml/drover/verifier/internal/interp"
	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/refute"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/strategy"
	"github.com/drover-ml/drover/verifier/internal/translate"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// This file and recall.go are all that the pipeline asks of the generator and the interpreter.

func (r *run) generateAll(ctx context.Context, units []*unit) error {
	verified := map[*types.Program]*unit{}
	for _, u := range units {
		verified[u.program] = u
	}
	options := translate.Options{Overflow: func(p *types.Program) bool {
		u := verified[p]
		return r.Overflow || u != nil && u.session != nil && u.session.Overflow
	}}
	options.Specified = r.Specified
	options.Glance = func(task logic.Task) bool { return strategy.IsEasy(ctx, task) }
	options.Recorded = func(p *types.Program) (guesses []infer.Guess, ok bool) {
		u := verified[p]
		if r.mode != Replaying || u == nil || u.stored == nil || u.session == nil {
			return nil, false
		}
		for _, g := range u.session.Inferred {
			guesses = append(guesses, infer.Guess{Definition: g.Definition, Place: g.Place, Text: g.Clause})
		}
		return guesses, true
	}
	if r.Cache != nil && r.mode == Proving && len(r.Only) == 0 {
		r.recall = r.newRecall(units)
		options.Cache = r.recall
	}
	r.generator = translate.New(ctx, r.world, options)
	return forEach(ctx, 1, units, func(u *unit) {
		if u.failed {
			return
		}
		u.guarded(func() {
			u.goals = r.generator.Translate(u.program)
			u.diagnostics = append(u.diagnostics, r.selectedRefusals(u.goals)...)
			u.assumptions = r.generator.Assumptions(u.goals, func(p *types.Program) bool { return verified[p] != nil })
		})
	})
}

// A reader reads the arguments of a goal's tactics.
type reader struct {
	*run
	*work
}

func (r reader) Term(names *logic.Names, span source.Span, want *logic.Sort) (*logic.Term, *source.Diagnostic) {
	r.theory.Lock()
	defer r.theory.Unlock()
	return r.generator.Argument(r.unit.goals, r.Goal, names, span, want)
}

func (r reader) Facts(task logic.Task, name string) []*logic.Fact {
	r.theory.Lock()
	defer r.theory.Unlock()
	return r.generator.Facts(task, name)
}

// typeOf returns the type that a sort stands for.
func (r *run) typeOf(sort *logic.Sort) *types.Type {
	r.theory.RLock()
	defer r.theory.RUnlock()
	return r.generator.TypeOf(sort)
}

// A runnable is a unit's program for the interpreter, made once a goal needs testing.
type runnable struct {
	loading sync.Once
	program *interp.Program
}

// newTests returns the search for a run that breaks a goal. The caller holds the theory.
func (r *run) newTests(w *work) *refute.Search {
	u := w.unit
	u.runnable.loading.Do(func() { u.runnable.program = interp.Load(r.world, u.program, r.generator.Code) })
	return refute.New(u.runnable.program, u.program, w.Goal)
}
