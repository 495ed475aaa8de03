package arith

import (
	"math/big"

	"github.com/drover-ml/drover/verifier/internal/kernel"
	"github.com/drover-ml/drover/verifier/internal/prover/sat"
)

// A Limit says that a form is at most 0, as a bound on one variable.
type Limit struct {
	v     Var // 0 if the form is constant
	upper bool
	value Rat // of a constant form: the constant itself
	scale Rat // the form is scale times the distance past the bound; negative if it is a reversed equation
}

// A bound is a limit that holds because of a literal.
type bound struct {
	*Limit
	because sat.Lit
}

type boundChange struct {
	v        Var
	upper    bool
	previous bound
}

// Limit prepares the statement f <= 0. With reversed, f is the right side of an
// equation less the left.
func (s *Simplex) Limit(f Form, reversed bool) *Limit {
	constant, rest := f.Split()
	l := s.limits.New()
	l.value, l.scale = constant, one
	if len(rest) > 0 {
		var divisor Rat
		for _, e := range rest {
			divisor = GCD(divisor, e.Coefficient)
		}
		if l.scale, l.upper = divisor, rest[0].Coefficient.Sign() > 0; !l.upper {
			divisor = divisor.Neg()
		}
		l.v, l.value = s.variableFor(rest, divisor), constant.Neg().Div(divisor).Ceil()
		if l.upper {
			l.value = constant.Neg().Div(divisor).Floor()
		}
	}
	if reversed {
		l.scale = l.scale.Neg()
	}
	return l
}

// variableFor returns a variable that equals f / divisor.
func (s *Simplex) variableFor(f Form, divisor Rat) Var {
	if len(f) == 1 {
		return f[0].Var
	}
	if divisor.Cmp(one) != 0 {
		s.scratch = Form(nil).PlusInto(s.scratch[:0], one.Div(divisor), f)
		f = s.scratch
	}
	hash := f.Hash()
	for ; s.slacks[hash] != 0; hash++ {
		if v := s.slacks[hash]; s.vars[v].definition.Equal(f) {
			return v
		}
	}
	v := s.NewVar()
	s.vars[v].definition, s.vars[v].detached, s.slacks[hash] = s.definitions.Copy(f...), true, v
	return v
}

func (x *variable) side(upper bool) *bound {
	if upper {
		return &x.upper
	}
	return &x.lower
}

// beyond reports whether value breaks the bound, if there is one.
func (b *bound) beyond(value Rat) bool {
	if b.Limit == nil {
		return false
	}
	order := value.Cmp(b.value)
	return order != 0 && order > 0 == b.upper
}

// A witness is a bound with its multiple in a contradiction.
type witness struct {
	bound
	multiple Rat
}

// contradiction returns the clause that some bounds do not all hold.
func contradiction(witnesses ...witness) *sat.Clause {
	c := &sat.Clause{Rule: kernel.Farkas, Lits: make([]sat.Lit, len(witnesses))}
	for i, w := range witnesses {
		c.Lits[i] = w.because.Not()
	}
	c.Weights = func() []*big.Int {
		common := one
		for _, w := range witnesses {
			common = common.Mul(Big(w.multiple.Div(w.scale).Mul(common).Rat().Denom()))
		}
		weights := make([]*big.Int, len(witnesses))
		for i, w := range witnesses {
			weights[i] = w.multiple.Abs().Div(w.scale).Mul(common).BigInt()
		}
		return weights
	}
	return c
}

// Contradiction returns the clause that some literals do not all hold, as the sum of their limits is false.
func Contradiction(limits []*Limit, because []sat.Lit) *sat.Clause {
	witnesses := make([]witness, len(limits))
	for i, l := range limits {
		witnesses[i] = witness{bound{l, because[i]}, one}
	}
	return contradiction(witnesses...)
}

// Refute returns the clause that rules out a literal's limit, if the bounds on
// its variable or on those that make it up plainly do. Otherwise it is nil.
func (s *Simplex) Refute(l *Limit, because sat.Lit) *sat.Clause {
	own, x := witness{bound{l, because}, one}, &s.vars[l.v]
	if l.v == 0 {
		if l.value.Sign() > 0 {
			return contradiction(own)
		}
		return nil
	}
	if other := x.side(!l.upper); other.beyond(l.value) {
		return contradiction(own, witness{*other, one})
	}
	if x.definition == nil {
		return nil
	}
	var extreme Rat
	limiting := func(e Entry) *bound { return s.vars[e.Var].side(e.Coefficient.Sign() > 0 != l.upper) }
	for _, e := range x.definition {
		if limiting(e).Limit == nil {
			return nil
		}
		extreme = extreme.Add(e.Coefficient.Mul(limiting(e).value))
	}
	if !own.beyond(extreme) {
		return nil
	}
	witnesses := []witness{own}
	for _, e := range x.definition {
		witnesses = append(witnesses, witness{*limiting(e), e.Coefficient})
	}
	return contradiction(witnesses...)
}

// Assert adds a limit, and returns a false clause if that is plainly impossible.
func (s *Simplex) Assert(l *Limit, because sat.Lit) *sat.Clause {
	x, b := &s.vars[l.v], bound{l, because}
	if l.v == 0 || x.side(!l.upper).beyond(l.value) {
		return s.Refute(l, because)
	}
	current := x.side(l.upper)
	if current.Limit != nil && !b.beyond(current.value) {
		return nil
	}
	s.trail = append(s.trail, boundChange{l.v, l.upper, *current})
	if *current = b; x.detached {
		s.attach(l.v)
	}
	if x.row != nil {
		s.suspect(l.v)
	} else if b.beyond(x.value) {
		s.move(l.v, l.value)
	}
	return nil
}

// Satisfied reports whether the current solution is within a limit.
func (s *Simplex) Satisfied(l *Limit) bool {
	if l.v == 0 {
		return l.value.Sign() <= 0
	}
	return !(&bound{Limit: l}).beyond(s.Value(l.v))
}

// Pins reports whether the bounds leave the variable of l no value but l's own.
func (s *Simplex) Pins(l *Limit) bool {
	other := s.vars[l.v].side(!l.upper)
	return other.Limit != nil && other.value.Cmp(l.value) == 0
}

// Mark returns a point that [Simplex.Undo] can go back to.
func (s *Simplex) Mark() int { return len(s.trail) }

// Undo takes back the limits that were asserted since a mark.
func (s *Simplex) Undo(mark int) {
	for i := len(s.trail) - 1; i >= mark; i-- {
		c := s.trail[i]
		*s.vars[c.v].side(c.upper) = c.previous
	}
	s.trail = s.trail[:mark]
}
