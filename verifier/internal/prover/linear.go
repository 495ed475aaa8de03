package prover

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/kernel"
	"github.com/drover-ml/drover/verifier/internal/logic/fol"
	"github.com/drover-ml/drover/verifier/internal/prover/arith"
	"github.com/drover-ml/drover/verifier/internal/prover/euf"
	"github.com/drover-ml/drover/verifier/internal/prover/sat"
)

// slack returns the form that is at most 0 in one of the two cases of formula.limits.
func (s *solver) slack(f *formula, which int) arith.Form { return s.slackInto(nil, f, which) }

func (s *solver) slackInto(room arith.Form, f *formula, which int) arith.Form {
	t := f.term
	form := s.form(t.Args[which]).PlusInto(room, arith.Int(-1), s.form(t.Args[1-which]))
	if t.Op != fol.OpEq && (t.Op == fol.OpLt) == (which == 0) {
		return form.Incremented()
	}
	return form
}

func (s *solver) limit(f *formula, which int) *arith.Limit {
	if f.limits[which] == nil {
		s.steps++
		s.difference = s.slackInto(s.difference[:0], f, which)
		f.limits[which] = s.simplex.Limit(s.difference, f.term.Op == fol.OpEq && which == 1)
	}
	return f.limits[which]
}

// count activates the unknowns of an integer term, and says that arithmetic knows them.
func (s *solver) count(t *fol.Term, generation int32) {
	for _, arg := range t.Args {
		switch {
		case arg.Op == fol.OpNumber:
		case arg.IsLinearOperation() && len(arg.Args) < 8 && !s.isDeep(arg, 6):
			s.count(arg, generation)
		case arg.Op >= fol.OpAdd && arg.Op <= fol.OpMul:
			s.activate(arg, generation)
		default:
			s.graph.Count(s.activate(arg, generation))
		}
	}
}

// isDeep keeps count from walking a shared sum as a tree.
func (s *solver) isDeep(t *fol.Term, depth int) bool {
	return t.IsLinearOperation() && (depth == 0 || slices.ContainsFunc(t.Args, func(arg *fol.Term) bool { return s.isDeep(arg, depth-1) }))
}

// activateNumber tells arithmetic of a numeral, sum or product in the graph, and
// makes it equal to any other term that spells the same polynomial.
func (s *solver) activateNumber(n *euf.Node) {
	t, form := n.Term, s.form(n.Term)
	for _, arg := range n.Args {
		if arg.Term.Op < fol.OpNumber || arg.Term.Op > fol.OpMul {
			s.graph.Count(arg)
		}
	}
	if s.graph.Count(n); t.Op == fol.OpNumber {
		return
	}
	if !t.IsLinearOperation() {
		s.products = append(s.products, n)
	}
	twin := s.spellings[form.Hash()]
	if len(form) == 0 || len(form) == 1 && (form[0].Var == 0 || form[0].Coefficient.Cmp(one) == 0 && len(s.unknowns[form[0].Var].factors) == 1) {
		twin = s.activate(s.termOf(form), n.Generation)
	}
	if twin != nil && twin != n && twin.Active && s.form(twin.Term).Equal(form) {
		same := s.axiom(kernel.Trichotomy, t, twin.Term)
		s.establish(same.Lits[0], same, n.Generation)
		return
	}
	if s.spellings == nil {
		s.spellings = map[uint64]*euf.Node{}
	}
	s.spellings[form.Hash()] = n
}

func (s *solver) bound(f *formula, which int, because sat.Lit) {
	if clause := s.simplex.Assert(s.limit(f, which), because); clause != nil && s.conflict == nil {
		s.conflict = clause
	}
}

func (s *solver) assertComparison(f *formula, holds sat.Lit) {
	s.count(f.term, f.generation)
	s.bound(f, int(holds-f.lit), holds)
	s.facts = append(s.facts, f)
}

func (s *solver) evaluateComparison(f *formula) {
	for which, l := range []sat.Lit{f.lit, f.lit.Not()} {
		if clause := s.simplex.Refute(s.limit(f, which), l); clause != nil {
			s.imply(l.Not(), clause)
			return
		}
	}
}

// equate tells the simplex that two terms of one class are equal.
func (s *solver) equate(pair [2]*euf.Node) {
	if s.form(pair[0].Term).Equal(s.form(pair[1].Term)) {
		return
	}
	f := s.formula(s.literal(s.equation(pair[0].Term, pair[1].Term)))
	switch s.sat.Value(f.lit) {
	case sat.False:
		s.conflict = s.because(f.lit, pair[0], pair[1])
		return
	case sat.Unknown:
		f.byArguments = true
		s.sat.Imply(f.lit, nil)
	}
	if len(s.unknowns) < longProblem || !s.shortcut(f) {
		s.bound(f, 0, f.lit)
		s.bound(f, 1, f.lit)
	}
	s.facts = append(s.facts, f)
}

// splitInteger branches on something that the simplex has made a fraction.
func (s *solver) splitInteger() bool {
	s.steps += int64(len(s.unknowns) / 16)
	for i := range s.unknowns {
		v := arith.Var((i + s.splits) % len(s.unknowns))
		if s.unknowns[v].factors == nil || s.simplex.Value(v).IsInt() || !s.isActive(v) {
			continue
		}
		s.splits++
		s.allowance--
		form := s.simplex.Split(v, s.splits%4 != 0)
		if slices.ContainsFunc(form, func(e arith.Entry) bool { return e.Coefficient.Bits() > 16 || !s.isActive(e.Var) }) {
			form = arith.Single(v)
		}
		floor := s.simplex.Evaluate(form).Floor()
		atMost := s.literal(s.table.Le(s.termOf(form), s.table.BigNumber(floor.BigInt())))
		if s.formula(atMost).phase == 0 { // toward zero, where solutions are likelier
			s.formula(atMost).phase = atMost.NotIf(floor.Sign() < 0)
		}
		s.need(atMost, s.tier)
		return true
	}
	return false
}

func (s *solver) isActive(v arith.Var) bool {
	return !slices.ContainsFunc(s.unknowns[v].factors, func(factor arith.Var) bool {
		n := s.entry(s.unknowns[factor].term).node
		return n == nil || !n.Active
	})
}

// tellApart asks how two integers compare, and tries first to make them differ.
func (s *solver) tellApart(a, b *euf.Node) bool {
	t := s.equation(a.Term, b.Term)
	clause := s.axiom(kernel.Trichotomy, t.Args...)
	s.formula(clause.Lits[0]).avoidFirst = true
	return s.addLemma(clause, max(a.Generation, b.Generation), []*euf.Node{a, b})
}

// separate finds integers that the simplex makes equal and the graph does not,
// where it matters: they are said to differ, or a function tells them apart.
func (s *solver) separate() (added bool) {
	alike := func(a, b *euf.Node) bool {
		x, y := a.Root.Counted, b.Root.Counted
		return a.Root == b.Root || x != nil && y != nil && s.value(x).Cmp(s.value(y)) == 0
	}
	applications := map[uint64]*euf.Node{}
	s.steps += int64(len(s.graph.Nodes) / 8)
	for _, n := range s.graph.Nodes {
		t := n.Term
		if n.Duplicate || t.Op >= fol.OpNumber && t.Op <= fol.OpMul || !slices.ContainsFunc(n.Args, func(arg *euf.Node) bool { return arg.Root.Counted != nil }) {
			continue
		}
		if t.Op == fol.OpEq {
			if n.Root.Value == s.graph.False && alike(n.Args[0], n.Args[1]) {
				added = s.tellApart(n.Args[0], n.Args[1]) || added
			}
			continue
		}
		hash := s.modelHash(n)
		other := applications[hash]
		if other == nil {
			applications[hash] = n
		}
		if other == nil || other.Term.Op != t.Op || other.Term.Func != t.Func || alike(n, other) || !slices.EqualFunc(n.Args, other.Args, alike) {
			continue
		}
		for i, arg := range n.Args {
			if arg.Root != other.Args[i].Root {
				added = s.tellApart(arg, other.Args[i]) || added
			}
		}
	}
	return added
}

// modelHash is equal for applications of one function to arguments with equal values.
func (s *solver) modelHash(n *euf.Node) uint64 {
	h := uint64(n.Term.Op)
	if n.Term.Func != nil {
		h += uint64(n.Term.Func.ID) << 8
	}
	for _, arg := range n.Args {
		id := uint64(arg.Root.Term.ID) << 32
		if arg.Root.Counted != nil {
			id = s.value(arg.Root.Counted).Hash()
		}
		h = (h*0x9e3779b97f4a7c15 ^ h>>31) + id
	}
	return h
}
