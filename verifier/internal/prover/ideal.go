package prover

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/logic/fol"
	"github.com/drover-ml/drover/verifier/internal/prover/arith"
)

// An ideal rewrites polynomials by some moduli and by the equations in force, as
// if all were 0, and notes what multiple of each it takes away. It may miss that
// a polynomial comes to 0, as it does not complete its rules.
type ideal struct {
	*solver
	moduli    int
	equations []*formula // the generators that follow the moduli
	rules     []rule
	rewrites  int
}

// A residue is a polynomial from which multiples of the generators were taken.
type residue struct {
	rest      arith.Form
	cofactors []arith.Form // by generator
}

// A rule is a residue of 0, and the monomial that it removes.
type rule struct {
	residue
	lead arith.Entry
}

// The limits of an ideal. Past them it rewrites no further.
const (
	maxEquations = 96
	maxRewrites  = 1000
	maxRestTerms = 48
)

func (s *solver) newIdeal(moduli ...arith.Form) *ideal {
	d := &ideal{solver: s, moduli: len(moduli)}
	s.steps += int64(len(s.facts) / 8)
	for _, fact := range s.facts {
		if fact.term.Op == fol.OpEq && len(d.equations) < maxEquations && !slices.Contains(d.equations, fact) {
			d.equations = append(d.equations, fact)
		}
	}
	for i, modulus := range moduli {
		d.addRule(d.generator(i, modulus))
	}
	var postponed []residue // what defines no unknown is best read once the others are gone
	for i, fact := range d.equations {
		r := d.generator(d.moduli+i, s.slack(fact, 0))
		if _, defines := d.lead(r.rest); defines {
			d.addRule(r)
		} else {
			postponed = append(postponed, r)
		}
	}
	for _, r := range postponed {
		d.addRule(d.rewrite(r))
	}
	return d
}

// generator returns what is left of 0 once the given generator is added.
func (d *ideal) generator(index int, form arith.Form) residue {
	r := residue{form, make([]arith.Form, d.moduli+len(d.equations))}
	r.cofactors[index] = arith.Constant(minusOne)
	return d.rewrite(r)
}

func (d *ideal) addRule(r residue) {
	if len(r.rest) > 0 {
		lead, _ := d.lead(r.rest)
		d.rules = append(d.rules, rule{r, lead})
	}
}

// lead returns the newest unknown that f = 0 defines, or else a monomial of the highest degree.
func (d *ideal) lead(f arith.Form) (lead arith.Entry, defines bool) {
	degree := -1
	for _, e := range slices.Backward(f) {
		factors := d.unknowns[e.Var].factors
		if len(factors) == 1 && e.Coefficient.Abs().Cmp(one) == 0 && !d.inProduct(f, e.Var) {
			return e, true
		}
		if len(factors) > degree {
			lead, degree = e, len(factors)
		}
	}
	return lead, false
}

// reduce returns what is left of a polynomial.
func (d *ideal) reduce(f arith.Form) residue {
	return d.rewrite(residue{f, make([]arith.Form, d.moduli+len(d.equations))})
}

func (d *ideal) rewrite(r residue) residue {
	for changed := true; changed; {
		changed = false
		d.steps += int64(1 + len(d.rules)*len(r.rest)/32)
		for _, by := range d.rules {
			for d.rewrites < maxRewrites && len(r.rest) <= maxRestTerms {
				next, ok := d.apply(by, r)
				if !ok {
					break
				}
				r, changed = next, true
				d.rewrites++
			}
		}
	}
	return r
}

// apply takes a multiple of a rule from r, if that removes a monomial or lessens its coefficient.
func (d *ideal) apply(by rule, r residue) (residue, bool) {
	half := one.Div(arith.Int(2))
	for _, e := range r.rest {
		others, divides := without(d.unknowns[e.Var].factors, d.unknowns[by.lead.Var].factors)
		if !divides {
			continue
		}
		if nearest := e.Coefficient.Div(by.lead.Coefficient).Add(half).Floor(); nearest.Sign() != 0 {
			return d.subtract(r, arith.Form{{Var: d.monomial(others), Coefficient: nearest}}, by.residue)
		}
	}
	return r, false
}

// subtract returns r - factor * other.
func (d *ideal) subtract(r residue, factor arith.Form, other residue) (_ residue, ok bool) {
	ok = true
	less := func(f, g arith.Form) arith.Form {
		if len(g) == 0 {
			return f
		}
		product, fits := d.times(factor, g)
		ok = ok && fits && len(f) <= maxRestTerms
		d.steps++
		return f.Minus(product)
	}
	difference := residue{less(r.rest, other.rest), make([]arith.Form, len(r.cofactors))}
	for i, cofactor := range r.cofactors {
		difference.cofactors[i] = less(cofactor, other.cofactors[i])
	}
	return difference, ok
}

// without returns the factors that are left once some are removed, if all of those occur.
func without(factors, removed []arith.Var) (left []arith.Var, ok bool) {
	if len(removed) > 0 && !slices.Contains(factors, removed[0]) {
		return nil, false
	}
	left = slices.Clone(factors)
	for _, v := range removed {
		i := slices.Index(left, v)
		if i < 0 {
			return nil, false
		}
		left = slices.Delete(left, i, i+1)
	}
	return left, true
}
