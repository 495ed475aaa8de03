package strategy

import (
	"context"

	"github.com/drover-ml/drover/verifier/internal/encode"
	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/prover"
	"github.com/drover-ml/drover/verifier/internal/tactic"
)

// thoroughly gives a task to the built-in prover's thorough search.
func (j *Job) thoroughly(task logic.Task, wants func(*logic.Fact) bool, budget int64) *Result {
	problem := j.encodeFully(task, wants)
	defer problem.Release()
	thorough := &prover.Thorough{Builders: problem.Builders}
	pastGoal := false // the hypotheses come before it, and facts and definitions after
	for i, a := range problem.Assertions {
		if fact := problem.Facts[i]; pastGoal && (fact == nil || fact.Scope.Library) {
			thorough.Routine = append(thorough.Routine, a.Formula)
		}
		pastGoal = pastGoal || a.Goal
	}
	return j.attempt(task, problem, prover.Options{Steps: budget, Thorough: thorough}).withoutModel()
}

func (j *Job) encodeFully(task logic.Task, wants func(*logic.Fact) bool) *encode.Problem {
	j.Theory.Lock()
	defer j.Theory.Unlock()
	return encode.Fully(j.Context, task, wants)
}

// thoroughTactics is the search over tactics with the thorough prover at its leaves.
func (j *Job) thoroughTactics(task logic.Task) *Result {
	j.thorough = true
	defer func() { j.thorough = false }()
	if r := j.withTactics(task, max(j.Steps/glanceShare, 1), 2, j.spent+j.Steps/2); r == nil || r.Proved {
		return r
	}
	return j.withTactics(task, max(j.Steps/effortShare, 1), 2, j.spent+j.Steps)
}

// maxGuessedTactics bounds the tactics that only the thorough search tries on a task.
const maxGuessedTactics = 4

func guessedTactics(ctx context.Context, task logic.Task, depth int) (texts []string) {
	if task.Context.Len() == 0 {
		texts = append(tactic.MeasureInductions(ctx, task), tactic.AxiomInductions(ctx, task)...)
	}
	if depth > 1 {
		texts = append(texts, tactic.SideLemmas(task)...)
	}
	return texts[:min(len(texts), maxGuessedTactics)]
}

// eitherWay tries the quick search and then the thorough one. If both fail, it returns where the first got stuck.
func (j *Job) eitherWay(task logic.Task, wants func(*logic.Fact) bool, budget int64) *Result {
	problem := j.Encode(j.Context, task, wants)
	quick := j.builtin(task, problem, budget)
	if quick.Proved {
		problem.Release()
		return quick
	}
	if r := j.thoroughly(task, wants, budget); r.Proved {
		return r
	}
	return quick
}
