package arith

import (
	"math/big"
	"math/bits"
)

// A Rat is an exact rational number, in machine words for as long as it fits.
// The zero Rat is 0.
type Rat struct {
	num int64
	den int64    // one less than the denominator, which is prime to num
	big *big.Rat // if set, the other fields mean nothing; it never changes
}

// small bounds the words of a Rat, so that adding two products cannot overflow.
const small = 1 << 62

// Int returns n as a Rat.
func Int(n int64) Rat {
	if n >= small || n <= -small {
		return Rat{big: new(big.Rat).SetInt64(n)}
	}
	return Rat{num: n}
}

// Big returns n as a Rat.
func Big(n *big.Int) Rat {
	if n.IsInt64() {
		return Int(n.Int64())
	}
	return Rat{big: new(big.Rat).SetInt(n)}
}

func fromBig(r *big.Rat) Rat {
	if r.Num().BitLen() <= 62 && r.Denom().BitLen() <= 62 {
		return Rat{num: r.Num().Int64(), den: r.Denom().Int64() - 1}
	}
	return Rat{big: r}
}

// Rat returns a as a big.Rat that must not be changed.
func (a Rat) Rat() *big.Rat {
	if a.big != nil {
		return a.big
	}
	return big.NewRat(a.num, a.den+1)
}

// BigInt returns the numerator.
func (a Rat) BigInt() *big.Int {
	if a.big != nil {
		return a.big.Num()
	}
	return big.NewInt(a.num)
}

func abs(n int64) int64 { return max(n, -n) }

func gcd(a, b int64) int64 {
	for b != 0 {
		a, b = b, a%b
	}
	return abs(a)
}

// times multiplies two words, and reports whether the product is small.
func times(a, b int64) (int64, bool) {
	high, low := bits.Mul64(uint64(abs(a)), uint64(abs(b)))
	return a * b, high == 0 && low < small
}

func fraction(num, den int64) Rat {
	if divisor := gcd(num, den); divisor > 1 {
		num, den = num/divisor, den/divisor
	}
	if abs(num) >= small {
		return Rat{big: big.NewRat(num, den)}
	}
	return Rat{num: num, den: den - 1}
}

// Add returns a + b.
func (a Rat) Add(b Rat) Rat {
	if a.big == nil && b.big == nil {
		if a.den|b.den == 0 {
			return Int(a.num + b.num)
		}
		left, ok1 := times(a.num, b.den+1)
		right, ok2 := times(b.num, a.den+1)
		if den, ok3 := times(a.den+1, b.den+1); ok1 && ok2 && ok3 {
			return fraction(left+right, den)
		}
	}
	return fromBig(new(big.Rat).Add(a.Rat(), b.Rat()))
}

// Mul returns a * b.
func (a Rat) Mul(b Rat) Rat {
	if a.big == nil && b.big == nil {
		num, ok := times(a.num, b.num)
		if ok && a.den|b.den == 0 {
			return Rat{num: num}
		}
		if den, fits := times(a.den+1, b.den+1); ok && fits {
			return fraction(num, den)
		}
	}
	return fromBig(new(big.Rat).Mul(a.Rat(), b.Rat()))
}

// Neg returns -a.
func (a Rat) Neg() Rat {
	if a.big != nil {
		return Rat{big: new(big.Rat).Neg(a.big)}
	}
	return Rat{num: -a.num, den: a.den}
}

// Sub returns a - b.
func (a Rat) Sub(b Rat) Rat { return a.Add(b.Neg()) }

// Div returns a / b, where b is not 0.
func (a Rat) Div(b Rat) Rat {
	if b.big != nil {
		return a.Mul(fromBig(new(big.Rat).Inv(b.big)))
	}
	return a.Mul(Rat{num: (b.den + 1) * int64(b.Sign()), den: abs(b.num) - 1})
}

// Sign returns -1, 0 or 1.
func (a Rat) Sign() int {
	if a.big != nil {
		return a.big.Sign()
	}
	return int(max(-1, min(a.num, 1)))
}

// Abs returns the absolute value.
func (a Rat) Abs() Rat {
	if a.Sign() < 0 {
		return a.Neg()
	}
	return a
}

// Cmp returns the sign of a - b.
func (a Rat) Cmp(b Rat) int {
	if a.big == nil && b.big == nil && a.den == b.den {
		return int(max(-1, min(a.num-b.num, 1)))
	}
	return a.Sub(b).Sign()
}

// IsInt reports whether a is an integer.
func (a Rat) IsInt() bool { return a.big == nil && a.den == 0 || a.big != nil && a.big.IsInt() }

// Floor returns the greatest integer that is at most a.
func (a Rat) Floor() Rat {
	switch {
	case a.IsInt():
		return a
	case a.big != nil:
		return Big(new(big.Int).Div(a.big.Num(), a.big.Denom()))
	case a.num < 0:
		return Rat{num: a.num/(a.den+1) - 1}
	}
	return Rat{num: a.num / (a.den + 1)}
}

// Ceil returns the least integer that is at least a.
func (a Rat) Ceil() Rat { return a.Neg().Floor().Neg() }

// GCD returns the greatest common divisor of two integers.
func GCD(a, b Rat) Rat {
	if a.big == nil && b.big == nil {
		return Rat{num: gcd(a.num, b.num)}
	}
	return Big(new(big.Int).GCD(nil, nil, a.BigInt(), b.BigInt()))
}

// Bits returns the length of the numerator.
func (a Rat) Bits() int {
	if a.big != nil {
		return a.big.Num().BitLen()
	}
	return bits.Len64(uint64(abs(a.num)))
}

// Hash is equal for equal numbers.
func (a Rat) Hash() uint64 {
	if a.big != nil {
		return a.big.Num().Uint64() + uint64(a.Bits())
	}
	return uint64(a.num) + uint64(a.den)<<40
}

// cost is how many steps an operation on a is worth, beyond the usual.
func (a Rat) cost() int64 {
	if a.big == nil {
		return 0
	}
	words := int64(1 + (a.big.Num().BitLen()+a.big.Denom().BitLen())/128)
	return words * words
}
