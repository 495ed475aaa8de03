package kernel

import (
	"encoding/binary"
	"errors"
	"math/big"
	"slices"

	"github.com/drover-ml/drover/verifier/internal/logic/fol"
	"github.com/drover-ml/drover/verifier/internal/stack"
)

// A monomial is the sorted IDs of its factors, four bytes each. The empty one is 1.
type monomial string

// A polynomial gives monomials their coefficients, none of which is zero.
type polynomial map[monomial]*big.Int

// A product is multiplied out only within these limits, and is otherwise one
// unknown. That loses facts and never invents any.
const (
	MaxProductTerms = 256
	MaxProductBits  = 4096
	MaxDegree       = 16
)

var one, minusOne = big.NewInt(1), big.NewInt(-1)

// add adds factor * other to p.
func (p polynomial) add(factor *big.Int, other polynomial) polynomial {
	for m, coefficient := range other {
		sum := coefficient // no coefficient ever changes
		if factor != one {
			sum = new(big.Int).Mul(factor, coefficient)
		}
		if p[m] != nil {
			sum = new(big.Int).Add(sum, p[m])
		}
		if p[m] = sum; sum.Sign() == 0 {
			delete(p, m)
		}
	}
	return p
}

func (m monomial) times(other monomial) monomial {
	factors := slices.Collect(slices.Chunk([]byte(m+other), 4))
	slices.SortFunc(factors, slices.Compare)
	return monomial(slices.Concat(factors...))
}

// times returns nil past the limits.
func (p polynomial) times(other polynomial) polynomial {
	if len(p) > 1 && len(other) > 1 && len(p)*len(other) > MaxProductTerms {
		return nil
	}
	product := polynomial{}
	for m, a := range p {
		for n, b := range other {
			if len(m+n) > 4*MaxDegree || a.BitLen()+b.BitLen() > MaxProductBits {
				return nil
			}
			product.add(a, polynomial{m.times(n): b})
		}
	}
	return product
}

func (k *checker) polynomial(t *fol.Term) polynomial {
	stack.Descend()
	if known := k.polynomials[t]; known != nil {
		return known
	}
	var p polynomial
	switch t.Op {
	case fol.OpNumber:
		p = polynomial{}.add(t.Value, polynomial{"": one})
	case fol.OpAdd:
		p = polynomial{}
		for _, arg := range t.Args {
			p.add(one, k.polynomial(arg))
		}
	case fol.OpSub:
		p = k.difference(t.Args[0], t.Args[1])
	case fol.OpNeg:
		p = polynomial{}.add(minusOne, k.polynomial(t.Args[0]))
	case fol.OpMul:
		p = k.polynomial(t.Args[0]).times(k.polynomial(t.Args[1]))
	}
	if p == nil {
		p = polynomial{monomial(binary.BigEndian.AppendUint32(nil, uint32(t.ID))): one}
	}
	k.polynomials[t] = p
	return p
}

func (k *checker) difference(a, b *fol.Term) polynomial {
	return polynomial{}.add(one, k.polynomial(a)).add(minusOne, k.polynomial(b))
}

// atMostZero returns a polynomial that is at most 0 if l is true. Of an equation
// it takes left - right, or with reversed, right - left.
func (k *checker) atMostZero(l Literal, reversed bool) polynomial {
	t := l.Atom
	switch {
	case t.Op == fol.OpEq && t.Args[0].Sort == fol.Int && !l.Negated && reversed:
		return k.difference(t.Args[1], t.Args[0])
	case t.Op == fol.OpEq && t.Args[0].Sort == fol.Int && !l.Negated:
		return k.difference(t.Args[0], t.Args[1])
	case reversed || t.Op != fol.OpLe && t.Op != fol.OpLt:
		return nil
	}
	low, high, strict := t.Args[0], t.Args[1], t.Op == fol.OpLt
	if l.Negated {
		low, high, strict = high, low, !strict
	}
	if strict {
		return k.difference(low, high).add(one, polynomial{"": one})
	}
	return k.difference(low, high)
}

// tightened raises the constant of p <= 0 to a multiple of what divides the
// other coefficients, as every monomial is an integer.
func (p polynomial) tightened() polynomial {
	divisor := new(big.Int)
	for m, coefficient := range p {
		if m != "" {
			divisor.GCD(nil, nil, divisor, coefficient)
		}
	}
	if divisor.Sign() == 0 || p[""] == nil {
		return p
	}
	missing := new(big.Int).Neg(p[""])
	return p.add(missing.Mod(missing, divisor), polynomial{"": one})
}

// farkas supposes the clause false. The sum of its literals' polynomials is
// then at most 0, yet must be a positive constant.
func (k *checker) farkas(clause []Literal, weights []*big.Int) error {
	if len(weights) != len(clause) || slices.Contains(weights, nil) {
		return errors.New("not one weight for each literal")
	}
	sum := polynomial{}
	for i, l := range clause {
		p := k.atMostZero(l.not(), weights[i].Sign() < 0)
		if p == nil {
			return errors.New("a literal is no inequality, or has a negative weight")
		}
		sum.add(new(big.Int).Abs(weights[i]), p.tightened())
	}
	return require(len(sum) == 1 && sum[""] != nil && sum[""].Sign() > 0, "the inequalities do not add up to a falsehood")
}
