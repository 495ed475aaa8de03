package prover

import (
	"encoding/binary"
	"slices"

	"github.com/drover-ml/drover/verifier/internal/kernel"
	"github.com/drover-ml/drover/verifier/internal/logic/fol"
	"github.com/drover-ml/drover/verifier/internal/prover/arith"
	"github.com/drover-ml/drover/verifier/internal/prover/euf"
)

// numbers ties integer terms to the variables of the simplex.
type numbers struct {
	unknowns  []unknown // by variable; a slack variable has none
	monomials map[string]arith.Var
	spellings map[uint64]*euf.Node // by the hash of a form: a term that has it
	facts     []*formula           // the equations and comparisons that the simplex has
	products  []*euf.Node          // the active products of unknowns
	depths    map[*euf.Node]int    // of a product that a lemma brought in: how many lemmas deep
	anchors   map[arith.Var]*anchor
	anchored  []arith.Var // the keys of anchors, in order
	splits    int
	pause     int // how many turns divisibility is still to pass
}

// An unknown is an integer term that is no sum, or a product of such terms.
type unknown struct {
	term    *fol.Term
	factors []arith.Var // sorted; itself alone if it is no product; none for the constant 1
}

var one, minusOne = arith.Int(1), arith.Int(-1)

func (s *solver) newUnknown(t *fol.Term, factors []arith.Var) arith.Var {
	v := s.simplex.NewVar()
	if factors == nil {
		factors = []arith.Var{v}
	}
	s.unknowns = append(append(s.unknowns, make([]unknown, int(v)-len(s.unknowns))...), unknown{t, factors})
	return v
}

// form returns an integer term as a polynomial.
func (s *solver) form(t *fol.Term) arith.Form {
	e := s.entry(t)
	if e.hasForm {
		return e.form
	}
	var f arith.Form
	expanded := true
	switch t.Op {
	case fol.OpNumber:
		f = arith.Constant(arith.Big(t.Value))
	case fol.OpAdd:
		for _, arg := range t.Args {
			f = f.Plus(one, s.form(arg))
		}
	case fol.OpSub:
		f = s.form(t.Args[0]).Minus(s.form(t.Args[1]))
	case fol.OpNeg:
		f = f.Minus(s.form(t.Args[0]))
	case fol.OpMul:
		f, expanded = s.times(s.form(t.Args[0]), s.form(t.Args[1]))
	default:
		expanded = false
	}
	if s.steps += int64(len(f) / 8); !expanded {
		f = arith.Single(s.newUnknown(t, nil))
	}
	e.form, e.hasForm = f, true
	return f
}

// times multiplies out, within the limits that the kernel keeps to.
func (s *solver) times(f, g arith.Form) (product arith.Form, ok bool) {
	if len(f) > 1 && len(g) > 1 && len(f)*len(g) > kernel.MaxProductTerms {
		return nil, false
	}
	for _, a := range f {
		for _, b := range g {
			left, right := s.unknowns[a.Var].factors, s.unknowns[b.Var].factors
			if len(left)+len(right) > kernel.MaxDegree || a.Coefficient.Bits()+b.Coefficient.Bits() > kernel.MaxProductBits {
				return nil, false
			}
			product = product.Plus(a.Coefficient.Mul(b.Coefficient), arith.Single(s.monomial(slices.Concat(left, right))))
		}
	}
	s.steps += int64(len(f) * len(g) / 4)
	return product, true
}

// monomial returns the variable for a product of unknowns. It sorts and keeps them.
func (s *solver) monomial(factors []arith.Var) arith.Var {
	switch len(factors) {
	case 0:
		return 0
	case 1:
		return factors[0]
	}
	slices.Sort(factors)
	var key []byte
	for _, v := range factors {
		key = binary.AppendUvarint(key, uint64(v))
	}
	if s.monomials[string(key)] == 0 {
		t := s.unknowns[factors[0]].term
		for _, v := range factors[1:] {
			t = s.table.Mul(t, s.unknowns[v].term)
		}
		if s.monomials == nil {
			s.monomials = map[string]arith.Var{}
		}
		s.monomials[string(key)] = s.newUnknown(t, factors)
	}
	return s.monomials[string(key)]
}

// termOf writes a form with integer coefficients as a term.
func (s *solver) termOf(f arith.Form) *fol.Term {
	constant, rest := f.Split()
	var parts []*fol.Term
	for _, e := range rest {
		if t := s.unknowns[e.Var].term; e.Coefficient.Cmp(one) == 0 {
			parts = append(parts, t)
		} else {
			parts = append(parts, s.table.Mul(s.table.BigNumber(e.Coefficient.BigInt()), t))
		}
	}
	if constant.Sign() != 0 {
		parts = append(parts, s.table.BigNumber(constant.BigInt()))
	}
	return s.table.Add(parts...)
}

// Solve implements [quant.Terms].
func (s *solver) Solve(pattern, unknown *fol.Term, vars, values []*fol.Term, target *fol.Term) *fol.Term {
	pattern = s.table.Substitute(pattern, vars, values)
	slope, offset, ok := s.line(pattern, unknown)
	if !ok || slope.Sign() == 0 {
		return nil
	}
	solution := arith.Form(nil).Plus(one.Div(slope), s.form(target).Minus(offset))
	if slices.ContainsFunc(solution, func(e arith.Entry) bool { return !e.Coefficient.IsInt() }) {
		return s.table.Div(s.termOf(s.form(target).Minus(offset)), s.table.BigNumber(slope.BigInt()))
	}
	if known := s.spellings[solution.Hash()]; known != nil && known.Active && s.form(known.Term).Equal(solution) {
		return known.Term
	}
	return s.termOf(solution)
}

// line writes t as slope * v + offset, where v is its only free variable.
func (s *solver) line(t, v *fol.Term) (slope arith.Rat, offset arith.Form, ok bool) {
	switch {
	case t.Closed():
		return arith.Rat{}, s.form(t), true
	case t == v:
		return one, nil, true
	case !t.IsLinearOperation():
		return slope, nil, false
	}
	for i, arg := range t.Args {
		factor := one
		switch {
		case t.Op == fol.OpNeg || t.Op == fol.OpSub && i == 1:
			factor = minusOne
		case t.Op == fol.OpMul && arg.Closed():
			continue
		case t.Op == fol.OpMul:
			factor = arith.Big(t.Args[1-i].Value)
		}
		a, b, ok := s.line(arg, v)
		if !ok {
			return slope, nil, false
		}
		slope, offset = slope.Add(factor.Mul(a)), offset.Plus(factor, b)
	}
	return slope, offset, true
}

// Agrees implements [quant.Terms].
func (s *solver) Agrees(t *fol.Term, target *euf.Node) bool {
	if n := s.Find(t); n != nil && n.Root == target.Root {
		return true
	}
	counted := target.Root.Counted
	return counted != nil && s.value(counted).Cmp(s.simplex.Evaluate(s.form(t))) == 0
}

func (s *solver) value(n *euf.Node) arith.Rat { return s.simplex.Evaluate(s.form(n.Term)) }
