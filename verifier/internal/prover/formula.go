package prover

import (
	"github.com/drover-ml/drover/verifier/internal/logic/fol"
	"github.com/drover-ml/drover/verifier/internal/prover/arith"
	"github.com/drover-ml/drover/verifier/internal/prover/quant"
	"github.com/drover-ml/drover/verifier/internal/prover/sat"
)

type shape uint8

const (
	predicate shape = iota // an atom that lives in the graph
	comparison
	constant
	junction // with its parts as a disjunction; for And that is of its negation
	equivalence
	conditional
	quantified
)

// A formula is a propositional variable with the term that it stands for.
type formula struct {
	term  *fol.Term
	lit   sat.Lit
	shape shape
	parts []sat.Lit // of a connective, once it is needed

	relevant    bool
	handled     bool  // it is relevant and assigned, and that has been acted on
	justified   bool  // of a handled connective: its relevant parts give it its value
	queued      bool  // it is in the heap of open formulas
	byArguments bool  // an equation that was implied by the classes of its sides
	avoidFirst  bool  // of a disjunction: its first part is the last to try
	ruledOut    int32 // of a wide disjunction: so many of its first parts are false for good
	phase       sat.Lit
	generation  int32
	priority    float64 // with rank, its place in the heap
	rank        int32

	waiters    []*formula // the open connectives that it is part of
	sleepers   []*lemma   // those that wait for it to be handled
	clause     *sat.Clause
	limits     [2]*arith.Limit // of a comparison: if true, if false; of an equation: each direction
	quantifier *quant.Quantifier
}

func (s *solver) formula(l sat.Lit) *formula { return s.formulas[l.Var()] }

func (s *solver) literal(t *fol.Term) sat.Lit {
	if t.Op == fol.OpNot {
		return s.literal(t.Args[0]).Not()
	}
	e := s.entry(t)
	if e.lit == 0 {
		e.lit = s.sat.NewVar().Lit()
		f := s.formulaSlab.New()
		f.term, f.lit, f.shape = t, e.lit, shapeOf(t)
		s.formulas = append(s.formulas, f)
		s.steps++
	}
	return e.lit
}

func shapeOf(t *fol.Term) shape {
	switch {
	case t.Op == fol.OpTrue || t.Op == fol.OpFalse:
		return constant
	case t.Op == fol.OpAnd || t.Op == fol.OpOr || t.Op == fol.OpImplies:
		return junction
	case t.Op == fol.OpEq && t.Args[0].Sort == fol.Bool:
		return equivalence
	case t.Op == fol.OpIte:
		return conditional
	case t.Op == fol.OpLe || t.Op == fol.OpLt:
		return comparison
	case t.IsQuantifier():
		return quantified
	}
	return predicate
}

func (s *solver) partsOf(f *formula) []sat.Lit {
	if f.parts == nil {
		f.parts = s.lits.Make(len(f.term.Args))
		for i, arg := range f.term.Args {
			f.parts[i] = s.literal(arg).NotIf(f.term.Op == fol.OpAnd || f.term.Op == fol.OpImplies && i == 0)
		}
	}
	return f.parts
}

// disjunction returns the literal of a junction that says that one of its parts holds.
func (f *formula) disjunction() sat.Lit { return f.lit.NotIf(f.term.Op == fol.OpAnd) }

// truth returns whichever literal of an assigned variable is true.
func (s *solver) truth(l sat.Lit) sat.Lit { return l.NotIf(s.sat.Value(l) == sat.False) }

// imply makes l true, for a reason whose other literals are false.
func (s *solver) imply(l sat.Lit, reason *sat.Clause) {
	switch s.sat.Value(l) {
	case sat.Unknown:
		s.sat.Imply(l, reason)
	case sat.False:
		if s.conflict == nil {
			s.conflict = reason
		}
	}
}

// establish makes l true and relevant.
func (s *solver) establish(l sat.Lit, reason *sat.Clause, generation int32) {
	s.imply(l, reason)
	s.need(l, generation)
}

// follow establishes a part of a handled connective, given the others that are listed.
func (s *solver) follow(f *formula, part sat.Lit, given ...sat.Lit) {
	if s.sat.Value(part) != sat.True {
		var buffer [4]sat.Lit
		s.imply(part, s.tautology(append(append(buffer[:0], s.truth(f.lit).Not(), part), given...)...))
	}
	s.need(part, f.generation)
}

func (s *solver) need(l sat.Lit, generation int32) {
	if f := s.formula(l); !f.relevant {
		f.relevant, f.generation = true, generation
		s.trail, s.needed = append(s.trail, change{kind: becameRelevant, formula: f}), append(s.needed, f)
	}
}

// takeUp deals with a formula that has become relevant.
func (s *solver) takeUp(f *formula) {
	if s.sat.Value(f.lit) != sat.Unknown {
		s.handle(f)
		return
	}
	if f.shape == predicate {
		s.activate(f.term, f.generation)
	}
	s.opened = append(s.opened, f)
	s.enqueue(f)
}

func (s *solver) assigned(f *formula) {
	if s.steps++; f.relevant {
		s.handle(f)
	}
	if n := s.entry(f.term).node; n != nil && n.Active && !f.relevant && f.shape == predicate {
		s.graph.Merge(n, s.graph.Truth(s.sat.Value(f.lit) == sat.True), s.truth(f.lit))
		s.need(f.lit, n.Generation)
	}
	for _, parent := range f.waiters {
		s.advance(parent)
	}
}

func (s *solver) handle(f *formula) {
	if f.handled {
		return
	}
	f.handled, s.trail = true, append(s.trail, change{kind: wasHandled, formula: f})
	s.waking, f.sleepers = append(s.waking, f.sleepers...), f.sleepers[:0]
	holds := s.truth(f.lit)
	switch f.shape {
	case predicate:
		s.assertPredicate(f, holds)
	case comparison:
		s.assertComparison(f, holds)
	case constant:
		valid := f.lit.NotIf(f.term.Op == fol.OpFalse)
		s.imply(valid, s.tautology(valid))
	case quantified:
		s.assertQuantifier(f, holds)
	default:
		s.assertConnective(f, holds)
	}
	for _, n := range s.entry(f.term).mirrors {
		if n.Active {
			s.graph.Merge(n, s.graph.Truth(n.Lit == holds), holds)
		}
	}
}

func (s *solver) assertConnective(f *formula, holds sat.Lit) {
	parts := s.partsOf(f)
	if f.shape == junction && holds != f.disjunction() {
		for i := len(parts) - 1; i >= 0; i-- { // so that they are taken up in order
			s.follow(f, parts[i].Not())
		}
		f.justified, s.trail = true, append(s.trail, change{kind: wasJustified, formula: f})
		return
	}
	if f.shape == conditional {
		parts = parts[:1]
	}
	if s.advance(f); f.justified {
		return
	}
	for _, part := range parts {
		if f.shape != junction {
			s.need(part, f.generation)
		}
		inner := s.formula(part)
		inner.waiters, s.trail = s.formulaLists.Append(inner.waiters, f), append(s.trail, change{kind: gotWaiter, formula: inner})
	}
	if f.shape == junction {
		s.opened = append(s.opened, f)
		s.enqueue(f)
	}
}

// advance justifies a handled connective if its parts leave no choice.
func (s *solver) advance(f *formula) {
	if f.justified || s.conflict != nil {
		return
	}
	parts, negated := f.parts, s.sat.Value(f.lit) == sat.False
	switch {
	case f.shape == junction:
		if !s.advanceDisjunction(f) {
			return
		}
	case s.sat.Value(parts[0]) != sat.Unknown:
		first := s.truth(parts[0])
		if s.need(first, f.generation); f.shape == equivalence {
			s.follow(f, parts[1].NotIf(negated != (first != parts[0])), first.Not())
		} else if first == parts[0] {
			s.follow(f, parts[1].NotIf(negated), first.Not())
		} else {
			s.follow(f, parts[2].NotIf(negated), first.Not())
		}
	case f.shape == equivalence && s.sat.Value(parts[1]) != sat.Unknown:
		second := s.truth(parts[1])
		s.need(second, f.generation)
		s.follow(f, parts[0].NotIf(negated != (second != parts[1])), second.Not())
	default:
		return
	}
	f.justified, s.trail = true, append(s.trail, change{kind: wasJustified, formula: f})
}

// A disjunction of more than wide parts is looked at only as far as a few that are open.
const wide, fewOpen = 64, 4

// foremost returns the parts of a disjunction that are worth a look. If it leaves out
// any that may be true, at least two of those that it returns are unassigned.
func (s *solver) foremost(f *formula) []sat.Lit {
	if len(f.parts) <= wide {
		return f.parts
	}
	for int(f.ruledOut) < len(f.parts)-1 && s.sat.IsRuledOut(f.parts[f.ruledOut]) {
		f.ruledOut++
	}
	rest, open := f.parts[f.ruledOut:], 0
	for i, part := range rest {
		if s.sat.Value(part) == sat.Unknown {
			open++
		}
		if open == fewOpen {
			return rest[:i+1]
		}
	}
	return rest
}

func (s *solver) advanceDisjunction(f *formula) bool {
	last, open, parts := f.parts[0], 0, s.foremost(f)
	s.steps += int64(len(parts) / 16)
	var holding sat.Lit
	for _, part := range parts {
		switch s.sat.Value(part) {
		case sat.True:
			if holding == 0 || s.formula(part).relevant {
				holding = part
			}
		case sat.Unknown:
			last, open = part, open+1
		}
	}
	switch {
	case holding != 0:
		s.need(holding, f.generation)
	case open > 1:
		return false
	default:
		s.establish(last, s.definition(f), f.generation)
	}
	return true
}

// definition returns the clause that a junction's disjunction implies one of its parts.
func (s *solver) definition(f *formula) *sat.Clause {
	if f.clause == nil {
		var buffer [8]sat.Lit
		f.clause = s.tautology(append(append(buffer[:0], f.disjunction().Not()), f.parts...)...)
	}
	return f.clause
}
