package prover

import (
	"container/heap"

	"github.com/drover-ml/drover/verifier/internal/logic/fol"
	"github.com/drover-ml/drover/verifier/internal/prover/sat"
)

// openFormulas is a heap that holds every relevant formula that is unassigned,
// and every disjunction that is not justified. It may hold others too.
type openFormulas []*formula

func (h openFormulas) Len() int      { return len(h) }
func (h openFormulas) Swap(i, j int) { h[i], h[j] = h[j], h[i] }
func (h *openFormulas) Push(f any)   { *h = append(*h, f.(*formula)) }
func (h *openFormulas) Pop() any     { return pop((*[]*formula)(h)) }

func (h openFormulas) Less(i, j int) bool {
	a, b := h[i], h[j]
	switch {
	case a.priority != b.priority:
		return a.priority > b.priority
	case a.rank != b.rank:
		return a.rank < b.rank
	}
	return a.lit < b.lit
}

func (s *solver) enqueue(f *formula) {
	if f.queued {
		return
	}
	f.queued, f.rank, f.priority = true, f.generation, s.sat.Activity(f.lit.Var())
	for _, part := range s.foremost(f) {
		if f.shape == junction {
			f.priority = max(f.priority, s.sat.Activity(part.Var()))
		}
	}
	heap.Push(&s.open, f)
}

// decide makes a choice, or finds that one is forced. It reports whether anything was open.
func (s *solver) decide() bool {
	for len(s.open) > 0 {
		f := s.open[0]
		unassigned := s.sat.Value(f.lit) == sat.Unknown
		if !f.relevant || !unassigned && (f.shape != junction || f.justified) {
			heap.Pop(&s.open)
			if f.queued = false; f.relevant {
				s.trail = append(s.trail, change{kind: leftHeap, formula: f})
			}
			continue
		}
		s.steps++
		assigned, active := len(s.sat.Trail), len(s.graph.Nodes)
		if s.inspect(f); len(s.sat.Trail) > assigned || len(s.graph.Nodes) > active {
			return true
		}
		if unassigned {
			s.openLevel(s.best([]sat.Lit{f.lit.Not(), f.lit}, false))
		} else {
			s.openLevel(s.best(s.foremost(f), f.avoidFirst))
		}
		return true
	}
	return false
}

// best returns the unassigned literal that is least likely to disturb anything.
func (s *solver) best(choices []sat.Lit, avoidFirst bool) (best sat.Lit) {
	most := -100
	for i, l := range choices {
		if s.sat.Value(l) != sat.Unknown {
			continue
		}
		score := s.likelihood(l, 3)
		if s.formula(l).phase == l {
			score += 3
		}
		if avoidFirst && i == 0 {
			score = -50
		}
		if score > most {
			best, most = l, score
		}
	}
	return best
}

// likelihood says, from -2 to 2, how true l is in the current model.
func (s *solver) likelihood(l sat.Lit, depth int) (score int) {
	f := s.formula(l)
	switch t := f.term; {
	case s.sat.Value(l) != sat.Unknown:
		return 2 * int(s.sat.Value(l))
	case f.shape == comparison:
		if score = -1; s.simplex.Satisfied(s.limit(f, 0)) {
			score = 1
		}
	case f.shape == junction && depth > 0:
		score = -2
		for _, part := range s.partsOf(f) {
			score = max(score, s.likelihood(part, depth-1))
		}
		if t.Op == fol.OpAnd {
			score = -score
		}
	case f.shape == predicate && t.Op == fol.OpEq:
		score = -1
	case f.shape == predicate && t.Op == fol.OpIs: // a small value ends the unfolding
		if score = -1; len(t.Func.Params) == 0 {
			score = 1
		}
	}
	if l.Negated() {
		return -score
	}
	return score
}

// inspect looks for what the theories already know about an open formula.
func (s *solver) inspect(f *formula) {
	if s.sat.Value(f.lit) == sat.Unknown {
		s.evaluate(f.lit, f.generation, evaluationDepth)
		return
	}
	if f.shape != junction {
		return
	}
	for _, part := range s.foremost(f) {
		if f.justified || s.evaluate(part, f.generation, evaluationDepth) == sat.True {
			return
		}
	}
}

const evaluationDepth = 4

// evaluate assigns l if that takes no search, and returns its value so far.
func (s *solver) evaluate(l sat.Lit, generation int32, depth int) sat.Value {
	f := s.formula(l)
	if s.sat.Value(l) != sat.Unknown || depth == 0 {
		return s.sat.Value(l)
	}
	part := func(i int) sat.Value { return s.evaluate(s.partsOf(f)[i], generation, depth-1) }
	switch s.steps++; f.shape {
	case constant:
		valid := f.lit.NotIf(f.term.Op == fol.OpFalse)
		s.imply(valid, s.tautology(valid))
	case comparison:
		s.evaluateComparison(f)
	case predicate:
		s.evaluatePredicate(f, generation)
	case junction:
		open := false
		for i, inner := range s.partsOf(f) {
			value := part(i)
			if open = open || value == sat.Unknown; value == sat.True {
				s.imply(f.disjunction(), s.tautology(f.disjunction(), inner.Not()))
				return s.sat.Value(l)
			}
		}
		if !open {
			s.imply(f.disjunction().Not(), s.definition(f))
		}
	case equivalence:
		if a, b := part(0), part(1); a*b != sat.Unknown {
			s.fromParts(f, a*b, 1)
		}
	case conditional:
		test := part(0)
		if branch := int(3-test) / 2; test != sat.Unknown && part(branch) != sat.Unknown {
			s.fromParts(f, part(branch), branch)
		}
	}
	return s.sat.Value(l)
}

// fromParts assigns a connective whose first part and one other decide it.
func (s *solver) fromParts(f *formula, value sat.Value, other int) {
	l := f.lit.NotIf(value == sat.False)
	s.imply(l, s.tautology(l, s.truth(f.parts[0]).Not(), s.truth(f.parts[other]).Not()))
}
