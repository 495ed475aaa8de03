package strategy

import (
	"github.com/drover-ml/drover/verifier/internal/encode"
	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/tactic"
)

// This file has the first attempts that suit one kind of goal: a lemma, or one that follows long code.

// quickSteps is enough for most lemmas that need no induction.
const quickSteps = 4_000

// quickInduction returns the proof of a lemma that needs little but its likeliest induction, or nil.
// Without that induction, the provers would unfold its definitions until their budget is spent.
func (j *Job) quickInduction(task logic.Task, problem *encode.Problem) *Result {
	if j.NoAuto || task.Context.Len() > 0 || j.Steps/glanceShare <= quickSteps {
		return nil
	}
	defer func() { j.spent = 0 }() // the search after it is as it would have been
	if r := j.builtin(task, problem, quickSteps).withoutModel(); r.Proved {
		return r
	}
	inductions := tactic.Inductions(j.Context, task)
	if len(inductions) == 0 {
		return nil
	}
	tasks, places, err := tactic.Apply(j.Context, task, tactic.Step{Text: inductions[0]}, true, j.Reader)
	if err != nil {
		return nil
	}
	r := &Result{Step: Step{Tactic: tactic.Step{Text: inductions[0], Places: places}}}
	for _, sub := range tasks {
		leaf := j.once(sub, nil, j.Steps/glanceShare)
		if !leaf.Proved {
			return nil
		}
		r.Subgoals = append(r.Subgoals, leaf)
	}
	return r.settle()
}

// largeProblem is how many terms a problem has when it comes from very long code.
const largeProblem = 600

// stepsPerTerm is enough to go once through a large problem that needs no search.
const stepsPerTerm = 60

// directBudget gives a goal of code more than a glance at first, as a round of tactics
// costs many glances. A lemma more often needs those.
func (j *Job) directBudget(task logic.Task, problem *encode.Problem, budget int64) int64 {
	budget = max(budget, min(j.Steps, stepsPerTerm*int64(problem.Table.NumTerms())))
	if task.Context.Len() == 0 {
		return budget
	}
	return max(budget, j.Steps/firstShare)
}

// skimSteps bounds the attempt of skim.
const skimSteps = 2_000

// skim tries a goal that follows long code from the contract and the latest steps alone.
// Most such goals need no more, and all of them would otherwise take quadratic time.
func (j *Job) skim(task logic.Task, wants func(*logic.Fact) bool, budget int64) *Result {
	ends := task.Context.Ends()
	if ends == task.Context {
		return &Result{}
	}
	task.Context = ends
	r := j.once(task, wants, min(budget, skimSteps))
	r.Budget = budget
	return r
}
