package prover

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/kernel"
	"github.com/drover-ml/drover/verifier/internal/logic/slab"
	"github.com/drover-ml/drover/verifier/internal/prover/sat"
	"github.com/drover-ml/drover/verifier/internal/source"
)

// certificate lists the clauses that the empty one was derived from, premises first.
// It lives in the solver's memory.
func (s *solver) certificate(empty *sat.Clause) (c *kernel.Certificate, used []int) {
	var add func(*sat.Clause) int
	add = func(clause *sat.Clause) int {
		if clause.Place > 0 {
			return clause.Place - 1
		}
		source.Stop(s.ctx)
		step := kernel.Step{Rule: clause.Rule, Index: clause.Index, Schema: clause.Schema, Terms: clause.Terms}
		step.Premises, step.Clause = s.proof.premises.Make(len(clause.Premises)), s.proof.literals.Make(len(clause.Lits))
		for i, premise := range clause.Premises {
			step.Premises[i] = add(premise)
		}
		for i, l := range clause.Lits {
			step.Clause[i] = kernel.Literal{Atom: s.formula(l).term, Negated: l.Negated()}
		}
		if clause.Weights != nil {
			step.Weights = clause.Weights()
		}
		if clause.Rule == kernel.Input {
			used = append(used, clause.Index)
		}
		s.proof.steps = append(s.proof.steps, step)
		clause.Place = len(s.proof.steps)
		return clause.Place - 1
	}
	add(empty)
	slices.Sort(used)
	return &kernel.Certificate{Table: s.table, Steps: s.proof.steps}, used
}

// proofMemory is the room for a certificate.
type proofMemory struct {
	steps    []kernel.Step
	premises slab.Slab[int]
	literals slab.Slab[kernel.Literal]
}

func (m *proofMemory) emptied() proofMemory {
	clear(m.steps)
	return proofMemory{m.steps[:0], m.premises.Emptied(), m.literals.Emptied()}
}
