package strategy

import (
	"fmt"
	"slices"

	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/tactic"
)

// Replay does what a proof records, and nothing else. Exact says that the task
// is the very one that the proof was made for.
func (j *Job) Replay(task logic.Task, p *Proof, exact bool) *Result {
	return j.follow(task, p, exact, func(_ logic.Task, failed *Result) *Result { return failed })
}

// Prove follows a recorded proof, which may be nil, and searches where that leaves goals open.
func (j *Job) Prove(task logic.Task, p *Proof, exact bool) *Result {
	if p.HasManual() {
		j.Refute, j.Disprove = nil, nil // they are about the whole goal
		return j.follow(task, p, exact, func(sub logic.Task, failed *Result) *Result {
			r := j.Search(sub)
			if r.Lost = failed.Lost; r.Lost != nil && !r.Proved {
				r.Reason = failed.Reason
			}
			return r
		})
	}
	if p != nil {
		if r := j.Replay(task, p, exact); r.Proved {
			return r
		}
	}
	return j.Search(task)
}

// follow hands each part that fails to mend, from the highest step that no person chose.
func (j *Job) follow(task logic.Task, p *Proof, exact bool, mend func(logic.Task, *Result) *Result) *Result {
	var r *Result
	switch {
	case p == nil:
		r = &Result{Reason: "The session records no proof of this goal."}
	case p.Tactic.Text == "":
		r = j.recordedProver(task, p.Step)
	case p.HasManual():
		if r = j.recordedTactic(task, p, exact, mend); r.Lost == nil {
			return r
		}
	default:
		r = j.recordedTactic(task, p, exact, func(_ logic.Task, failed *Result) *Result { return failed })
	}
	if r.Proved || j.Err != nil {
		return r
	}
	return mend(task, r)
}

func (j *Job) recordedTactic(task logic.Task, p *Proof, exact bool, mend func(logic.Task, *Result) *Result) *Result {
	tasks, places, err := tactic.Apply(j.Context, task, p.Tactic, exact, j.Reader)
	if err != nil {
		r := &Result{Reason: fmt.Sprintf("The recorded tactic %q no longer applies: %s", p.Tactic.Text, err.Message)}
		if p.HasManual() {
			r.Lost = p
		}
		return r
	}
	r := &Result{Step: Step{Tactic: tactic.Step{Text: p.Tactic.Text, Places: places}, Manual: p.Manual}}
	recorded := slices.Concat(p.Subgoals, make([]*Proof, len(tasks)))
	for i, sub := range tasks {
		r.Subgoals = append(r.Subgoals, j.follow(sub, recorded[i], exact, mend))
		if open := r.Subgoals[i]; !open.Proved && r.Reason == "" {
			r.Reason = open.Reason
		}
	}
	if extra := p.Subgoals[min(len(tasks), len(p.Subgoals)):]; slices.ContainsFunc(extra, (*Proof).HasManual) {
		r.Spare = p
	}
	return r.settle()
}

// maxBudget keeps an edited session from asking for hours of work.
const maxBudget = 1_000_000_000

func (j *Job) recordedProver(task logic.Task, step Step) (r *Result) {
	listed := func(f *logic.Fact) bool { return f.Scope.Library || slices.Contains(step.Using, shortName(task, f)) }
	if step.Prover == Builtin {
		// Another release may need other steps, or other lemmas.
		budget := min(step.Budget, maxBudget)
		if r = j.skim(task, listed, budget); !r.Proved {
			r = j.eitherWay(task, listed, budget)
		}
		if !r.Proved {
			r = j.eitherWay(task, nil, max(2*budget, j.Steps/effortShare))
		}
	} else if i := slices.IndexFunc(j.Installed, func(s Solver) bool { return s.Name() == step.Prover }); i >= 0 {
		r = j.externalBothWays(task, j.Encode(j.Context, task, nil), j.Installed[i:][:1])
	} else {
		return &Result{Reason: fmt.Sprintf("The recorded proof needs the solver %s, which is missing: install it, or name it with --solver.", step.Prover)}
	}
	if r.Proved {
		r.Step = step
	} else {
		r.Reason = fmt.Sprintf("The recorded proof by %s no longer closes this goal.", step.Prover)
	}
	return r
}
