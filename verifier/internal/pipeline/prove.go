package pipeline

import (
	"context"
	"slices"
	"strings"

	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/refute"
	"github.com/drover-ml/drover/verifier/internal/session"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/strategy"
	"github.com/drover-ml/drover/verifier/internal/vcgen"
)

// A work is a goal with what the run knows about it.
type work struct {
	*vcgen.Goal
	unit        *unit
	fingerprint logic.Fingerprint // only where a session or a cache needs it
	entry       *session.Entry
	recalled    *provedGoal // if set, it has no task
	edited      bool        // the user has just changed its entry

	outcome
	searched bool // its proof in an older session was missing, or did not hold
	advice   string
	tests    *refute.Search
	examined *strategy.Candidate // the last that was asked for a state
	fault    *source.Diagnostic
}

// An outcome is the part of a goal's result that a cache may keep.
type outcome struct {
	result   *strategy.Result
	example  *Counterexample
	worded   string // the wording of the open goal that example describes
	borrowed string // the recipe that proved it, if that is another goal's in an older session
}

func (r *run) proveAll(ctx context.Context, units []*unit) error {
	if len(r.Only) > 0 {
		r.selectGroups(units)
		if err := r.checkOnly(units); err != nil {
			return err
		}
	}
	var tasks []func()
	everything := make([][]*work, len(units))
	probes := make([][]*strategy.Result, len(units))
	for i, u := range units {
		if u.goals != nil {
			everything[i] = r.plan(ctx, u)
			u.work = slices.DeleteFunc(slices.Clone(everything[i]), func(w *work) bool { return !r.selects(w.Goal) })
			tasks, probes[i] = r.schedule(ctx, tasks, u, everything[i])
		}
		if r.OnFile != nil {
			r.OnFile(r.file(ctx, u))
		}
	}
	if err := forEach(ctx, r.Jobs, tasks, func(do func()) { do() }); err != nil {
		return err
	}
	r.findOpenLemmas(units, everything)
	var vacuous []*vcgen.Probe
	for i, u := range units {
		if u.goals != nil {
			vacuous = append(vacuous, r.warnVacuous(u, probes[i])...)
		}
	}
	if r.recall != nil {
		r.recall.keep(ctx, r, units, vacuous)
	}
	return nil
}

// schedule appends the unit's goals, its conclusion and its probes to tasks.
func (r *run) schedule(ctx context.Context, tasks []func(), u *unit, all []*work) (_ []func(), probes []*strategy.Result) {
	done := r.concludeAfter(ctx, len(u.work)+1, u, all)
	for _, w := range u.work {
		tasks = append(tasks, func() {
			r.settle(ctx, w)
			done()
		})
	}
	tasks = append(tasks, done) // the unit may have no goals
	probes = make([]*strategy.Result, len(u.goals.Probes))
	for i, probe := range u.goals.Probes {
		if r.mode == Proving && r.selectsDefinition(probe.Definition) {
			tasks = append(tasks, func() { probes[i] = r.probe(ctx, probe) })
		}
	}
	return tasks, probes
}

func (r *run) job(ctx context.Context, w *work) *strategy.Job {
	return &strategy.Job{Config: &r.Provers, Context: ctx, Reader: reader{r, w}}
}

func (r *run) settle(ctx context.Context, w *work) {
	var err error
	w.fault = source.Contain(w.Span, func() { err = r.attempt(ctx, w) })
	if err != nil && ctx.Err() == nil {
		w.fault = source.Fault(w.Span, err.Error())
	}
	if w.fault != nil || err != nil {
		w.outcome = outcome{result: &strategy.Result{}}
	}
	if r.OnGoal != nil && ctx.Err() == nil {
		r.reporting.Lock()
		defer r.reporting.Unlock()
		r.OnGoal(w.unit.Path, r.goal(w))
	}
}

func (r *run) attempt(ctx context.Context, w *work) error {
	if w.recalled != nil {
		w.outcome = w.recalled.outcome
		return nil
	}
	job, loans := r.job(ctx, w), w.loans()
	if r.mode == Replaying {
		return r.replay(job, w, loans)
	}
	if w.unit.goals.HasNamesakes {
		return r.search(job, w, loans)
	}
	key := r.cacheKey(w.fingerprint, w.entry, loans...)
	if r.Cache != nil && len(w.Task.Hints) > 0 {
		key.hinted = r.fingerprint(new(logic.Fingerprinter), w.Task.Hinted())
	}
	if known, ok := r.Cache.get(key); ok && (known.result.Proved || known.worded == w.wording()) {
		w.outcome = known
		if !known.result.Proved && !r.refuteTwice(ctx, w) { // the code behind a contract may have changed
			w.advise()
		}
		return nil
	}
	if err := r.search(job, w, loans); err != nil {
		return err
	}
	if !w.isRefuted() {
		r.Cache.put(ctx, key, w.outcome)
	}
	return nil
}

func (r *run) replay(job *strategy.Job, w *work, loans []session.Loan) error {
	if w.inherits() {
		job.Config = w.unit.olderProvers
		return r.search(job, w, loans)
	}
	w.result = job.Replay(w.Task, w.recorded(), w.isExact())
	w.advice = w.replayAdvice()
	return job.Err
}

// search tries a goal's recorded proof and then the provers, and explains what stays open.
func (r *run) search(job *strategy.Job, w *work, loans []session.Loan) error {
	job.Refute = func(c *strategy.Candidate) bool { return r.refute(job.Context, w, c) }
	job.Disprove = func(c *strategy.Candidate) bool { return r.disprove(job, w, c) }
	if w.inherits() || len(loans) > 0 {
		w.inherit(job, loans)
	} else {
		w.result = job.Prove(w.Task, w.recorded(), w.isExact())
	}
	if job.Err != nil {
		return job.Err
	}
	if !w.result.Proved && w.result.Subgoals != nil {
		r.refuteTwice(job.Context, w)
	}
	if !w.result.Proved && !w.isRefuted() {
		r.disprove(job, w, w.result.Candidate)
		w.worded = w.wording()
		w.advise()
	}
	w.result.Walk(func(step *strategy.Result) { step.Candidate = nil }) // it holds a whole search
	w.examined = nil
	return job.Err
}

func (w *work) isRefuted() bool { return w.example != nil && w.example.Confirmed }

func (w *work) reason() string {
	if w.isRefuted() {
		return ""
	}
	lines := []string{w.Advice, w.result.Reason, w.advice}
	if w.example != nil { // no prover could have done better
		lines = lines[2:]
	}
	if w.Advice != "" && w.Task.Goal == logic.False && w.Kind == vcgen.Termination {
		lines = lines[:1]
	}
	return strings.Join(slices.DeleteFunc(lines, func(line string) bool { return line == "" }), "\n")
}

func (r *run) findOpenLemmas(units []*unit, everything [][]*work) {
	open := map[string]string{}
	for i, u := range units {
		unproved := map[string]bool{}
		for _, w := range everything[i] {
			unproved[w.Definition] = unproved[w.Definition] || w.result == nil || !w.result.Proved
		}
		if u.goals == nil {
			continue
		}
		for _, d := range u.goals.Definitions {
			if d.Fact != nil && unproved[d.Name] {
				open[d.Fact.Name] = d.Name
			}
		}
	}
	r.openLemmas = open
}
