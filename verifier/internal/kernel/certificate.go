// Package kernel checks the certificates of the built-in prover.
//
// A certificate is a list of clauses, each justified by one rule, that ends in
// the empty clause. Every rule is checked from scratch by the plainest code that
// will do; none takes a theory's word. The kernel shares nothing with the
// prover but the terms.
package kernel

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"github.com/drover-ml/drover/verifier/internal/logic/fol"
)

// A Literal is a closed formula or its negation.
type Literal struct {
	Atom    *fol.Term
	Negated bool
}

// A Rule is a way to justify a clause.
type Rule uint8

// The rules. All but Input and Resolution give clauses that hold in every model.
const (
	// Input is the assertion with the given Index.
	Input Rule = iota
	// Tautology holds by the truth table of the first literal's connective.
	Tautology
	// Instance is "not q, or q's body at Terms" for the universal q of the first
	// literal, and dually for an existential.
	Instance
	// Skolem is "q, or not q's body at its witnesses", and dually.
	Skolem
	// Axiom is the formula that [Schema.Formula] builds from Terms.
	Axiom
	// Congruence holds by the laws of equality and of datatypes.
	Congruence
	// Farkas holds as the Weights add the negated literals up to a falsehood.
	Farkas
	// Resolution follows from the Premises, in order, by unit propagation.
	Resolution
)

// A Step claims that one of the literals of its Clause is true.
type Step struct {
	Rule     Rule
	Clause   []Literal
	Index    int
	Schema   Schema
	Terms    []*fol.Term
	Weights  []*big.Int // one for each literal
	Premises []int      // earlier steps
}

// A Certificate derives a contradiction from the assertions of a problem.
type Certificate struct {
	Table *fol.Table // a fork of the problem's
	Steps []Step
}

type checker struct {
	problem     *fol.Problem
	table       *fol.Table
	sorts       fol.Checker
	proved      [][]Literal
	polynomials map[*fol.Term]polynomial
	closure     *closure
}

// Check returns nil only if c shows that the assertions of p are contradictory.
// It gives up, with the context's error, once ctx ends.
func Check(ctx context.Context, p *fol.Problem, c *Certificate) error {
	k := &checker{problem: p, table: c.Table, polynomials: map[*fol.Term]polynomial{}, closure: newClosure(c.Table)}
	k.proved = make([][]Literal, 0, len(c.Steps))
	for i, step := range c.Steps {
		if err := ctx.Err(); err != nil {
			return err
		}
		clause, err := k.normalised(step.Clause)
		if err == nil {
			err = k.step(step, clause)
		}
		if err != nil {
			return fmt.Errorf("step %d: %w", i, err)
		}
		k.proved = append(k.proved, clause)
	}
	if len(k.proved) == 0 || len(k.proved[len(k.proved)-1]) > 0 {
		return errors.New("the certificate does not end in the empty clause")
	}
	return nil
}

// literal moves the outer negations of a formula into the sign.
func literal(formula *fol.Term, negated bool) Literal {
	for formula.Op == fol.OpNot {
		formula, negated = formula.Args[0], !negated
	}
	return Literal{formula, negated}
}

func (l Literal) not() Literal { return Literal{l.Atom, !l.Negated} }

func (k *checker) normalised(clause []Literal) ([]Literal, error) {
	result := make([]Literal, len(clause))
	for i, l := range clause {
		if l.Atom == nil {
			return nil, errors.New("a literal has no formula")
		}
		if err := k.sorts.Check(l.Atom, fol.Bool); err != nil {
			return nil, err
		}
		result[i] = literal(l.Atom, l.Negated)
	}
	return result, nil
}

func require(holds bool, complaint string) error {
	if holds {
		return nil
	}
	return errors.New(complaint)
}

func (k *checker) step(step Step, clause []Literal) error {
	switch step.Rule {
	case Input:
		known := step.Index >= 0 && step.Index < len(k.problem.Assertions)
		return require(known && slices.Contains(clause, literal(k.problem.Assertions[step.Index].Formula, false)), "not an assertion")
	case Tautology:
		return require(isTautology(clause), "not a tautology")
	case Instance, Skolem:
		return k.quantifier(step, clause)
	case Axiom:
		formula := step.Schema.Formula(k.table, step.Terms...)
		return require(formula != nil && slices.Contains(clause, literal(formula, false)), "not an instance of the axiom")
	case Congruence:
		return require(k.closure.holds(clause), "not a consequence of equality")
	case Farkas:
		return k.farkas(clause, step.Weights)
	case Resolution:
		return k.resolution(clause, step.Premises)
	}
	return errors.New("unknown rule")
}

func (k *checker) quantifier(step Step, clause []Literal) error {
	if len(clause) != 2 || !clause[0].Atom.IsQuantifier() {
		return errors.New("not a quantifier and its body")
	}
	q, values := clause[0].Atom, step.Terms
	// The clause speaks of every value if it assumes a universal or denies an existential.
	if universal := clause[0].Negated == (q.Op == fol.OpForall); universal != (step.Rule == Instance) {
		return errors.New("the quantifier has the wrong sign")
	}
	if step.Rule == Skolem {
		values = nil
		for i := range q.Binder.Vars {
			values = append(values, k.table.Witness(q, i))
		}
	}
	if len(values) != len(q.Binder.Vars) || slices.Contains(values, nil) {
		return errors.New("not one value for each variable")
	}
	for i, v := range q.Binder.Vars {
		if err := k.sorts.Check(values[i], v.Sort); err != nil {
			return err
		}
	}
	body := k.table.Substitute(q.Args[0], q.Binder.Vars, values)
	return require(clause[1] == literal(body, !clause[0].Negated), "not the quantifier's body")
}
