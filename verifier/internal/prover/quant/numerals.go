package quant

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/logic/fol"
)

const (
	// evaluationGeneration is the latest generation of an instance that only computes.
	evaluationGeneration = 3
	// maxEvaluations bounds those instances, as the computation need not end.
	maxEvaluations = 400
)

// evaluates offers the current match early if it unfolds a function at numerals,
// so that a recursion such as that of pow 2 32 may run deeper than the generations.
func (m *Matcher) evaluates(generation int32) bool {
	if generation <= evaluationGeneration || len(m.evaluated) >= maxEvaluations || len(m.quantifier.triggers) > 1 || len(m.keys) != 1 {
		return false
	}
	if call := m.parts[0]; call.term.Op != fol.OpApply || slices.ContainsFunc(call.args, func(p *pattern) bool { return p.kind != variable }) {
		return false
	}
	numerals := make([]*fol.Term, len(m.bound))
	id := mix(0, m.quantifier.Term.ID)
	for i, n := range m.bound {
		if n == nil || n.Root.Value == nil || n.Root.Value.Term.Op != fol.OpNumber {
			return false
		}
		numerals[i] = n.Root.Value.Term
		id = mix(id, numerals[i].ID)
	}
	if m.evaluated == nil {
		m.evaluated = map[uint64]bool{}
	}
	m.evaluated[id] = true
	matched := m.values
	m.values = numerals
	m.offer(min(evaluationGeneration, m.Limit))
	m.values = matched
	return true
}
