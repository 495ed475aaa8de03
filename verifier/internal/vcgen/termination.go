package vcgen

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/theory"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// A group is functions that may call each other.
type group struct {
	members []*function
	// While a member's body is run: the member, with its arguments and variant on entry.
	current         *function
	inputs, measure []*logic.Term
}

// A pendingCall is a recursive call whose variant is still to be inferred.
type pendingCall struct {
	group *group
	theory.RecursiveCall
}

func (g *group) enter(x *Executor, f *function, env *theory.Env) {
	g.current, g.inputs, g.measure = f, theory.Flattened(x.operands(f.Params)), x.measureOf(core.ContractOf(f.Value), f.Params, env)
}

func (x *Executor) measureOf(k *types.Contract, args []*core.Var, env *theory.Env) []*logic.Term {
	return x.Variant(k.Variant, env.Passing(k.VariantParams, args), x.view(nil))
}

func (c *call) checkTermination() {
	f := c.functions[c.Callee]
	switch {
	case c.contract.Diverges && c.mayDiverge:
		c.diverges++
	case c.contract.Diverges:
		c.ask(Termination, logic.False, c.at, c.at).Advice = c.Callee.Name + " may diverge, so its caller must say that it diverges too."
	case f != nil && f.group != nil && f.group.current != nil:
		c.askDescent(f, f.group)
	}
}

func (c *call) askDescent(f *function, g *group) {
	hasVariant := func(member *function) bool { return core.ContractOf(member.Value).Variant != nil }
	switch caller := core.ContractOf(g.current.Value); {
	case caller.Diverges:
	case g.measure != nil && hasVariant(f):
		c.ask(Termination, logic.Decreases(c.measureOf(c.contract, c.Args, c.env), g.measure), spanOf(caller.Variant), c.at)
	case slices.ContainsFunc(g.members, hasVariant):
		c.ask(Termination, logic.False, c.at, c.at).Advice = "Give a variant to each of the functions that call each other, or to none."
	default:
		c.ask(Termination, logic.False, c.at, c.at).call = &pendingCall{g, theory.RecursiveCall{
			From: slices.Index(g.members, g.current), To: slices.Index(g.members, f), Params: g.inputs, Args: theory.Flattened(c.operands(c.Args)),
		}}
	}
}

// inferVariants completes the termination goals of a group that gives no variant.
func (x *Executor) inferVariants(g *group, goals []*Goal) {
	goals = slices.DeleteFunc(slices.Clone(goals), func(goal *Goal) bool { return goal.call == nil || goal.call.group != g })
	calls := make([]*theory.RecursiveCall, len(goals))
	for i, goal := range goals {
		calls[i] = &goal.call.RecursiveCall
	}
	for i, formula := range x.Descents(calls) {
		goals[i].Task, goals[i].call = x.WithMemberSizes(goals[i].Task.Proving(formula)), nil
		goals[i].Advice = "No argument gets structurally smaller: give a variant, or say that the function diverges."
	}
}

// AskTerminationOfTerms asks of code that is also a definition what is asked of a logic function.
func (x *Executor) AskTerminationOfTerms(group []*theory.Definition, calls []*theory.GuardedCall) {
	if _, structural := x.Structural(theory.PlainCalls(calls)); !structural {
		x.askTermination(group, calls)
	}
}
