package fol

import "math/big"

// An Op is the outermost operator of a term.
type Op uint8

// The operators. The comments give the arguments.
const (
	OpTrue    Op = iota
	OpFalse      //
	OpNot        // p
	OpAnd        // two or more
	OpOr         // two or more
	OpImplies    // p, q
	OpEq         // a, b of one sort; on Bool it is "if and only if"
	OpIte        // condition, then, else; at any sort
	OpForall     // body; see Term.Binder
	OpExists     // body; see Term.Binder

	OpVar       // a bound variable, named by Term.Func
	OpApply     // those of the uninterpreted Term.Func
	OpConstruct // those of the constructor Term.Func
	OpField     // a datatype value, read by the selector Term.Func
	OpIs        // a datatype value, tested for the constructor Term.Func
	OpSelect    // array, index
	OpStore     // array, index, value

	OpNumber // see Term.Value
	OpAdd    // two or more
	OpSub    // a, b
	OpNeg    // a
	OpMul    // a, b
	OpDiv    // a, b; rounds toward zero; an unspecified function of a when b = 0
	OpMod    // a, b; has the sign of a; an unspecified function of a when b = 0
	OpLe     // a, b
	OpLt     // a, b

	OpWitness // occurs in proofs only; see Table.Witness
)

// A Term is an immutable term or formula.
type Term struct {
	ID     int32 // dense within a table and its ancestors; greater than those of the subterms
	Op     Op
	hash   uint32
	Sort   *Sort
	Args   []*Term
	Func   *Func
	Binder *Binder
	Value  *big.Int
	Free   []*Term // the free variables, by increasing ID
}

// A Binder is what a quantifier holds besides its body. Only Vars bears on its
// meaning; the rest guides instantiation.
type Binder struct {
	Vars []*Term
	// Triggers are alternatives, each a list of patterns that together mention
	// all of Vars. With none, the prover chooses its own.
	Triggers [][]*Term
	// Weight makes instances costlier. The terms of a problem have generation 0;
	// those of an instance have 1 + Weight more than the terms that triggered
	// it. The prover takes low generations first and stops at a limit.
	Weight int
}

// Closed reports whether t has no free variable.
func (t *Term) Closed() bool { return len(t.Free) == 0 }

// IsQuantifier reports whether t is a universal or existential formula.
func (t *Term) IsQuantifier() bool { return t.Op == OpForall || t.Op == OpExists }

// An Assertion is a closed formula with a name, which need not be unique.
type Assertion struct {
	Name    string
	Formula *Term
	Goal    bool // the formula is the negated goal, or a part of it
}

// A Problem is a set of assertions. To prove it is to show them contradictory.
type Problem struct {
	Table      *Table
	Assertions []Assertion
}

// Assert adds a hypothesis.
func (p *Problem) Assert(name string, formula *Term) {
	p.Assertions = append(p.Assertions, Assertion{Name: name, Formula: formula})
}

// AssertGoal adds the negation of goal.
func (p *Problem) AssertGoal(name string, goal *Term) {
	p.Assertions = append(p.Assertions, Assertion{Name: name, Formula: p.Table.Not(goal), Goal: true})
}

// Walk calls visit once on each distinct term of the problem, triggers and
// bound variables included, subterms first.
func (p *Problem) Walk(visit func(*Term)) {
	seen := make([]bool, p.Table.NumTerms())
	var walk func(...*Term)
	walk = func(terms ...*Term) {
		for _, t := range terms {
			if seen[t.ID] {
				continue
			}
			seen[t.ID] = true
			if t.Binder != nil {
				walk(t.Binder.Vars...)
				for _, trigger := range t.Binder.Triggers {
					walk(trigger...)
				}
			}
			walk(t.Args...)
			visit(t)
		}
	}
	for _, a := range p.Assertions {
		walk(a.Formula)
	}
}

// IsLinearOperation reports whether t is a sum, a difference, an opposite or a
// multiple.
func (t *Term) IsLinearOperation() bool {
	return t.Op == OpAdd || t.Op == OpSub || t.Op == OpNeg || t.Op == OpMul && (t.Args[0].Op == OpNumber || t.Args[1].Op == OpNumber)
}
