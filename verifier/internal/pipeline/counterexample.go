package pipeline

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/refute"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/strategy"
)

// refute runs one more round of tests, and reports whether a run breaks the goal.
func (r *run) refute(ctx context.Context, w *work, candidate *strategy.Candidate) bool {
	source.Stop(ctx)
	r.theory.RLock()
	defer r.theory.RUnlock()
	if w.tests == nil {
		w.tests = r.newTests(w)
	}
	example := w.tests.Round(candidate)
	if example != nil {
		w.example = &Counterexample{true, example.Inputs, example.State, example.Outcome, example.Part}
	}
	return example != nil
}

// refuteTwice runs two rounds, the second harder than the first.
func (r *run) refuteTwice(ctx context.Context, w *work) bool {
	if r.refute(ctx, w, nil) {
		return true
	}
	return r.refute(ctx, w, nil)
}

// wording returns what the description of an open goal depends on, and its fingerprint does not.
func (w *work) wording() string {
	words := []string{w.Advice}
	for _, v := range logic.Free(w.Task.Terms()...) {
		words = append(words, v.Name)
	}
	return strings.Join(words, " ")
}

// disprove looks for a state that breaks a goal. If there is one, a run may too, so it then does all the tests that are left.
func (r *run) disprove(job *strategy.Job, w *work, candidate *strategy.Candidate) bool {
	if candidate == nil || candidate == w.examined {
		return false
	}
	w.examined = candidate
	state := refute.State(job, candidate, r.typeOf)
	if state == nil {
		return false
	}
	for w.tests == nil || !w.tests.IsDone() {
		if r.refute(job.Context, w, candidate) {
			return true
		}
	}
	if w.Advice == "" {
		w.example = &Counterexample{State: state}
	}
	return true
}

// advise says what the tests of an open goal suggest.
func (w *work) advise() {
	var loops, callees []string
	shared := ""
	for p := w.Passed; p != nil; p = p.Earlier {
		switch line := fmt.Sprint(p.Span.From().Line); {
		case p.Shared != "":
			shared = "\nThe write at line " + line + " may also reach " + p.Shared + " by another path, so it leaves part of that unknown."
		case p.Callee == "" && len(loops) < 2:
			loops = appendNew(loops, line)
		case p.Callee != "" && len(callees) < 3:
			callees = appendNew(callees, p.Callee)
		}
	}
	var suspects []string
	if slices.Reverse(loops); loops != nil {
		suspects = append(suspects, "the invariant of the loop at line "+strings.Join(loops, " or "))
	}
	if callees != nil {
		suspects = append(suspects, "the contract of "+strings.Join(callees, " or of "))
	}
	switch {
	case w.example != nil && suspects != nil:
		w.advice = "No test reaches such a state. If the code is right, " + strings.Join(suspects, ", or ") + " says too little."
	case w.example != nil:
		w.advice = "No test reaches such a state."
	case w.tests == nil || w.tests.Passed == 0:
		w.advice = "No test could be run to its end."
	case suspects == nil:
		w.advice = "No test breaks it, so it may be true and need a lemma or a tactic."
	default:
		w.advice = "No test breaks it, so the code may be right. Its proof may need more from " + strings.Join(suspects, ", or from ") + ", or a lemma."
	}
	w.advice += shared
}

func appendNew[T comparable](list []T, item T) []T {
	if slices.Contains(list, item) {
		return list
	}
	return append(list, item)
}
