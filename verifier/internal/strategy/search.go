package strategy

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/drover-ml/drover/verifier/internal/encode"
	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/tactic"
)

// The search gives the built-in prover these shares of its budget, in turn.
const (
	glanceShare = 50
	firstShare  = 20
	effortShare = 8
)

// maxSolverCalls bounds a search that has only external solvers.
const maxSolverCalls = 12

// Search tries the cheap things first: a glance, a counterexample or a state that
// breaks the goal, tactics at a glance each, a thorough glance; then the same with more effort; then the whole
// budget; then tactics with the thorough prover; and last the external solvers.
func (j *Job) Search(task logic.Task) *Result {
	if j.Builtin && len(j.Preferred) == 0 {
		if r := j.skim(task, nil, max(j.Steps/glanceShare, 1)); r.Proved {
			return r
		}
	}
	problem := j.Encode(j.Context, task, nil)
	r := j.search(task, problem)
	if r.Proved {
		problem.Release()
	}
	return r
}

func (j *Job) search(task logic.Task, problem *encode.Problem) *Result {
	j.spent, j.calls = 0, 0
	if r := j.external(task, problem, j.Preferred); r.Proved {
		return r
	} else if !j.Builtin {
		return j.withoutBuiltin(task, r)
	}
	if r := j.quickInduction(task, problem); r != nil {
		return r
	}
	var stuck, partial, thorough *Result
	for round, budget := range slices.Compact([]int64{max(j.Steps/glanceShare, 1), max(j.Steps/effortShare, 1), j.Steps}) {
		if stuck == nil || stuck.Candidate != nil && !stuck.Candidate.Saturated {
			stuck.withoutModel()
			if stuck = j.builtin(task, problem, j.directBudget(task, problem, budget)); stuck.Proved {
				return stuck
			}
		}
		if round == 0 && problem.Table.NumTerms() > largeProblem && stuck.Candidate != nil && stuck.Candidate.Saturated { // each tactic would cost as much
			if thorough = j.thoroughly(task, nil, j.Steps); thorough.Proved {
				return thorough
			}
		}
		if j.Err != nil || j.Refute != nil && j.Refute(stuck.Candidate) {
			return stuck
		}
		if j.Disprove != nil && (round > 0 || isTelling(stuck.Candidate)) && j.Disprove(stuck.Candidate) {
			return stuck
		}
		if budget < j.Steps {
			if partial = j.withTactics(task, budget, 2, j.spent+12*budget); partial != nil && partial.Proved {
				return partial
			}
		}
		if thorough == nil || thorough.Candidate != nil && !thorough.Candidate.Saturated {
			if thorough = j.thoroughly(task, nil, budget); thorough.Proved {
				return thorough
			}
		}
	}
	if r := j.thoroughTactics(task); r != nil && r.Proved {
		return r
	}
	last := j.externalBothWays(task, problem, j.Fallback)
	if last.Proved {
		return last
	}
	if partial != nil && j.finish(task, partial) {
		return partial
	}
	stuck.Reason = strings.TrimSpace(j.explain(stuck.Candidate) + " " + last.Reason)
	return stuck
}

// isTelling reports whether a first candidate is worth making a state of. One that
// may give a size a negative value is not, until the tactics have ruled that out.
func isTelling(c *Candidate) bool { return c.Saturated && len(tactic.Signs(c.Task)) == 0 }

// Glance makes only the search's first and cheapest attempt.
func (j *Job) Glance(task logic.Task) *Result {
	if !j.Builtin {
		return &Result{}
	}
	return j.builtin(task, j.Encode(j.Context, task, nil), max(j.Steps/glanceShare, 1))
}

func (j *Job) explain(c *Candidate) string {
	if c != nil && c.Saturated {
		return "The built-in prover ran out of things to try: something that it needs is not known here."
	}
	return fmt.Sprintf("The built-in prover found no proof in %d steps.", j.Steps)
}

func (j *Job) withoutBuiltin(task logic.Task, failed *Result) *Result {
	for range 2 { // each round tests harder
		if j.Refute != nil && j.Refute(nil) {
			return failed
		}
	}
	if r := j.withTactics(task, 0, 2, 1); r != nil && r.Proved {
		return r
	}
	problem := j.Encode(j.Context, task, nil)
	if r := j.withoutTriggers(task, problem, j.Preferred); r.Proved {
		return r
	}
	return failed
}

// leaf tries the provers that the tactic search uses.
func (j *Job) leaf(task logic.Task, budget int64) *Result {
	if !j.Builtin {
		return j.external(task, j.Encode(j.Context, task, nil), j.Preferred)
	}
	if j.thorough {
		return j.eitherWay(task, nil, budget).withoutModel()
	}
	return j.once(task, nil, budget)
}

// candidates lists the tactics that are worth a try.
func candidates(ctx context.Context, task logic.Task, depth int, thorough bool) (texts []string) {
	inductions := tactic.Inductions(ctx, task)
	splits := len(tactic.Parts(ctx, task)) > 1
	goal := tactic.Introduced(ctx, task).Goal
	if logic.Free(goal) == nil && logic.Contains(goal, func(t *logic.Term) bool { return t.Op == logic.OpApply && task.Unfolds(t.Symbol) }) && depth > 1 {
		texts = append(texts, "compute")
	}
	isLemma := task.Context.Len() == 0
	if isLemma { // split later, so that each part has the whole induction hypothesis
		texts = append(texts, inductions[:min(len(inductions), 4)]...)
	}
	if signs := tactic.Signs(task); depth > 1 {
		texts = append(texts, signs[:min(len(signs), 2)]...)
	}
	if splits {
		texts = append(texts, "split")
	}
	cases := tactic.CaseSplits(ctx, task)
	if texts = append(texts, cases[:min(len(cases), 1)]...); !isLemma && task.Context.Len() < 16 {
		texts = append(texts, inductions[:min(len(inductions), depth)]...)
	}
	if thorough { // the guesses go first, as the others have had a try
		guesses := guessedTactics(ctx, task, depth)
		texts = slices.Concat(guesses, slices.DeleteFunc(texts, func(text string) bool { return slices.Contains(guesses, text) }))
	}
	return texts
}

// withTactics returns a proof that starts with a tactic or, failing that, the
// first attempt, which may be unfinished. It gives up once limit steps are spent.
func (j *Job) withTactics(task logic.Task, budget int64, depth int, limit int64) (first *Result) {
	if j.NoAuto || depth == 0 {
		return nil
	}
	exhausted := func() bool { return j.spent >= limit || j.calls >= maxSolverCalls || j.Err != nil }
	type attempt struct {
		*Result
		tasks []logic.Task
	}
	var attempts []attempt
	// Each tactic gets a try with the provers alone, before any gets a second level.
	for _, text := range candidates(j.Context, task, depth, j.thorough) {
		tasks, places, err := tactic.Apply(j.Context, task, tactic.Step{Text: text}, true, j.Reader)
		if err != nil || exhausted() {
			continue
		}
		a := attempt{&Result{Step: Step{Tactic: tactic.Step{Text: text, Places: places}}}, tasks}
		for i, sub := range tasks {
			if a.Subgoals = append(a.Subgoals, &Result{}); i == 0 || a.Subgoals[i-1].Proved {
				a.Subgoals[i] = j.leaf(sub, budget)
			}
		}
		if attempts = append(attempts, a); a.settle().Proved {
			return a.Result
		}
	}
	for _, a := range attempts {
		for i, sub := range a.tasks {
			if r := a.Subgoals[i]; !r.Proved && r.Candidate == nil && r.Reason == "" && !exhausted() {
				a.Subgoals[i] = j.leaf(sub, budget)
			}
			if !a.Subgoals[i].Proved && !exhausted() {
				if deeper := j.withTactics(sub, budget, depth-1, limit); deeper != nil && deeper.Proved {
					a.Subgoals[i] = deeper
				}
			}
			if !a.Subgoals[i].Proved {
				break
			}
		}
		if a.settle().Proved {
			return a.Result
		}
	}
	if attempts == nil {
		return nil
	}
	return attempts[0].Result
}

// finish gives the open subgoals of an attempt all that is left to try.
func (j *Job) finish(task logic.Task, r *Result) bool {
	tasks, _, _ := tactic.Apply(j.Context, task, r.Tactic, true, j.Reader)
	for i, sub := range tasks {
		known := r.Subgoals[i]
		if known.Proved {
			continue
		}
		problem := j.Encode(j.Context, sub, nil)
		if known.Candidate == nil || !known.Candidate.Saturated {
			known = j.builtin(sub, problem, j.Steps)
		}
		if !known.Proved && strings.HasPrefix(r.Tactic.Text, "induction") && task.Context.Len() == 0 {
			known = j.external(sub, problem, j.Fallback)
		}
		if r.Subgoals[i] = known; !known.Proved {
			return false
		}
	}
	return r.settle().Proved
}
