// Package arith decides linear integer arithmetic by the simplex method, with
// bounds that can be taken back. A product of unknowns is one more unknown.
package arith

import (
	"cmp"
	"slices"
)

// A Var is an integer unknown. Variable 0 is the constant 1.
type Var int32

// An Entry is a multiple of a variable.
type Entry struct {
	Var         Var
	Coefficient Rat
}

// A Form is a sum, by increasing variable and without zeros. One that is kept never changes.
type Form []Entry

var one = Int(1)

// Single returns the form of one variable.
func Single(v Var) Form { return Form{{v, one}} }

// Constant returns the form of a number.
func Constant(n Rat) Form { return Form(nil).Plus(n, Single(0)) }

// Plus returns f + factor * g.
func (f Form) Plus(factor Rat, g Form) Form {
	return f.PlusInto(make(Form, 0, len(f)+len(g)), factor, g)
}

// PlusInto appends f + factor * g to an empty form, whose memory is that of neither.
func (f Form) PlusInto(sum Form, factor Rat, g Form) Form {
	for _, e := range g {
		for len(f) > 0 && f[0].Var < e.Var {
			sum, f = append(sum, f[0]), f[1:]
		}
		c := factor.Mul(e.Coefficient)
		if len(f) > 0 && f[0].Var == e.Var {
			c, f = c.Add(f[0].Coefficient), f[1:]
		}
		if c.Sign() != 0 {
			sum = append(sum, Entry{e.Var, c})
		}
	}
	return append(sum, f...)
}

// Incremented returns f + 1, in the memory of f.
func (f Form) Incremented() Form {
	if len(f) == 0 || f[0].Var != 0 {
		return slices.Insert(f, 0, Entry{0, one})
	}
	f[0].Coefficient = f[0].Coefficient.Add(one)
	if f[0].Coefficient.Sign() == 0 {
		return slices.Delete(f, 0, 1)
	}
	return f
}

// Minus returns f - g.
func (f Form) Minus(g Form) Form { return f.Plus(Int(-1), g) }

// Split returns the constant of f, and the rest.
func (f Form) Split() (Rat, Form) {
	if len(f) > 0 && f[0].Var == 0 {
		return f[0].Coefficient, f[1:]
	}
	return Rat{}, f
}

func (f Form) index(v Var) (int, bool) {
	return slices.BinarySearchFunc(f, v, func(e Entry, v Var) int { return cmp.Compare(e.Var, v) })
}

// Has reports whether v occurs in f.
func (f Form) Has(v Var) bool {
	_, found := f.index(v)
	return found
}

// Hash is equal for equal forms.
func (f Form) Hash() uint64 {
	h := uint64(len(f))
	for _, e := range f {
		h = (h ^ uint64(e.Var)<<32 + e.Coefficient.Hash()) * 0x9e3779b97f4a7c15
		h ^= h >> 29
	}
	return h
}

// Equal reports whether two forms are the same.
func (f Form) Equal(g Form) bool {
	return slices.EqualFunc(f, g, func(a, b Entry) bool { return a.Var == b.Var && a.Coefficient.Cmp(b.Coefficient) == 0 })
}
