package theory

import (
	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// The limits of a 64-bit OCaml.
var (
	maxInt          = logic.Number(1<<62 - 1)
	minInt          = logic.Number(-1 << 62)
	MaxArrayLength  = logic.Number(1<<54 - 1)
	MaxStringLength = logic.Number(1<<57 - 9)
)

// FitsInt returns the formula that t is a machine integer.
func FitsInt(t *logic.Term) *logic.Term { return logic.And(logic.Le(minInt, t), logic.Le(t, maxInt)) }

// allInRange returns a formula that is true only if the arguments are such as real code holds.
func allInRange(args []*logic.Var, params []*types.Value) *logic.Term {
	var guards []*logic.Term
	for i, param := range params {
		if param.Type.Is(types.Int) {
			guards = append(guards, FitsInt(args[i].Term))
		} else if HoldsIntegers(param.Type) {
			return logic.False
		}
	}
	return logic.And(guards...)
}

// HoldsIntegers reports whether bounded code takes anything about a value of type t to be in range.
func HoldsIntegers(t *types.Type) bool {
	return core.Reaches(func(t *types.Type) bool {
		return t.Kind == types.NamedKind && (t.Is(types.Int) || t.Is(types.Array) || t.Is(types.String) || len(t.Decl.Fields)+len(t.Decl.Constructors) == 0)
	}, t)
}
