package prover

import (
	"math/big"
	"slices"

	"github.com/drover-ml/drover/verifier/internal/kernel"
	"github.com/drover-ml/drover/verifier/internal/logic/fol"
	"github.com/drover-ml/drover/verifier/internal/prover/arith"
	"github.com/drover-ml/drover/verifier/internal/prover/euf"
	"github.com/drover-ml/drover/verifier/internal/prover/quant"
	"github.com/drover-ml/drover/verifier/internal/prover/sat"
)

// divisibilityPause is how many turns are passed after a look at divisibility that found nothing.
const divisibilityPause = 6

// divideAtTimes is divide, less often while that is fruitless.
func (s *solver) divideAtTimes() bool {
	if s.pause > 0 {
		s.pause--
		return false
	}
	return s.divide()
}

// divide looks for polynomials that the equations make multiples of others. The
// quotient is only a guess: it chooses the terms of ordinary axioms and instances.
func (s *solver) divide() (added bool) {
	for _, remainders := range s.remaindersByDivisor() {
		added = s.compareRemainders(remainders) || added
	}
	for _, q := range s.matcher.Active {
		if q.Term.Op == fol.OpExists && !s.spent() {
			added = s.offerQuotients(q) || added
		}
	}
	if !added {
		s.pause = divisibilityPause
		return false
	}
	s.steps++
	return true
}

// remaindersByDivisor groups the remainders, and leaves out what linear arithmetic decides.
func (s *solver) remaindersByDivisor() (groups [][]*euf.Node) {
	if len(s.products) == 0 {
		return nil
	}
	for _, n := range s.graph.Nodes {
		if n.Term.Op != fol.OpMod || n.Duplicate {
			continue
		}
		i := slices.IndexFunc(groups, func(group []*euf.Node) bool { return group[0].Args[1].Root == n.Args[1].Root })
		if i < 0 {
			i, groups = len(groups), append(groups, nil)
		}
		groups[i] = append(groups[i], n)
	}
	nonlinear := func(n *euf.Node) bool {
		return n.Args[1].Term.Op != fol.OpNumber ||
			slices.ContainsFunc(s.form(n.Args[0].Term), func(e arith.Entry) bool { return len(s.unknowns[e.Var].factors) > 1 })
	}
	return slices.DeleteFunc(groups, func(group []*euf.Node) bool { return !slices.ContainsFunc(group, nonlinear) })
}

// compareRemainders finds a remainder that is congruent to 0, to another, or to
// what it is said to differ from, and yet has another value.
func (s *solver) compareRemainders(remainders []*euf.Node) (added bool) {
	divisor := s.form(remainders[0].Args[1].Term)
	if s.spent() || s.simplex.Evaluate(divisor).Sign() == 0 {
		return false
	}
	d := s.newIdeal(divisor)
	type candidate struct {
		residue
		value arith.Rat
		keys  []*euf.Node
	}
	seen := []candidate{{residue: d.reduce(nil)}}
	for _, n := range withRivals(remainders) {
		c := candidate{d.reduce(s.form(n.Term)), s.value(n), []*euf.Node{n}}
		i := slices.IndexFunc(seen, func(other candidate) bool { return other.rest.Equal(c.rest) })
		if i < 0 {
			seen = append(seen, c)
			continue
		}
		if seen[i].value.Cmp(c.value) == 0 {
			continue
		}
		if difference, ok := d.subtract(c.residue, arith.Single(0), seen[i].residue); ok {
			keys := slices.Concat(c.keys, seen[i].keys)
			added = d.justify(difference, n.Generation, keys) || added
			added = s.boundMultiple(divisor, difference.cofactors[0], n.Generation, keys) || added
			for _, key := range keys {
				added = key.Term.Op == fol.OpMod && s.signProducts(key.Args[0], 3) || added
			}
		}
	}
	return added
}

// signProducts adds when the products in a dividend are not negative, as a remainder has its sign.
func (s *solver) signProducts(n *euf.Node, depth int) (added bool) {
	t := n.Term
	if depth == 0 || t.Op < fol.OpAdd || t.Op > fol.OpMul {
		return false
	}
	for _, arg := range n.Args {
		added = s.signProducts(arg, depth-1) || added
	}
	return !t.IsLinearOperation() && s.addAxiom(n.Generation, []*euf.Node{n}, kernel.Product, t.Args...) || added
}

// withRivals adds the integers that some remainder is said to differ from.
func withRivals(remainders []*euf.Node) []*euf.Node {
	all := slices.Clone(remainders)
	for _, n := range remainders {
		for _, parent := range n.Root.Parents {
			if parent.Term.Op != fol.OpEq {
				continue
			}
			for _, side := range parent.Args {
				if side.Root != n.Root && side.Root.Counted != nil && !slices.Contains(all, side.Root.Counted) {
					all = append(all, side.Root.Counted)
				}
			}
		}
	}
	return all
}

// boundMultiple adds that divisor * quotient is 0, or as far from 0 as the divisor.
func (s *solver) boundMultiple(divisor, quotient arith.Form, generation int32, keys []*euf.Node) (added bool) {
	size := s.termOf(arith.Form(nil).Plus(arith.Int(int64(s.simplex.Evaluate(divisor).Sign())), divisor))
	for _, signed := range []arith.Form{quotient, arith.Form(nil).Minus(quotient)} {
		for _, factor := range []arith.Form{signed.Minus(arith.Single(0)), signed} {
			t := s.termOf(factor)
			s.noteDepth(substitutionDepth, s.table.Mul(size, t))
			added = s.addAxiom(generation, keys, kernel.Product, size, t) || added
		}
	}
	return added
}

// justify multiplies each equation by its cofactor, after which the simplex can add them up.
func (d *ideal) justify(r residue, generation int32, keys []*euf.Node) (added bool) {
	for i, fact := range d.equations {
		cofactor := r.cofactors[d.moduli+i]
		if _, variable := cofactor.Split(); len(variable) == 0 {
			continue
		}
		factor := d.termOf(cofactor)
		left, right := d.table.Mul(fact.term.Args[0], factor), d.table.Mul(fact.term.Args[1], factor)
		d.noteDepth(substitutionDepth, left, right)
		d.need(fact.lit, generation)
		clause := &sat.Clause{Lits: []sat.Lit{fact.lit.Not(), d.literal(d.table.Eq(left, right))}, Rule: kernel.Congruence}
		added = d.addLemma(clause, generation, keys) || !fact.handled || added
	}
	return added
}

// offerQuotients instantiates a denied existential, such as exists u v. g = u * a + v * b,
// at values that solve its equation.
func (s *solver) offerQuotients(q *quant.Quantifier) bool {
	vars := q.Term.Binder.Vars
	equation := multiplesEquation(q.Term.Args[0], vars, 3)
	if equation == nil {
		return false
	}
	difference := s.table.Sub(equation.Args[0], equation.Args[1])
	values := slices.Repeat([]*fol.Term{s.table.Number(0)}, len(vars))
	atZero := s.table.Substitute(difference, vars, values)
	nodes := len(s.graph.Nodes)
	s.count(atZero, q.Generation)
	if len(s.graph.Nodes) > nodes {
		return true // the equations about its terms come first
	}
	slopes := make([]arith.Form, len(vars))
	for i := range vars {
		unit := slices.Clone(values)
		unit[i] = s.table.Number(1)
		slopes[i] = s.form(atZero).Minus(s.form(s.table.Substitute(difference, vars, unit)))
	}
	d := s.newIdeal(slopes...)
	r := d.reduce(s.form(atZero))
	if len(r.rest) > 0 {
		return false
	}
	for i := range vars {
		values[i] = s.termOf(r.cofactors[i])
	}
	justified := d.justify(r, q.Generation, nil)
	instance := &sat.Clause{Lits: []sat.Lit{q.Lit.Not(), s.body(q.Term, values, q.Lit)}, Rule: kernel.Instance, Terms: values}
	return s.addLemma(instance, q.Generation+1, nil) || justified
}

// multiplesEquation returns a conjunct of t that is an equation in which each of
// vars is multiplied by an unknown, or nil.
func multiplesEquation(t *fol.Term, vars []*fol.Term, depth int) *fol.Term {
	if t.Op == fol.OpEq && !slices.ContainsFunc(vars, func(v *fol.Term) bool { return !scales(v, t, 4) }) {
		return t
	}
	for i := 0; t.Op == fol.OpAnd && depth > 0 && i < len(t.Args); i++ {
		if equation := multiplesEquation(t.Args[i], vars, depth-1); equation != nil {
			return equation
		}
	}
	return nil
}

// scales reports whether a side of t is a polynomial in which v multiplies an unknown.
func scales(v, t *fol.Term, depth int) bool {
	if t.Op == fol.OpMul && !t.IsLinearOperation() && slices.Contains(t.Args, v) {
		return slices.ContainsFunc(t.Args, (*fol.Term).Closed)
	}
	return depth > 0 && slices.ContainsFunc(t.Args, func(arg *fol.Term) bool {
		return arg.Op >= fol.OpAdd && arg.Op <= fol.OpMul && scales(v, arg, depth-1)
	})
}

// foldDivision asks whether a quotient or remainder of two constants has the
// value that it must have, so that the graph comes to know that value.
func (s *solver) foldDivision(n *euf.Node) {
	var values [2]arith.Rat
	for i, arg := range n.Term.Args {
		if arg.Op < fol.OpNumber || arg.Op > fol.OpMul {
			return
		}
		constant, variable := s.form(arg).Split()
		if len(variable) > 0 {
			return
		}
		values[i] = constant
	}
	if values[1].Sign() == 0 {
		return
	}
	value, remainder := new(big.Int).QuoRem(values[0].BigInt(), values[1].BigInt(), new(big.Int))
	if n.Term.Op == fol.OpMod {
		value = remainder
	}
	known := s.axiom(kernel.Trichotomy, n.Term, s.table.BigNumber(value))
	s.establish(known.Lits[0], known, n.Generation)
}
