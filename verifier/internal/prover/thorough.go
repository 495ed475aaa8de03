package prover

import (
	"github.com/drover-ml/drover/verifier/internal/logic/fol"
	"github.com/drover-ml/drover/verifier/internal/prover/arith"
	"github.com/drover-ml/drover/verifier/internal/prover/euf"
	"github.com/drover-ml/drover/verifier/internal/prover/quant"
	"github.com/drover-ml/drover/verifier/internal/stack"
)

// Thorough asks for a slower search that does not rely on triggers alone. At each
// depth of instantiation it also matches integers by their values in the candidate
// model, and tries instances that the model does not satisfy.
type Thorough struct {
	Routine  []*fol.Term // the assertions that only their triggers instantiate
	Builders []*fol.Func // the functions, other than constructors, that may make a witness
}

const (
	firstDepth    = 4 // the generation at which triggers first get help
	firstExplored = 3 // how many instances of a quantifier are then tried; more come with depth
	spareDepth    = 3 // how many generations a new branch still has to explore
)

func (s *solver) beThorough(t *Thorough) {
	s.exploration = &quant.Exploration{Routine: map[*fol.Term]bool{}, Builders: t.Builders}
	s.depth, s.matcher.Thorough = firstDepth, true
	for _, formula := range t.Routine {
		s.exploration.Routine[formula] = true
	}
	seen := map[*fol.Term]bool{}
	var collect func(*fol.Term)
	collect = func(t *fol.Term) {
		stack.Descend()
		if seen[t] {
			return
		}
		seen[t] = true
		if t.Closed() && t.Sort != fol.Bool {
			s.exploration.Goal = append(s.exploration.Goal, t)
		}
		for _, arg := range t.Args {
			collect(arg)
		}
	}
	for _, a := range s.problem.Assertions {
		if a.Goal {
			collect(a.Formula)
		}
	}
}

// deepen is the last resort of a thorough search. It reports whether it added anything.
func (s *solver) deepen() bool {
	for !s.spent() {
		if s.instantiate(s.depth) || s.splitDatatypes(true) || s.activateTriggers() || s.widen() {
			return true
		}
		s.matcher.CollectByValue()
		if s.instantiate(s.depth) {
			return true
		}
		if s.depth >= s.matcher.Limit {
			return s.guess(s.depth) || s.splitInteger() || s.refineProducts()
		}
		s.matcher.Explore(s.exploration, s.depth, firstExplored+int(s.depth-firstDepth))
		s.depth++
		if s.instantiate(s.depth - 1) {
			return true
		}
	}
	return false
}

// activateTriggers brings the closed parts of triggers into the graph, so that
// arithmetic can make them equal to other terms. It reports whether any were new.
func (s *solver) activateTriggers() bool {
	before := len(s.graph.Nodes)
	for _, q := range s.matcher.Active {
		for _, t := range q.Grounds {
			if t.Sort != fol.Bool {
				s.activate(t, q.Generation)
			}
		}
	}
	return len(s.graph.Nodes) > before
}

// Number implements [quant.Terms].
func (s *solver) Number(n *euf.Node) arith.Rat { return s.value(n) }
