package fol

import (
	"math/big"
	"slices"
)

// The builders copy their argument lists, and simplify only where they say so.

func (tb *Table) make(op Op, sort *Sort, args ...*Term) *Term {
	return tb.intern(&Term{Op: op, Sort: sort}, args)
}

// True returns the true formula.
func (tb *Table) True() *Term { return tb.make(OpTrue, Bool) }

// False returns the false formula.
func (tb *Table) False() *Term { return tb.make(OpFalse, Bool) }

// Not returns the negation of p.
func (tb *Table) Not(p *Term) *Term { return tb.make(OpNot, Bool, p) }

// And returns a conjunction: true for no formula, the formula itself for one.
func (tb *Table) And(ps ...*Term) *Term {
	if len(ps) == 0 {
		return tb.True()
	}
	return tb.associative(OpAnd, Bool, ps)
}

// Or returns a disjunction: false for no formula, the formula itself for one.
func (tb *Table) Or(ps ...*Term) *Term {
	if len(ps) == 0 {
		return tb.False()
	}
	return tb.associative(OpOr, Bool, ps)
}

func (tb *Table) associative(op Op, sort *Sort, args []*Term) *Term {
	if len(args) == 1 {
		return args[0]
	}
	return tb.make(op, sort, args...)
}

// Implies returns p -> q.
func (tb *Table) Implies(p, q *Term) *Term { return tb.make(OpImplies, Bool, p, q) }

// Eq returns a = b, which for formulas is a <-> b.
func (tb *Table) Eq(a, b *Term) *Term { return tb.make(OpEq, Bool, a, b) }

// Ite returns "if c then a else b".
func (tb *Table) Ite(c, a, b *Term) *Term { return tb.make(OpIte, a.Sort, c, a, b) }

// NewVar returns a fresh variable. Any number of quantifiers may bind it.
func (tb *Table) NewVar(name string, sort *Sort) *Term {
	return tb.intern(&Term{Op: OpVar, Sort: sort, Func: tb.NewFunc(name, nil, sort)}, nil)
}

// NewConst returns a fresh uninterpreted constant.
func (tb *Table) NewConst(name string, sort *Sort) *Term {
	return tb.Apply(tb.NewFunc(name, nil, sort))
}

// Forall returns a universal formula, or body if b has no variable. It keeps
// the slices of b.
func (tb *Table) Forall(b Binder, body *Term) *Term { return tb.quantify(OpForall, b, body) }

// Exists is like [Table.Forall] for an existential formula.
func (tb *Table) Exists(b Binder, body *Term) *Term { return tb.quantify(OpExists, b, body) }

func (tb *Table) quantify(op Op, b Binder, body *Term) *Term {
	if len(b.Vars) == 0 {
		return body
	}
	return tb.intern(&Term{Op: op, Sort: Bool, Binder: &b}, []*Term{body})
}

// Apply applies an uninterpreted function, a constructor or a selector.
func (tb *Table) Apply(f *Func, args ...*Term) *Term {
	return tb.intern(&Term{Op: f.Op, Sort: f.Result, Func: f}, args)
}

// Is returns the formula "t was built by constructor".
func (tb *Table) Is(constructor *Func, t *Term) *Term {
	return tb.intern(&Term{Op: OpIs, Sort: Bool, Func: constructor}, []*Term{t})
}

// Select returns the value of array at index.
func (tb *Table) Select(array, index *Term) *Term {
	return tb.make(OpSelect, array.Sort.Elem, array, index)
}

// Store returns the array that has value at index and is otherwise like array.
func (tb *Table) Store(array, index, value *Term) *Term {
	return tb.make(OpStore, array.Sort, array, index, value)
}

// Number returns an integer literal.
func (tb *Table) Number(n int64) *Term { return tb.BigNumber(big.NewInt(n)) }

// BigNumber returns an integer literal. It keeps n, which must not change.
func (tb *Table) BigNumber(n *big.Int) *Term {
	return tb.intern(&Term{Op: OpNumber, Sort: Int, Value: n}, nil)
}

// Add returns a sum: 0 for no term, the term itself for one.
func (tb *Table) Add(terms ...*Term) *Term {
	if len(terms) == 0 {
		return tb.Number(0)
	}
	return tb.associative(OpAdd, Int, terms)
}

// Sub returns a - b.
func (tb *Table) Sub(a, b *Term) *Term { return tb.make(OpSub, Int, a, b) }

// Neg returns -a.
func (tb *Table) Neg(a *Term) *Term { return tb.make(OpNeg, Int, a) }

// Mul returns a * b.
func (tb *Table) Mul(a, b *Term) *Term { return tb.make(OpMul, Int, a, b) }

// Div returns a / b, rounded toward zero.
func (tb *Table) Div(a, b *Term) *Term { return tb.make(OpDiv, Int, a, b) }

// Mod returns the remainder of [Table.Div].
func (tb *Table) Mod(a, b *Term) *Term { return tb.make(OpMod, Int, a, b) }

// Le returns a <= b.
func (tb *Table) Le(a, b *Term) *Term { return tb.make(OpLe, Bool, a, b) }

// Lt returns a < b.
func (tb *Table) Lt(a, b *Term) *Term { return tb.make(OpLt, Bool, a, b) }

// Witness returns the Skolem constant for variable i of the closed quantifier
// q. Together, the witnesses of a universal formula denote a counterexample if
// it has one, and those of an existential formula an example if it has one.
// Being a function of q, a witness cannot be mistaken for any other constant.
// Its Args are q alone, and its Value is i.
func (tb *Table) Witness(q *Term, i int) *Term {
	return tb.intern(&Term{Op: OpWitness, Sort: q.Binder.Vars[i].Sort, Value: big.NewInt(int64(i))}, []*Term{q})
}

// Rebuild returns t with other arguments, of the same sorts.
func (tb *Table) Rebuild(t *Term, args []*Term) *Term {
	if slices.Equal(t.Args, args) {
		return t
	}
	key := *t
	return tb.intern(&key, args)
}
