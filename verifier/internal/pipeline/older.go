package pipeline

import (
	"slices"
	"strings"

	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/session"
	"github.com/drover-ml/drover/verifier/internal/strategy"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// inherits reports whether a goal's proof must be carried over from an older
// session. A goal that the session knows, and knows as open, has none to carry.
func (w *work) inherits() bool {
	return w.unit.isOlder() && !w.edited && (w.recorded() != nil || !w.isExact())
}

func (w *work) loans() []session.Loan {
	switch {
	case w.inherits():
		return w.unit.lender.Loans(w.key(), w.entry)
	case w.unit.lender != nil && w.recorded() == nil && !w.edited && w.Item != nil && w.Item.Info().Origin == types.Instance:
		return slices.DeleteFunc(w.unit.lender.Loans(w.key(), nil), func(loan session.Loan) bool { return !loan.Proof.HasManual() })
	}
	return nil
}

func (u *unit) isOlder() bool { return u.olderProvers != nil }

// forOlder returns who may search when an older session is replayed: the
// built-in prover, and then only the solvers that the session relies on anyway.
func forOlder(config strategy.Config, s *session.Session) *strategy.Config {
	config.Builtin, config.Preferred = true, nil
	config.Fallback = slices.DeleteFunc(slices.Clone(config.Installed), func(solver strategy.Solver) bool { return !s.Names(solver.Name()) })
	return &config
}

// inherit settles a goal of an older session, where its proof may be filed under
// another goal. What a person wrote goes before the search, which would replace it.
func (w *work) inherit(job *strategy.Job, loans []session.Loan) {
	recorded := job.Replay(w.Task, w.recorded(), w.isExact())
	w.result = recorded
	if recorded.Proved {
		return
	}
	w.searched = true
	var likely, manual, automatic []session.Loan
	for _, loan := range loans {
		switch {
		case !loan.Proof.HasManual():
			automatic = append(automatic, loan)
		case loan.Likely:
			likely = append(likely, loan)
		default:
			manual = append(manual, loan)
		}
	}
	if w.borrow(job.Replay, likely) {
		return
	}
	if manual != nil && !w.recorded().HasManual() { // an easy goal is not to be saved with its neighbour's tactics
		w.result = job.Glance(w.Task)
	}
	if w.result.Proved || w.borrow(job.Replay, manual) {
		return
	}
	if w.recorded().HasManual() {
		w.result = job.Prove(w.Task, w.recorded(), w.isExact())
	} else {
		w.result = job.Search(w.Task)
	}
	if w.result.Proved || w.isRefuted() || w.borrow(job.Replay, automatic) || w.borrow(job.Prove, slices.Concat(likely, manual)) {
		return
	}
	if w.recorded() != nil && !strings.Contains(w.result.Reason, recorded.Reason) { // it may name a missing solver
		w.result.Reason = strings.TrimSpace(recorded.Reason + " " + w.result.Reason)
	}
}

// borrow reports whether one of the loans proves the goal.
func (w *work) borrow(try func(logic.Task, *strategy.Proof, bool) *strategy.Result, loans []session.Loan) bool {
	for _, loan := range loans {
		if result := try(w.Task, loan.Proof, loan.Exact); result.Proved {
			w.result, w.borrowed = result, loan.Recipe
			return true
		}
	}
	return false
}

// adopted returns the recipes that live on, whole, as the proofs of other goals.
func adopted(all []*work) map[string]bool {
	recipes := map[string]bool{}
	for _, w := range all {
		if w.borrowed == "" {
			continue
		}
		if lost, spare := w.result.Dropped(); !lost && !spare {
			recipes[w.borrowed] = true
		}
	}
	return recipes
}
