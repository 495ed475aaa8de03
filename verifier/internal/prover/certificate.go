package prover

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/kernel"
	"github.com/drover-ml/drover/verifier/internal/prover/sat"
	"github.com/drover-ml/drover/verifier/internal/source"
)

// certificate lists the clauses that the empty one was derived from, premises first.
func (s *solver) certificate(empty *sat.Clause) (c *kernel.Certificate, used []int) {
	c = &kernel.Certificate{Table: s.table}
	numbers := map[*sat.Clause]int{}
	var add func(*sat.Clause) int
	add = func(clause *sat.Clause) int {
		if number, ok := numbers[clause]; ok {
			return number
		}
		source.Stop(s.ctx)
		step := kernel.Step{Rule: clause.Rule, Index: clause.Index, Schema: clause.Schema, Terms: clause.Terms}
		for _, premise := range clause.Premises {
			step.Premises = append(step.Premises, add(premise))
		}
		step.Clause = make([]kernel.Literal, len(clause.Lits))
		for i, l := range clause.Lits {
			step.Clause[i] = kernel.Literal{Atom: s.formula(l).term, Negated: l.Negated()}
		}
		if clause.Weights != nil {
			step.Weights = clause.Weights()
		}
		if clause.Rule == kernel.Input {
			used = append(used, clause.Index)
		}
		numbers[clause], c.Steps = len(c.Steps), append(c.Steps, step)
		return len(c.Steps) - 1
	}
	add(empty)
	slices.Sort(used)
	return c, used
}
