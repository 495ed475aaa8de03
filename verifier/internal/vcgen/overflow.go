package vcgen

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// With overflow checked, real code may count on its integers being in range.
// The logic and ghost code have larger ones, so such proofs must not reach them.

// The limits of a 64-bit OCaml.
var (
	maxInt          = logic.Number(1<<62 - 1)
	minInt          = logic.Number(-1 << 62)
	maxArrayLength  = logic.Number(1<<54 - 1)
	maxStringLength = logic.Number(1<<57 - 9)
)

func fitsInt(t *logic.Term) *logic.Term { return logic.And(logic.Le(minInt, t), logic.Le(t, maxInt)) }

func (x *executor) checkRange(t *logic.Term, at source.Span) {
	if x.bounded() && t.Op != logic.OpNumber {
		x.require(Overflow, fitsInt(t), at, at)
	}
}

// inRange takes it that an integer which real code holds fits in 63 bits.
func (x *executor) inRange(v value) value {
	if x.bounded() && v.term != nil && v.term.Sort == logic.Int && v.term.Op < logic.OpNumber && !v.ghost {
		x.assumeOnce(fitsInt(v.term))
	}
	return v
}

func (x *executor) assumeOnce(formula *logic.Term) {
	for h := x.context; h != nil; h = h.Previous {
		if h.Label == "Range" && logic.Equal(h.Formula, formula) {
			return
		}
	}
	x.assume("Range", formula, source.Span{})
}

// bounded reports whether the code being run has machine integers.
func (x *executor) bounded() bool { return x.unit.Overflow && !x.ghostly && !x.unbounded }

// verifyGlobal verifies module-level functions. Those that the logic may use are
// proved for all integers, and then once more only for their overflow goals.
func (x *executor) verifyGlobal(members []*function, recursive bool) {
	x.unbounded = slices.ContainsFunc(members, func(f *function) bool { return f.value.InLogic })
	x.verifyAll(members, recursive)
	if goals, probes := len(x.goals), len(x.probes); x.unbounded && x.unit.Overflow {
		x.unbounded = false
		x.verifyAll(members, recursive)
		x.goals = append(x.goals[:goals], slices.DeleteFunc(x.goals[goals:], func(g *Goal) bool { return g.Kind != Overflow })...)
		x.probes = x.probes[:probes]
		for _, f := range members {
			f.bounded = false
		}
	}
}

// forbidUnboundedCall refuses to trust a contract on integers that its proof left out.
func (x *executor) forbidUnboundedCall(f *function, at source.Span) {
	if f.bounded && f.contract != nil && (x.ghostly || x.unbounded) && slices.ContainsFunc(f.params, func(r *root) bool { return holdsIntegers(r.typ) }) {
		refuse(source.Unsupported, at, "The contract of %s is proved for machine integers only, and this call may have larger ones\n"+
			"Hint: If it is pure, mark it [@logic].", f.name)
	}
}

// allInRange returns a formula that is true only if the arguments are such as real code holds.
func allInRange(args []*logic.Var, params []*root) *logic.Term {
	var guards []*logic.Term
	for i, r := range params {
		if r.typ.Is(types.Int) {
			guards = append(guards, fitsInt(args[i].Term))
		} else if holdsIntegers(r.typ) {
			return logic.False
		}
	}
	return logic.And(guards...)
}

// holdsIntegers reports whether bounded code takes anything about a value of type t to be in range.
func holdsIntegers(t *types.Type) bool {
	return reaches(t, func(t *types.Type) bool {
		return t.Kind == types.NamedKind && (t.Is(types.Int) || t.Is(types.Array) || t.Is(types.String) || len(t.Decl.Fields)+len(t.Decl.Constructors) == 0)
	})
}
