package prover

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/kernel"
	"github.com/drover-ml/drover/verifier/internal/logic/fol"
	"github.com/drover-ml/drover/verifier/internal/prover/euf"
	"github.com/drover-ml/drover/verifier/internal/prover/quant"
	"github.com/drover-ml/drover/verifier/internal/prover/sat"
)

// A lemma is a valid clause that is in force while its keys are active. It is
// one literal, or a guard that must be false and then a consequence. At any time
// it is either on the trail, or waking, or asleep on one term or formula.
type lemma struct {
	clause     *sat.Clause
	keys       []*euf.Node
	generation int32
	match      *quant.Match // of an instance
}

func (s *solver) wake(l *lemma) {
	lits := l.clause.Lits
	for _, key := range l.keys {
		if !key.Active {
			s.entry(key.Term).sleepers = s.lemmaLists.Append(s.entry(key.Term).sleepers, l)
			return
		}
	}
	if guard := s.formula(lits[0]); len(lits) > 1 && (!guard.handled || s.sat.Value(lits[0]) != sat.False) {
		guard.sleepers = s.lemmaLists.Append(guard.sleepers, l)
		return
	}
	if s.trail = append(s.trail, change{kind: woke, lemma: l}); l.match != nil {
		l.match.Quantifier.Enter(l.match)
	}
	s.establish(lits[len(lits)-1], l.clause, l.generation)
}

// addLemma reports whether the lemma says anything that is not in force already.
func (s *solver) addLemma(clause *sat.Clause, generation int32, keys []*euf.Node) bool {
	if consequence := clause.Lits[len(clause.Lits)-1]; s.formula(consequence).relevant && s.sat.Value(consequence) == sat.True {
		return false
	}
	s.steps += 2
	s.wake(&lemma{clause: clause, keys: slices.Clone(keys), generation: generation})
	return true
}

func (s *solver) addAxiom(generation int32, keys []*euf.Node, schema kernel.Schema, terms ...*fol.Term) bool {
	return s.addLemma(s.axiom(schema, terms...), generation, keys)
}

func (s *solver) assertQuantifier(f *formula, holds sat.Lit) {
	q := f.term
	if universal := (holds == f.lit) == (q.Op == fol.OpForall); universal {
		if f.quantifier == nil {
			f.quantifier = s.matcher.NewQuantifier(q, holds)
		}
		f.quantifier.Generation = f.generation
		s.matcher.Enforce(f.quantifier)
		return
	}
	if f.clause == nil {
		witnesses := make([]*fol.Term, len(q.Binder.Vars))
		for i := range witnesses {
			witnesses[i] = s.table.Witness(q, i)
		}
		f.clause = &sat.Clause{Lits: []sat.Lit{holds.Not(), s.body(q, witnesses, holds)}, Rule: kernel.Skolem}
	}
	s.establish(f.clause.Lits[1], f.clause, f.generation)
}

// body returns what a quantifier's literal says of some values.
func (s *solver) body(q *fol.Term, values []*fol.Term, holds sat.Lit) sat.Lit {
	before := s.table.NumTerms()
	body := s.table.Substitute(q.Args[0], q.Binder.Vars, values)
	s.steps += 2 + int64(s.table.NumTerms()-before)/2
	return s.literal(body).NotIf(holds.Negated())
}

// instantiate adds the matches of the lowest generation, if it is no later than
// the given one, and reports whether there were any.
func (s *solver) instantiate(upTo int32) bool {
	s.matcher.Collect()
	fresh, redundant := s.matcher.Take(upTo, func(q *quant.Quantifier) bool {
		return s.formula(q.Lit).handled && s.sat.Value(q.Lit) == sat.True
	})
	for _, match := range redundant {
		s.trail = append(s.trail, change{kind: wasRedundant, match: match})
	}
	for _, match := range slices.Backward(fresh) {
		if q := match.Quantifier; !s.spent() {
			clause, instance := s.clause(kernel.Instance, q.Lit.Not(), s.body(q.Term, match.Values, q.Lit)), s.lemmas.New()
			clause.Terms, *instance = match.Values, lemma{clause, match.Keys, match.Generation, match}
			s.waking, s.tier = append(s.waking, instance), match.Generation
		}
	}
	return fresh != nil
}

// widen activates the terms of the problem's atoms that nothing has needed, as a
// trigger may be waiting for one. It reports whether there were any.
func (s *solver) widen() bool {
	before := len(s.graph.Nodes)
	s.steps += int64(len(s.formulas) / 16)
	for _, f := range s.formulas[1:] {
		if !f.handled || f.generation > 0 {
			continue
		}
		for _, part := range f.parts {
			switch atom := s.formula(part); {
			case atom.relevant:
			case atom.shape == predicate:
				s.activate(atom.term, 0)
			case atom.shape == comparison:
				s.count(atom.term, 0)
			}
		}
	}
	return len(s.graph.Nodes) > before
}

func (s *solver) guess(upTo int32) bool {
	s.matcher.Guess()
	return s.instantiate(upTo)
}
