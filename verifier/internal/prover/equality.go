package prover

import (
	"github.com/drover-ml/drover/verifier/internal/kernel"
	"github.com/drover-ml/drover/verifier/internal/logic/fol"
	"github.com/drover-ml/drover/verifier/internal/prover/arith"
	"github.com/drover-ml/drover/verifier/internal/prover/euf"
	"github.com/drover-ml/drover/verifier/internal/prover/sat"
	"github.com/drover-ml/drover/verifier/internal/stack"
)

// An entry is what the solver has made of a term.
type entry struct {
	lit      sat.Lit
	node     *euf.Node
	mirrors  []*euf.Node // the nodes, other than a predicate's own, that have this formula's value or its opposite
	form     arith.Form
	hasForm  bool
	axiom    *sat.Clause // what comes into force with the term
	sleepers []*lemma    // those that wait for the term to be active
}

func (s *solver) entry(t *fol.Term) *entry {
	if int(t.ID) >= len(s.entries) {
		s.entries = append(s.entries, make([]*entry, s.table.NumTerms()+64-len(s.entries))...)
	}
	if s.entries[t.ID] == nil {
		s.entries[t.ID] = s.entrySlab.New()
	}
	return s.entries[t.ID]
}

// hasArguments reports whether the graph looks inside t.
func hasArguments(t *fol.Term) bool {
	return len(t.Args) > 0 && t.Op != fol.OpIte && t.Op != fol.OpWitness && t.Op != fol.OpNot && (t.Sort != fol.Bool || shapeOf(t) == predicate)
}

func (s *solver) node(t *fol.Term) *euf.Node {
	stack.Descend()
	e := s.entry(t)
	if e.node != nil {
		return e.node
	}
	var buffer [4]*euf.Node
	args := buffer[:0]
	if hasArguments(t) {
		for _, arg := range t.Args {
			args = append(args, s.node(arg))
		}
	}
	if e.node = s.graph.NewNode(t, args); t.Sort == fol.Bool {
		e.node.Lit = s.literal(t)
		if f := s.formula(e.node.Lit); f.term != t || f.shape != predicate {
			s.entry(f.term).mirrors = append(s.entry(f.term).mirrors, e.node)
		}
	}
	return e.node
}

// activate brings a term into the graph, with what its theory says of it.
func (s *solver) activate(t *fol.Term, generation int32) *euf.Node {
	n := s.node(t)
	if n.Active {
		return n
	}
	for _, arg := range n.Args {
		if s.activate(arg.Term, generation); arg.Lit != 0 {
			s.need(arg.Lit, generation)
		}
	}
	s.steps++
	n.Generation = generation
	s.graph.Activate(n)
	e := s.entry(t)
	s.waking, e.sleepers = append(s.waking, e.sleepers...), e.sleepers[:0]
	switch {
	case n.Lit != 0:
		if s.sat.Value(n.Lit) != sat.Unknown {
			s.graph.Merge(n, s.graph.Truth(s.sat.Value(n.Lit) == sat.True), s.truth(n.Lit))
		}
	case t.Op == fol.OpIte:
		s.enforce(e, generation, kernel.Conditional, t)
	case t.Op == fol.OpStore:
		s.enforce(e, generation, kernel.ReadWritten, t)
	case t.Op == fol.OpDiv || t.Op == fol.OpMod:
		s.enforce(e, generation, kernel.Division, t.Args...)
		s.foldDivision(n)
	case t.Op >= fol.OpNumber && t.Op <= fol.OpMul:
		s.activateNumber(n)
	}
	return n
}

// axiom returns the unit clause of an axiom.
func (s *solver) axiom(schema kernel.Schema, terms ...*fol.Term) *sat.Clause {
	c := s.clause(kernel.Axiom, s.literal(schema.Formula(s.table, terms...)))
	c.Schema, c.Terms = schema, terms
	return c
}

// enforce establishes the axiom that comes with a term.
func (s *solver) enforce(e *entry, generation int32, schema kernel.Schema, terms ...*fol.Term) {
	if e.axiom == nil {
		e.axiom = s.axiom(schema, terms...)
	}
	s.establish(e.axiom.Lits[0], e.axiom, generation)
}

func (s *solver) assertPredicate(f *formula, holds sat.Lit) {
	t, n := f.term, s.activate(f.term, f.generation)
	if t.Op == fol.OpEq && holds == f.lit {
		s.graph.Merge(n.Args[0], n.Args[1], holds)
	}
	s.graph.Merge(n, s.graph.Truth(holds == f.lit), holds)
	if t.Op == fol.OpIs && n.Args[0].Root.Value == nil {
		if holds == f.lit {
			s.enforce(s.entry(t), f.generation+branching(t.Func), kernel.Constructed, t)
		} else {
			s.addAxiom(f.generation, n.Args, kernel.Exhaustive, t.Args[0])
		}
	}
}

// decided assigns a formula whose class has got a truth value.
func (s *solver) decided(n *euf.Node) {
	l := n.Lit.NotIf(n.Root.Value == s.graph.False)
	switch {
	case n.Lit == 0:
	case s.sat.Value(l) == sat.Unknown && s.formula(l).term == n.Term:
		s.formula(l).byArguments = false
		s.sat.Imply(l, nil)
	case s.sat.Value(l) != sat.True:
		s.imply(l, s.because(l, n, n.Root.Value))
	}
}

// because returns the clause that l follows from what makes two nodes equal.
func (s *solver) because(l sat.Lit, a, b *euf.Node) *sat.Clause {
	return &sat.Clause{Lits: s.graph.Explain([]sat.Lit{l}, [2]*euf.Node{a, b}), Rule: kernel.Congruence}
}

func (s *solver) explain(l sat.Lit) *sat.Clause {
	f := s.formula(l)
	if f.byArguments {
		return s.because(l, s.node(f.term.Args[0]), s.node(f.term.Args[1]))
	}
	return s.because(l, s.node(f.term), s.graph.Truth(l == f.lit))
}

// Find implements [quant.Terms].
func (s *solver) Find(t *fol.Term) *euf.Node {
	if n := s.entry(t).node; n != nil && n.Active {
		return n
	}
	var buffer [4]*euf.Node
	if args := s.findArguments(t, buffer[:0]); args != nil {
		return s.graph.Lookup(t, args)
	}
	return nil
}

func (s *solver) findArguments(t *fol.Term, args []*euf.Node) []*euf.Node {
	if !hasArguments(t) {
		return nil
	}
	for _, arg := range t.Args {
		if args = append(args, s.Find(arg)); args[len(args)-1] == nil {
			return nil
		}
	}
	return args
}

// evaluatePredicate activates an atom if the graph would then decide it at once.
func (s *solver) evaluatePredicate(f *formula, generation int32) {
	t := f.term
	if n := s.entry(t).node; n == nil || !n.Active {
		var buffer [4]*euf.Node
		if args := s.findArguments(t, buffer[:0]); args != nil && s.plain(t, args) {
			s.activate(t, generation)
			return
		}
	}
	for direction := 0; direction < 2 && t.Op == fol.OpEq && t.Args[0].Sort == fol.Int; direction++ {
		if clause := s.simplex.Refute(s.limit(f, direction), f.lit); clause != nil {
			s.imply(f.lit.Not(), clause)
			return
		}
	}
}

func (s *solver) plain(t *fol.Term, args []*euf.Node) bool {
	if t.Op == fol.OpEq && (args[0].Root == args[1].Root || euf.Differ(args[0].Root.Value, args[1].Root.Value)) ||
		t.Op == fol.OpIs && args[0].Root.Value != nil {
		return true
	}
	twin := s.graph.Lookup(t, args)
	return twin != nil && twin.Root.Value != nil
}

// equation returns a = b, the way round that the solver already has it, if it does.
func (s *solver) equation(a, b *fol.Term) *fol.Term {
	if t := s.table.Eq(a, b); s.entry(t).lit != 0 {
		return t
	}
	return s.table.Eq(b, a)
}
