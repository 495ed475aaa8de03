package encode

import (
	"math/big"

	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/logic/fol"
)

// The largest exponent, and the most bits of a base, at which a power is worked out.
const maxExponent, maxBaseBits = 128, 64

// evaluatePower states the value of t if it is a power of literals. A shift by a
// literal is then linear, which unfolding would show only after the search has strayed.
func (e *encoder) evaluatePower(t *logic.Term, encoded *fol.Term) {
	if !t.Symbol.Library || t.Symbol.Name != "Power.pow" || t.Args[0].Op != logic.OpNumber || t.Args[1].Op != logic.OpNumber {
		return
	}
	base, exponent := t.Args[0].Int, t.Args[1].Int
	if exponent.Sign() <= 0 || exponent.Cmp(big.NewInt(maxExponent)) > 0 || base.BitLen() > maxBaseBits {
		return
	}
	value := e.term(logic.BigNumber(new(big.Int).Exp(base, exponent, nil)), &scope{}, either)
	e.assert("Power.pow", e.tb.Eq(encoded, value), nil)
}
