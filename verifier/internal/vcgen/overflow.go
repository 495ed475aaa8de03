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
// The logic and ghost code may have larger ones, so such proofs must not reach them.

// bounded reports whether what is proved of the code being run holds of machine integers only.
func (x *Executor) bounded() bool {
	return (x.module.Overflow || x.module.UsesBounded) && !x.ghostly && !x.unbounded
}

// checksRange reports whether the code being run keeps its integers in range, and so knows that they are.
func (x *Executor) checksRange() bool { return x.module.Overflow && x.bounded() }

// checkRange asks that t be a machine integer.
func (x *Executor) checkRange(t *logic.Term, at source.Span, operands ...*logic.Term) *logic.Term {
	var given []*logic.Term
	for _, operand := range operands {
		given = append(given, theory.FitsInt(operand))
	}
	x.checkLimit(theory.FitsInt(t), logic.And(given...), at)
	return t
}

// checkLimit asks that a new value be one that OCaml can hold. Ghost code knows
// no range, but if OCaml runs it then its operands are in range, as given says.
func (x *Executor) checkLimit(formula, given *logic.Term, at source.Span) {
	switch {
	case x.checksRange():
		x.require(Overflow, formula, at, at)
	case x.module.Overflow && x.IsRun && !x.unbounded && formula != logic.True:
		x.ask(Overflow, logic.Implies(given, formula), at, at)
	}
}

// checkMade asks that what a library function computes or makes be within OCaml's limits.
func (c *call) checkMade(result *logic.Term) {
	if !c.module.Overflow || !c.isLibrary() {
		return
	}
	_, made := core.Signature(c.Callee.Type, c.Callee.Arity)
	if !c.Callee.Overflows && !made.Is(types.Array) {
		return
	}
	var given []*logic.Term
	for i, arg := range c.Args {
		given = append(given, c.InLimits(c.given[i], arg.Type))
	}
	c.checkLimit(c.MadeInLimits(result, made), logic.And(given...), c.at)
	if !c.Callee.Overflows {
		return
	}
	checkModels := func(owner *logic.Term, typ *types.Type) {
		for j, model := range c.Models(owner) {
			c.checkLimit(c.MadeInLimits(model, typ.Head().Decl.Models[j].Type), logic.And(given...), c.at)
		}
	}
	if core.IsAbstract(made) { // bytes
		checkModels(result, made)
	}
	for i, formal := range c.summary.Params {
		if v := c.Args[i]; c.summary.WritesTo(formal) && core.IsAbstract(v.Type) { // a buffer
			checkModels(c.value(v), v.Type)
		}
	}
}

// inRange takes it that an integer which real code holds in v fits in 63 bits.
func (x *Executor) inRange(v *core.Var, t *logic.Term) *logic.Term {
	if x.checksRange() {
		x.assumeFits(v, t)
	}
	return t
}

func (x *Executor) assumeFits(v *core.Var, t *logic.Term) {
	if t.Sort == logic.Int && t.Op < logic.OpNumber && !v.Ghost {
		x.assumeOnce(theory.FitsInt(t))
	}
}

// inLimits does as inRange, and the same for the lengths and the fields of t.
func (x *Executor) inLimits(v *core.Var, t *logic.Term) *logic.Term {
	if x.checksRange() && t.Sort != logic.Int && !v.Ghost {
		for _, limit := range x.Limits(t, v.Type) {
			x.assumeOnce(limit)
		}
	}
	return x.inRange(v, t)
}

// length returns that of an array or a string.
func (x *Executor) length(container *logic.Term) *logic.Term {
	if x.checksRange() {
		x.assumeOnce(x.LegalLength(container))
	}
	return x.Indexed("length", container)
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
	x.Goals = append(x.Goals[:goals], slices.DeleteFunc(x.Goals[goals:], func(g *Goal) bool { return !g.aboutRange })...)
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
