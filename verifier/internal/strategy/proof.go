// Package strategy finds proofs, by trying provers and tactics, and redoes the
// ones that were recorded. A recorded proof is only ever a recipe.
package strategy

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/encode"
	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/prover"
	"github.com/drover-ml/drover/verifier/internal/tactic"
)

// A Step is one node of a proof: a tactic, a prover, or nothing for an open goal.
type Step struct {
	Tactic tactic.Step
	Manual bool // a person chose the tactic

	Prover string
	Budget int64    // of the built-in prover
	Using  []string // the user's lemmas and axioms that the prover needed
}

// A Proof is a recipe for proving a task. Nil is an open goal.
type Proof struct {
	Step
	Subgoals []*Proof
}

// HasManual reports whether a person chose any step of p.
func (p *Proof) HasManual() bool {
	return p != nil && (p.Manual || slices.ContainsFunc(p.Subgoals, (*Proof).HasManual))
}

// A Result is what came of a task.
type Result struct {
	Step
	Subgoals []*Result
	Proved   bool
	Steps    int64    // that the built-in prover took in this very step
	Facts    []string // the full names of the user's facts that this step may lean on
	Reason   string   // why it is open

	// Lost is a recorded proof with manual steps that no longer fits here, and
	// Spare one that has such steps for more subgoals than there now are.
	Lost, Spare *Proof
	// Candidate is where the built-in prover got stuck, or nil.
	Candidate *Candidate
}

// A Candidate is a model of a task's hypotheses and negated goal, as far as the prover could tell.
type Candidate struct {
	Task      logic.Task
	Problem   *encode.Problem
	Model     *prover.Model
	Saturated bool // more steps would not have helped

	search prover.Result
}

// withoutModel returns r, and gives the memory of its candidate to the next attempt.
func (r *Result) withoutModel() *Result {
	if r != nil && r.Candidate != nil {
		r.Candidate.Model = nil
		r.Candidate.search.Release()
	}
	return r
}

// Recipe returns what to record of r.
func (r *Result) Recipe() *Proof {
	if !r.Proved && !r.hasManual() {
		return nil
	}
	p := &Proof{Step: r.Step}
	for _, sub := range r.Subgoals {
		p.Subgoals = append(p.Subgoals, sub.Recipe())
	}
	return p
}

func (r *Result) hasManual() bool {
	return r.Manual || slices.ContainsFunc(r.Subgoals, (*Result).hasManual)
}

// Dropped reports whether any step of r has a Lost proof, and whether any has a Spare one.
func (r *Result) Dropped() (lost, spare bool) {
	r.Walk(func(step *Result) { lost, spare = lost || step.Lost != nil, spare || step.Spare != nil })
	return lost, spare
}

// Walk visits r and all below it.
func (r *Result) Walk(visit func(*Result)) {
	visit(r)
	for _, sub := range r.Subgoals {
		sub.Walk(visit)
	}
}

func (r *Result) settle() *Result {
	r.Proved = !slices.ContainsFunc(r.Subgoals, func(sub *Result) bool { return !sub.Proved })
	return r
}
