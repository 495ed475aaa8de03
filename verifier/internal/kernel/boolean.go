package kernel

import (
	"errors"

	"github.com/drover-ml/drover/verifier/internal/logic/fol"
)

// A truth is a truth value that may be unknown. "And" is min, and "or" is max.
type truth int8

const (
	no      truth = -1
	unknown truth = 0
	yes     truth = 1
)

// An assignment gives truth values to formulas that are not negations.
type assignment map[*fol.Term]truth

func (a assignment) of(l Literal) truth {
	if l.Negated {
		return -a[l.Atom]
	}
	return a[l.Atom]
}

func (a assignment) set(l Literal) {
	if a[l.Atom] = yes; l.Negated {
		a[l.Atom] = no
	}
}

// falsifying returns the assignment that makes each literal false, or nil if
// the clause holds a literal and its negation.
func falsifying(clause []Literal) assignment {
	a := make(assignment, len(clause))
	for _, l := range clause {
		if a.of(l) == yes {
			return nil
		}
		a.set(l.not())
	}
	return a
}

func isTautology(clause []Literal) bool {
	a := falsifying(clause)
	return a == nil || len(clause) > 0 && a.fromParts(clause[0].Atom) == -a[clause[0].Atom]
}

// fromParts computes a connective's value from those of its arguments.
func (a assignment) fromParts(t *fol.Term) truth {
	part := func(i int) truth { return a.of(literal(t.Args[i], false)) }
	switch {
	case t.Op == fol.OpTrue:
		return yes
	case t.Op == fol.OpFalse:
		return no
	case t.Op == fol.OpAnd:
		all := yes
		for i := range t.Args {
			all = min(all, part(i))
		}
		return all
	case t.Op == fol.OpOr:
		some := no
		for i := range t.Args {
			some = max(some, part(i))
		}
		return some
	case t.Op == fol.OpImplies:
		return max(-part(0), part(1))
	case t.Op == fol.OpEq && t.Args[0].Sort == fol.Bool:
		return part(0) * part(1)
	case t.Op == fol.OpIte && part(0) == yes:
		return part(1)
	case t.Op == fol.OpIte && part(0) == no:
		return part(2)
	}
	return unknown
}

// resolution supposes the clause false. Each premise must then have at most one
// literal left that is not false, which is so true, until one has none.
func (k *checker) resolution(clause []Literal, premises []int) error {
	a := falsifying(clause)
	if a == nil {
		return nil
	}
	for _, index := range premises {
		if index < 0 || index >= len(k.proved) {
			return errors.New("a premise is not an earlier step")
		}
		var left Literal
		for _, l := range k.proved[index] {
			if a.of(l) == no {
				continue
			}
			if left.Atom != nil && left != l {
				return errors.New("a premise is not a unit")
			}
			left = l
		}
		if left.Atom == nil {
			return nil
		}
		a.set(left)
	}
	return errors.New("the premises lead to no conflict")
}
