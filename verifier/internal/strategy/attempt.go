package strategy

import (
	"bytes"
	"context"
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/drover-ml/drover/verifier/internal/encode"
	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/prover"
	"github.com/drover-ml/drover/verifier/internal/smtlib"
	"github.com/drover-ml/drover/verifier/internal/tactic"
)

// Builtin is the name of the built-in prover.
const Builtin = "builtin"

// A Solver is an external SMT solver.
type Solver interface {
	Name() string
	Solve(ctx context.Context, script []byte) (output []byte, err error)
}

// A Config says who may prove, and how hard to try.
type Config struct {
	Builtin   bool     // the search may use the built-in prover
	Preferred []Solver // those that go before it
	Fallback  []Solver // those that get what it leaves
	Installed []Solver // those that a recorded proof may name
	Steps     int64
	NoAuto    bool

	// Theory is held while facts are read, as a tactic's argument may bring in more.
	Theory sync.Locker
}

// A Job is the work on one goal. It is not safe for concurrent use. Its methods
// call [source.Stop] with Context.
type Job struct {
	*Config
	Context context.Context
	Reader  tactic.Reader
	// Refute, if set, looks for a run that breaks the goal, and harder each time.
	Refute func(*Candidate) bool
	// Disprove, if set, looks for a state in which the task is false. No prover need try after that.
	Disprove func(*Candidate) bool
	// Err is the first fault, or the end of Context. The results mean nothing after it.
	Err error

	spent    int64 // steps
	calls    int   // to external solvers
	thorough bool  // the leaves of tactics get the thorough search too
}

// Encode returns the problem that the provers get for a task.
func (c *Config) Encode(ctx context.Context, task logic.Task, wants func(*logic.Fact) bool) *encode.Problem {
	if task.Goal == logic.True {
		task.Context = nil
	}
	c.Theory.Lock()
	defer c.Theory.Unlock()
	return encode.Encode(ctx, task, wants)
}

// shortName is what a session calls a fact: it leaves out the task's own unit.
func shortName(task logic.Task, f *logic.Fact) string {
	if f.Scope.Unit() != task.Scope.Unit() {
		return f.Name
	}
	return f.Name[strings.Index(f.Name, ".")+1:]
}

func (r *Result) leanOn(task logic.Task, facts []*logic.Fact) {
	for _, f := range facts {
		if f != nil && !f.Scope.Library {
			r.Using, r.Facts = append(r.Using, shortName(task, f)), append(r.Facts, f.Name)
		}
	}
	slices.Sort(r.Using)
	r.Using = slices.Compact(r.Using)
}

func (j *Job) builtin(task logic.Task, problem *encode.Problem, budget int64) *Result {
	return j.attempt(task, problem, prover.Options{Steps: budget})
}

// once is builtin for a problem that is not needed afterwards, nor its model.
func (j *Job) once(task logic.Task, wants func(*logic.Fact) bool, budget int64) *Result {
	problem := j.Encode(j.Context, task, wants)
	defer problem.Release()
	return j.builtin(task, problem, budget).withoutModel()
}

func (j *Job) attempt(task logic.Task, problem *encode.Problem, options prover.Options) *Result {
	if j.Err != nil {
		return &Result{}
	}
	outcome, err := prover.Prove(j.Context, &problem.Problem, options)
	if j.Err, j.spent = err, j.spent+outcome.Steps; outcome.Status != prover.Proved {
		return &Result{Candidate: &Candidate{task, problem, outcome.Model, outcome.Status == prover.Saturated, outcome}}
	}
	outcome.Release()
	r := &Result{Step: Step{Prover: Builtin, Budget: options.Steps}, Proved: true, Steps: outcome.Steps}
	used := make([]*logic.Fact, len(outcome.Used))
	for i, index := range outcome.Used {
		used[i] = problem.Facts[index]
	}
	r.leanOn(task, used)
	return r
}

// external gives a problem to solvers, with our triggers.
func (j *Job) external(task logic.Task, problem *encode.Problem, solvers []Solver) *Result {
	if len(solvers) == 0 {
		return &Result{}
	}
	return j.race(task, problem, smtlib.Print(&problem.Problem), solvers)
}

// withoutTriggers lets the solvers choose their own triggers, if that makes another script.
func (j *Job) withoutTriggers(task logic.Task, problem *encode.Problem, solvers []Solver) *Result {
	if len(solvers) == 0 {
		return &Result{}
	}
	script := smtlib.PrintBare(&problem.Problem)
	if bytes.Equal(script, smtlib.Print(&problem.Problem)) {
		return &Result{}
	}
	return j.race(task, problem, script, solvers)
}

// externalBothWays tries solvers with our triggers and without. If both fail, it returns why the first did.
func (j *Job) externalBothWays(task logic.Task, problem *encode.Problem, solvers []Solver) *Result {
	first := j.external(task, problem, solvers)
	if first.Proved {
		return first
	}
	if second := j.withoutTriggers(task, problem, solvers); second.Proved {
		return second
	}
	return first
}

// race runs solvers side by side, and stops them once one has a proof.
func (j *Job) race(task logic.Task, problem *encode.Problem, script []byte, solvers []Solver) *Result {
	r := &Result{}
	if j.Err != nil {
		return r
	}
	j.calls++
	ctx, stop := context.WithCancel(j.Context)
	defer stop()
	answers, failures := make([]smtlib.Answer, len(solvers)), make([]error, len(solvers))
	var running sync.WaitGroup
	for i, solver := range solvers {
		running.Go(func() {
			var output []byte
			if output, failures[i] = solver.Solve(ctx, script); failures[i] == nil {
				answers[i], failures[i] = smtlib.Read(output)
			}
			if failures[i] == nil && answers[i] == smtlib.Unsat {
				stop()
			}
		})
	}
	running.Wait()
	j.Err = j.Context.Err()
	var reasons []string
	for i, solver := range solvers {
		switch {
		case failures[i] != nil:
			reasons = append(reasons, fmt.Sprintf("%s gave no answer: %v.", solver.Name(), failures[i]))
		case answers[i] == smtlib.Unsat:
			r.Prover, r.Proved = solver.Name(), true
			r.leanOn(task, problem.Facts)
			return r
		default:
			reasons = append(reasons, fmt.Sprintf("%s answered %s.", solver.Name(), answers[i]))
		}
	}
	r.Reason = strings.Join(reasons, " ")
	return r
}

// probeSteps is the budget for finding hypotheses contradictory.
const probeSteps = 1_500

// Contradicts returns the proof of a task that should have none, if one is quickly found.
func (j *Job) Contradicts(task logic.Task) *Result {
	if task.Goal != logic.False { // its terms are witnesses, which no trigger need match
		return j.thoroughly(task, nil, 2*probeSteps)
	}
	return j.once(task, nil, probeSteps)
}

// checkSteps is the budget for a question about one state.
const checkSteps = 5_000

// Check gives a task a short try with the built-in prover, whoever may prove goals.
func (j *Job) Check(task logic.Task) *Result {
	spent := j.spent
	defer func() { j.spent = spent }() // it is no part of the search
	return j.builtin(task, j.Encode(j.Context, task, nil), checkSteps)
}

// easySteps is the budget of a goal that judges a guess. It depends on no option,
// so that every command makes the same guesses, and so the same goals.
const easySteps = 10_000

// IsEasy reports whether the built-in prover proves a task at once. Nothing else may be reading the theory.
func IsEasy(ctx context.Context, task logic.Task) bool {
	if task.Goal == logic.True {
		return true
	}
	problem := encode.Encode(ctx, task, nil)
	outcome, err := prover.Prove(ctx, &problem.Problem, prover.Options{Steps: easySteps})
	outcome.Release()
	problem.Release()
	return err == nil && outcome.Status == prover.Proved
}
