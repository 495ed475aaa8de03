package vcgen

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/theory"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// With overflow checked, real code may count on its integers being in range.
// The logic and ghost code have larger ones, so such proofs must not reach them.

// bounded reports whether the code being run has machine integers.
func (x *Executor) bounded() bool { return x.module.Overflow && !x.ghostly && !x.unbounded }

func (x *Executor) checkRange(t *logic.Term, at source.Span) *logic.Term {
	if x.bounded() && t.Op != logic.OpNumber {
		x.require(Overflow, theory.FitsInt(t), at, at)
	}
	return t
}

// inRange takes it that an integer which real code holds in v fits in 63 bits.
func (x *Executor) inRange(v *core.Var, t *logic.Term) *logic.Term {
	if x.bounded() && t.Sort == logic.Int && t.Op < logic.OpNumber && !v.Ghost {
		x.assumeOnce(theory.FitsInt(t))
	}
	return t
}

// length returns that of an array or a string.
func (x *Executor) length(container *logic.Term) *logic.Term {
	length, limit := x.Indexed("length", container), theory.MaxStringLength
	if x.Builtin(container.Sort) == types.Array {
		limit = theory.MaxArrayLength
	}
	if x.bounded() {
		x.assumeOnce(logic.Le(length, limit))
	}
	return length
}

func (x *Executor) assumeOnce(formula *logic.Term) {
	for h := x.context; h != nil; h = h.Previous {
		if h.Label == "Range" && logic.Equal(h.Formula, formula) {
			return
		}
	}
	x.assume("Range", formula, source.Span{})
}

// verifyGlobal verifies module-level functions. Those that the logic may use are
// proved for all integers, and then once more only for their overflow goals.
func (x *Executor) verifyGlobal(members []*function, recursive bool) {
	x.unbounded = slices.ContainsFunc(members, func(f *function) bool { return f.Value.InLogic })
	x.verifyAll(members, recursive)
	if !x.unbounded || !x.module.Overflow {
		return
	}
	goals, probes := len(x.Goals), len(x.Probes)
	x.unbounded = false
	x.verifyAll(members, recursive)
	x.Goals = append(x.Goals[:goals], slices.DeleteFunc(x.Goals[goals:], func(g *Goal) bool { return g.Kind != Overflow })...)
	x.Probes = x.Probes[:probes]
}

// forbidUnboundedCall refuses to trust a contract on integers that its proof left out.
func (x *Executor) forbidUnboundedCall(callee *core.Var, at source.Span) {
	bounded := x.Functions[callee] != nil && x.Functions[callee].Bounded
	if f := x.functions[callee]; f != nil && callee.Kind == types.Local {
		bounded = f.bounded
	}
	holdsIntegers := func(param *core.Var) bool { return theory.HoldsIntegers(param.Type) }
	if bounded && (x.ghostly || x.unbounded) && slices.ContainsFunc(core.ContractOf(callee).Params, holdsIntegers) {
		source.Refuse(source.Unsupported, at, "The contract of %s is proved for machine integers only, and this call may have larger ones\n"+
			"Hint: If it is pure, mark it [@logic].", callee.Name)
	}
}
