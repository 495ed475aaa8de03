package prover

import (
	"github.com/drover-ml/drover/verifier/internal/logic/fol"
	"github.com/drover-ml/drover/verifier/internal/prover/arith"
	"github.com/drover-ml/drover/verifier/internal/prover/sat"
)

// A chain of equations such as x1 = x0 + 1, x2 = x1 + 1 ... fills the tableau with rows as
// long as itself. So past a few links, the simplex is told how far each unknown is from
// one early member instead, which follows from the link before in one step.

// shortChain is how many links go to the simplex as they are.
const shortChain = 12

// longProblem is how many unknowns make chains worth following.
const longProblem = 64

// An anchor is where an unknown stands in a chain.
type anchor struct {
	links    int
	replaces *formula // the equation that bounds stand for, or nil
	// bounds say that it is at most and at least the early member plus a number. They are nil up to that member.
	bounds [2]*formula
}

// shortcut deals with an equation that makes a long chain longer, and reports whether f is one.
func (s *solver) shortcut(f *formula) bool {
	difference := s.slack(f, 0)
	_, unknowns := difference.Split()
	if len(unknowns) != 2 || unknowns[0].Coefficient.Abs().Cmp(one) != 0 || unknowns[0].Coefficient.Add(unknowns[1].Coefficient).Sign() != 0 {
		return false
	}
	next, last := unknowns[1], unknowns[0]
	if s.anchors[next.Var] != nil {
		next, last = last, next
	}
	if known := s.anchors[next.Var]; known != nil {
		return known.replaces == f || s.anchors[last.Var].replaces == f
	}
	if s.anchors[last.Var] == nil {
		s.setAnchor(last.Var, &anchor{})
	}
	from := s.anchors[last.Var]
	to := &anchor{links: from.links + 1}
	s.setAnchor(next.Var, to)
	if from.links < shortChain {
		return false
	}
	to.replaces = f
	rising := 0 // the direction of f in which next is at most last plus a number
	if next.Coefficient.Sign() < 0 {
		rising = 1
	}
	for side := range to.bounds {
		to.bounds[side] = s.summed(f, rising^side, from.bounds[side])
	}
	return true
}

// summed establishes the sum of one direction of an equation and a comparison that holds, which may be nil.
func (s *solver) summed(equation *formula, direction int, earlier *formula) *formula {
	sum := s.slack(equation, direction)
	limits, because := []*arith.Limit{s.limit(equation, direction)}, []sat.Lit{equation.lit}
	if earlier != nil {
		sum = sum.Plus(one, s.slack(earlier, 0))
		limits, because = append(limits, s.limit(earlier, 0)), append(because, earlier.lit)
	}
	l := s.literal(s.atMostZero(sum))
	s.establish(l, arith.Contradiction(append(limits, s.limit(s.formula(l), 1)), append(because, l.Not())), equation.generation)
	return s.formula(l)
}

func (s *solver) atMostZero(f arith.Form) *fol.Term {
	return s.table.Le(s.termOf(f), s.table.Number(0))
}

func (s *solver) setAnchor(v arith.Var, a *anchor) {
	if s.anchors == nil {
		s.anchors = map[arith.Var]*anchor{}
	}
	s.anchors[v], s.anchored = a, append(s.anchored, v)
}
