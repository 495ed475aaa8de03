package prover

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/kernel"
	"github.com/drover-ml/drover/verifier/internal/logic/fol"
	"github.com/drover-ml/drover/verifier/internal/prover/arith"
	"github.com/drover-ml/drover/verifier/internal/prover/euf"
	"github.com/drover-ml/drover/verifier/internal/prover/sat"
)

// A refinement is one round of lemmas about the products that the simplex,
// which takes each for an unknown, has got wrong.
type refinement struct {
	*solver
	monomials []arith.Var
	source    map[arith.Var]*euf.Node // an active product that has the monomial
	added     int
	mayGrow   bool // any lemma may bring in new monomials
}

const (
	lemmasPerRound = 24
	// productDepth bounds how many lemmas may stand between the problem and a new monomial.
	productDepth = 2
	// substitutionDepth is that bound where each lemma replaces an unknown by what defines it.
	substitutionDepth = 5
)

func (s *solver) refineProducts() bool {
	r := &refinement{solver: s, source: map[arith.Var]*euf.Node{}}
	for _, n := range s.products {
		for _, e := range s.form(n.Term) {
			if known := r.source[e.Var]; len(s.unknowns[e.Var].factors) > 1 && known == nil {
				r.monomials, r.source[e.Var] = append(r.monomials, e.Var), n
			}
		}
	}
	wrong := slices.DeleteFunc(slices.Clone(r.monomials), func(m arith.Var) bool { return r.actual(m).Cmp(s.simplex.Value(m)) == 0 })
	if len(wrong) == 0 {
		return false
	}
	s.allowance--
	slices.SortStableFunc(r.monomials, func(a, b arith.Var) int { return r.remoteness(a) - r.remoteness(b) })
	// What needs no case split goes first.
	for i, stages := range [][]func(arith.Var, factoring){
		{r.byEquations, r.byEqualFactors}, {r.byOrder, r.byMagnitude, r.byInequalities, r.bySigns}, {r.byEquations, r.byInequalities},
	} {
		r.mayGrow = i == 2
		for _, m := range r.monomials {
			for _, f := range r.factorings(m) {
				for _, stage := range stages {
					if r.added < lemmasPerRound && !s.spent() {
						stage(m, f)
					}
				}
			}
		}
		if r.added > 0 {
			break
		}
	}
	for i := 0; i < len(wrong) && r.added == 0; i++ {
		r.byTangents(wrong[(i+s.splits)%len(wrong)])
	}
	s.splits++
	return r.added > 0
}

// scaleByNumerals activates the linear twin of each wrong product that has a factor
// equal to a numeral. Splits on integers would otherwise keep it waiting.
func (s *solver) scaleByNumerals() bool {
	before := len(s.graph.Nodes)
	s.steps += int64(len(s.products) / 8)
	for _, n := range s.products {
		for i, factor := range n.Args {
			numeral := factor.Root.Value
			if numeral == nil || s.value(n).Cmp(s.value(numeral).Mul(s.value(n.Args[1-i]))) == 0 {
				continue
			}
			args := slices.Clone(n.Term.Args)
			args[i] = numeral.Term
			s.activate(s.table.Rebuild(n.Term, args), n.Generation)
		}
	}
	return len(s.graph.Nodes) > before
}

func (r *refinement) remoteness(m arith.Var) int {
	return int(r.source[m].Generation) + 2*r.depths[r.source[m]]
}

// actual returns the product of the values of a monomial's factors.
func (r *refinement) actual(m arith.Var) arith.Rat {
	product := one
	for _, v := range r.unknowns[m].factors {
		product = product.Mul(r.simplex.Value(v))
	}
	return product
}

// A factoring writes a monomial as part * rest.
type factoring struct{ part, rest arith.Var }

// factorings returns the ways to split off one factor, each in both orders.
func (r *refinement) factorings(m arith.Var) (list []factoring) {
	factors := r.unknowns[m].factors
	for i, v := range factors {
		rest := r.monomial(slices.Concat(factors[:i], factors[i+1:]))
		for _, f := range []factoring{{v, rest}, {rest, v}} {
			if !slices.Contains(list, f) {
				list = append(list, f)
			}
		}
	}
	return list
}

// unseen counts the monomials of a form that the problem does not have.
func (r *refinement) unseen(f arith.Form) (count int) {
	for _, e := range f {
		if len(r.unknowns[e.Var].factors) > 1 && r.source[e.Var] == nil {
			count++
		}
	}
	return count
}

// byEquations multiplies each equation about a part of m by the rest.
func (r *refinement) byEquations(m arith.Var, f factoring) {
	origin := r.source[m]
	r.steps += int64(len(r.facts) / 8)
	for _, fact := range r.facts {
		if fact.term.Op != fol.OpEq || !r.form(fact.term.Args[0]).Has(f.part) && !r.form(fact.term.Args[1]).Has(f.part) {
			continue
		}
		equation := r.slack(fact, 0)
		product, ok := r.times(equation, arith.Single(f.rest))
		mayGrow := r.mayGrow && r.depths[origin] < productDepth || r.depths[origin] < substitutionDepth && r.defines(equation, f.part)
		if unseen := r.unseen(product); !ok || unseen == 0 && r.simplex.Evaluate(product).Sign() == 0 || unseen > 0 && !mayGrow ||
			slices.ContainsFunc(product, func(e arith.Entry) bool { return len(r.unknowns[e.Var].factors) > len(r.unknowns[m].factors)+1 }) {
			continue
		}
		rest := r.unknowns[f.rest].term
		sides := [2]*fol.Term{r.table.Mul(fact.term.Args[0], rest), r.table.Mul(fact.term.Args[1], rest)}
		r.derived(origin, sides[:]...)
		r.need(fact.lit, origin.Generation)
		if !fact.handled { // it is multiplied once it is
			r.added++
			continue
		}
		clause := &sat.Clause{Lits: []sat.Lit{fact.lit.Not(), r.literal(r.table.Eq(sides[0], sides[1]))}, Rule: kernel.Congruence}
		if r.addLemma(clause, origin.Generation, []*euf.Node{origin}) {
			r.added++
		}
	}
}

// defines reports whether an equation is best read as giving v: v is the newest
// unknown that occurs in it alone, and in no product.
func (r *refinement) defines(equation arith.Form, v arith.Var) bool {
	for _, e := range slices.Backward(equation) {
		if len(r.unknowns[e.Var].factors) == 1 && !r.inProduct(equation, e.Var) {
			return e.Var == v
		}
	}
	return false
}

// inProduct reports whether v is a factor of another monomial of f.
func (s *solver) inProduct(f arith.Form, v arith.Var) bool {
	return slices.ContainsFunc(f, func(e arith.Entry) bool { return e.Var != v && slices.Contains(s.unknowns[e.Var].factors, v) })
}

// byEqualFactors asks for the equations that the bounds imply about a part of m.
func (r *refinement) byEqualFactors(m arith.Var, f factoring) {
	origin := r.source[m]
	for _, fact := range r.facts {
		t := fact.term
		if t.Op == fol.OpEq || !r.form(t.Args[0]).Has(f.part) && !r.form(t.Args[1]).Has(f.part) {
			continue
		}
		which := int(r.truth(fact.lit) - fact.lit)
		if slack := r.slack(fact, which); r.simplex.Pins(r.limit(fact, which)) && r.simplex.Evaluate(slack).Sign() == 0 &&
			r.addAxiom(origin.Generation, []*euf.Node{origin}, kernel.Trichotomy, r.termOf(slack), r.table.Number(0)) {
			r.added++
			return
		}
	}
}

// derived notes that products come from a lemma about origin.
func (r *refinement) derived(origin *euf.Node, products ...*fol.Term) {
	r.noteDepth(r.depths[origin]+1, products...)
}

// noteDepth gives a depth to those of the products that are new.
func (s *solver) noteDepth(depth int, products ...*fol.Term) {
	for _, t := range products {
		if s.entry(t).node == nil {
			if s.depths == nil {
				s.depths = map[*euf.Node]int{}
			}
			s.depths[s.node(t)] = depth
		}
	}
}

// multiply adds that a * b has the sign that it should, given those that a and b
// have now, if it does not. A new monomial counts as having the right value.
func (r *refinement) multiply(origin *euf.Node, a, b arith.Form, maxUnseen int) {
	r.steps++
	product, ok := r.times(a, b)
	if unseen := r.unseen(product); !ok || unseen > maxUnseen || unseen > 0 && r.depths[origin] >= productDepth {
		return
	}
	var value arith.Rat
	for _, e := range product {
		if r.source[e.Var] != nil {
			value = value.Add(e.Coefficient.Mul(r.simplex.Value(e.Var)))
		} else {
			value = value.Add(e.Coefficient.Mul(r.actual(e.Var)))
		}
	}
	for _, left := range []int{1, -1} {
		for _, right := range []int{1, -1} {
			if left*r.simplex.Evaluate(a).Sign() < 0 || right*r.simplex.Evaluate(b).Sign() < 0 || left*right*value.Sign() >= 0 {
				continue
			}
			p, q := r.termOf(arith.Form(nil).Plus(arith.Int(int64(left)), a)), r.termOf(arith.Form(nil).Plus(arith.Int(int64(right)), b))
			if r.derived(origin, r.table.Mul(p, q)); r.addAxiom(origin.Generation, []*euf.Node{origin}, kernel.Product, p, q) {
				r.added++
			}
		}
	}
}

// shifted returns v - by.
func shifted(v arith.Var, by arith.Rat) arith.Form { return arith.Single(v).Minus(arith.Constant(by)) }

func (r *refinement) bySigns(m arith.Var, f factoring) {
	if f.part > f.rest {
		return
	}
	unit := func(v arith.Var) arith.Rat { return arith.Int(int64(r.simplex.Value(v).Sign())) }
	before := r.added
	if r.multiply(r.source[m], arith.Single(f.part), arith.Single(f.rest), 1); r.added == before {
		r.multiply(r.source[m], shifted(f.part, unit(f.part)), shifted(f.rest, unit(f.rest)), 1)
	}
}

// byInequalities multiplies each inequality about a part of m by the rest.
func (r *refinement) byInequalities(m arith.Var, f factoring) {
	maxUnseen := 0
	if r.mayGrow && r.depths[r.source[m]] == 0 {
		maxUnseen = 1
	}
	r.steps += int64(len(r.facts) / 8)
	for _, fact := range r.facts {
		if t := fact.term; t.Op != fol.OpEq && (r.form(t.Args[0]).Has(f.part) || r.form(t.Args[1]).Has(f.part)) {
			r.multiply(r.source[m], r.slack(fact, int(r.truth(fact.lit)-fact.lit)), arith.Single(f.rest), maxUnseen)
		}
	}
}

// byOrder compares m with the monomials that share a factor with it, and squares with each other.
func (r *refinement) byOrder(m arith.Var, f factoring) {
	for _, other := range r.monomials {
		for _, g := range r.factorings(other) {
			difference, common := arith.Single(f.part).Minus(arith.Single(g.part)), arith.Single(f.rest)
			if f.part == f.rest && g.part == g.rest {
				common = common.Plus(one, arith.Single(g.part))
				r.multiply(r.source[m], difference, difference, 0)
				r.multiply(r.source[m], common, common, 0)
			} else if g.rest != f.rest {
				continue
			}
			if before := r.added; other > m {
				if r.multiply(r.source[m], difference, common, 0); r.added == before {
					r.multiply(r.source[m], difference.Minus(arith.Constant(arith.Int(int64(r.simplex.Evaluate(difference).Sign())))), common, 0)
				}
			}
		}
	}
}

// byMagnitude compares m with the monomials that share a factor with it, where their other factors have opposite signs.
func (r *refinement) byMagnitude(m arith.Var, f factoring) {
	for _, other := range r.monomials {
		for _, g := range r.factorings(other) {
			if other > m && g.rest == f.rest && r.simplex.Value(f.part).Sign()*r.simplex.Value(g.part).Sign() < 0 {
				r.multiply(r.source[m], arith.Single(f.part).Plus(one, arith.Single(g.part)), arith.Single(f.rest), 0)
			}
		}
	}
}

// byTangents rules out the current point, which the other lemmas need not do.
func (r *refinement) byTangents(m arith.Var) {
	f := r.factorings(m)[0]
	if a, b := r.simplex.Value(f.part).Floor(), r.simplex.Value(f.rest).Floor(); a.Bits()+b.Bits() < 256 {
		r.source[f.rest] = r.source[m]
		r.multiply(r.source[m], shifted(f.part, a), shifted(f.rest, b), 1)
	}
}
