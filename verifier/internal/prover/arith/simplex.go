package arith

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/logic/slab"
	"github.com/drover-ml/drover/verifier/internal/prover/sat"
)

type variable struct {
	value        Rat
	lower, upper bound
	definition   Form  // of a slack variable, in terms of the others
	row          Form  // of a basic variable, in terms of those that are not; else nil
	column       []Var // the basic variables whose rows may hold it
	detached     bool  // a slack variable that is out of the tableau, as nothing bounds it
	suspected    bool  // it is in Simplex.suspects
	stamp        int32
}

// A Simplex holds a solution of the tableau in which every variable that is not
// basic is an integer within its bounds.
type Simplex struct {
	steps    *int64
	spent    func() bool
	vars     []variable
	slacks   map[uint64]Var // by the hash of the definition, or the next that is free
	suspects []Var          // every basic variable that is out of bounds is here
	trail    []boundChange
	clock    int32

	// Memory that the next search may have too.
	scratch, sum Form
	limits       slab.Slab[Limit]
	definitions  slab.Slab[Entry]
}

// Reset empties the simplex. It counts its work in steps, and stops once spent says so.
func (s *Simplex) Reset(steps *int64, spent func() bool) {
	*s = Simplex{
		steps: steps, spent: spent, vars: append(s.vars[:0], variable{value: one}), slacks: map[uint64]Var{},
		suspects: s.suspects[:0], trail: s.trail[:0], scratch: s.scratch, sum: s.sum,
		limits: s.limits.Emptied(), definitions: s.definitions.Emptied(),
	}
}

// NewVar adds an unknown.
func (s *Simplex) NewVar() Var {
	s.vars = append(s.vars, variable{})
	return Var(len(s.vars) - 1)
}

// Value returns what the current solution gives v.
func (s *Simplex) Value(v Var) Rat {
	if x := &s.vars[v]; x.detached {
		return s.Evaluate(x.definition)
	}
	return s.vars[v].value
}

// Evaluate returns the value of a form in the current solution.
func (s *Simplex) Evaluate(f Form) (sum Rat) {
	for _, e := range f {
		sum = sum.Add(e.Coefficient.Mul(s.vars[e.Var].value))
	}
	return sum
}

func (s *Simplex) attach(v Var) {
	x := &s.vars[v]
	s.sum = s.sum[:0]
	for _, e := range x.definition {
		part := s.vars[e.Var].row
		if part == nil {
			part = Single(e.Var)
		}
		s.sum, s.scratch = s.sum.PlusInto(s.scratch[:0], e.Coefficient, part), s.sum
		*s.steps += int64(1 + len(s.sum)/8)
	}
	row := append(Form{}, s.sum...)
	x.value, x.row, x.detached = s.Evaluate(x.definition), row, false
	for _, e := range row {
		s.vars[e.Var].column = append(s.vars[e.Var].column, v)
	}
}

func (s *Simplex) suspect(v Var) {
	if x := &s.vars[v]; !x.suspected {
		x.suspected, s.suspects = true, append(s.suspects, v)
	}
}

// users returns the basic variables whose rows hold v. It drops the rows that no longer matter.
func (s *Simplex) users(v Var) []Var {
	s.clock++
	*s.steps += int64(1 + len(s.vars[v].column)/8)
	s.vars[v].column = slices.DeleteFunc(s.vars[v].column, func(basic Var) bool {
		x := &s.vars[basic]
		if x.row != nil && x.definition != nil && x.lower.Limit == nil && x.upper.Limit == nil {
			x.row, x.detached = nil, true
		}
		repeated := x.stamp == s.clock
		x.stamp = s.clock
		return repeated || !x.row.Has(v)
	})
	return s.vars[v].column
}

func (f Form) coefficient(v Var) Rat {
	i, _ := f.index(v)
	return f[i].Coefficient
}

// move gives a value to a variable that is not basic.
func (s *Simplex) move(v Var, value Rat) {
	delta := value.Sub(s.vars[v].value)
	for _, basic := range s.users(v) {
		x := &s.vars[basic]
		x.value = x.value.Add(delta.Mul(x.row.coefficient(v)))
		*s.steps += x.value.cost()
		s.suspect(basic)
	}
	s.vars[v].value = value
}

// pivot makes entering basic in place of leaving.
func (s *Simplex) pivot(leaving, entering Var) {
	row := s.vars[leaving].row
	inverse := one.Div(row.coefficient(entering))
	// This is zero, and its coefficient of entering is -1.
	s.scratch = Form(nil).PlusInto(s.scratch[:0], inverse.Neg(), row)
	s.sum = s.scratch.PlusInto(s.sum[:0], inverse, Single(leaving))
	zero := s.sum
	s.vars[leaving].row = nil
	for _, basic := range s.users(entering) {
		x := &s.vars[basic]
		for _, e := range zero {
			if !x.row.Has(e.Var) {
				s.vars[e.Var].column = append(s.vars[e.Var].column, basic)
			}
		}
		factor := x.row.coefficient(entering)
		s.scratch = x.row.PlusInto(s.scratch[:0], factor, zero)
		x.row = append(x.row[:0], s.scratch...)
		*s.steps += 1 + int64(len(x.row)+len(zero))*(1+4*factor.cost())/8
	}
	s.vars[entering].row, s.vars[entering].column = zero.PlusInto(row[:0], one, Single(entering)), nil
	for _, e := range s.vars[entering].row {
		s.vars[e.Var].column = append(s.vars[e.Var].column, entering)
	}
	s.suspect(entering)
}

// violated returns the least basic variable that is out of bounds, with that bound.
func (s *Simplex) violated() (least Var, broken *bound) {
	s.suspects = slices.DeleteFunc(s.suspects, func(v Var) bool {
		x := &s.vars[v]
		b := x.side(x.upper.beyond(x.value))
		if x.suspected = x.row != nil && b.beyond(x.value); x.suspected && (least == 0 || v < least) {
			least, broken = v, b
		}
		return !x.suspected
	})
	return least, broken
}

// popSuspect takes the latest suspect, and returns it with the bound that it breaks, or nil.
func (s *Simplex) popSuspect() (Var, *bound) {
	v := s.suspects[len(s.suspects)-1]
	x := &s.vars[v]
	s.suspects, x.suspected = s.suspects[:len(s.suspects)-1], false
	if b := x.side(x.upper.beyond(x.value)); x.row != nil && b.beyond(x.value) {
		return v, b
	}
	return v, nil
}

// patience is how many pivots may favour short columns before Bland's rule,
// which cannot cycle, takes over.
const patience = 50

// Check looks for a rational solution. It returns a false clause if there is
// none, and nil if there is one or the budget is spent.
func (s *Simplex) Check() *sat.Clause {
	backlog := len(s.suspects) - patience // those that a long formula has just brought are mended in any order
	for pivots := -max(backlog, 0); !s.spent(); {
		var v Var
		var broken *bound
		if backlog > 0 && len(s.suspects) > 0 {
			backlog--
			if v, broken = s.popSuspect(); broken == nil {
				continue
			}
		} else {
			pivots++
			if v, broken = s.violated(); v == 0 {
				return nil
			}
		}
		row, entering := s.vars[v].row, Var(0)
		blocking := func(e Entry) *bound { return s.vars[e.Var].side(e.Coefficient.Sign() > 0 != broken.upper) }
		for _, e := range row {
			if b := blocking(e); b.Limit != nil && b.value.Cmp(s.vars[e.Var].value) == 0 {
				continue
			}
			if entering == 0 || pivots <= patience && s.burden(e) < s.burden(Entry{entering, row.coefficient(entering)}) {
				entering = e.Var
			}
		}
		if entering == 0 {
			s.suspect(v)
			witnesses := append(make([]witness, 0, len(row)+1), witness{*broken, one})
			for _, e := range row {
				witnesses = append(witnesses, witness{*blocking(e), e.Coefficient})
			}
			return contradiction(witnesses...)
		}
		s.move(entering, s.vars[entering].value.Add(broken.value.Sub(s.vars[v].value).Div(row.coefficient(entering))))
		s.pivot(v, entering)
	}
	return nil
}

// burden guesses what it costs to make a variable of a row basic.
func (s *Simplex) burden(e Entry) int {
	x := &s.vars[e.Var]
	cost := len(x.column)
	if x.lower.Limit != nil || x.upper.Limit != nil {
		cost += 4
	}
	if e.Coefficient.Abs().Cmp(one) != 0 {
		cost += 8
	}
	return cost
}

// Split returns a form over the unknowns, with integer coefficients, whose value
// is not an integer although it must be; or nil if v is one. With deep it is the
// form that Gomory's cut comes from, and otherwise v alone.
func (s *Simplex) Split(v Var, deep bool) Form {
	x, form := &s.vars[v], Single(v)
	if x.value.IsInt() {
		return nil
	}
	fraction := x.value.Sub(x.value.Floor())
	for _, e := range x.row {
		y, whole := &s.vars[e.Var], e.Coefficient.Floor()
		part, threshold := e.Coefficient.Sub(whole), one.Sub(fraction)
		if y.upper.Limit != nil && y.upper.value.Cmp(y.value) == 0 {
			threshold = fraction
		}
		if part.Cmp(threshold) > 0 {
			whole = whole.Add(one)
		}
		if deep && y.definition != nil {
			form = form.Plus(whole.Neg(), y.definition)
		} else if deep {
			form = form.Plus(whole.Neg(), Single(e.Var))
		}
	}
	return form
}
