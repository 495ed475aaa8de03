package vcgen

import (
	"cmp"
	"slices"

	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/theory"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// This file makes the goals of the items that have no code.

// Fact makes the goals of a lemma or of a signature's formula, and publishes it or an axiom.
func (x *Executor) Fact(item *types.Fact) *logic.Fact {
	var formula *logic.Term
	switch clauses := []types.Expr{item.Formula}; item.Kind {
	case types.Axiom:
		formula = x.Term(item.Formula, nil, theory.View{})
	case types.Lemma:
		formula = logic.And(x.askAll(Lemma, clauses, nil, theory.View{}, item.Span)...)
	default:
		formula = logic.And(x.askAll(Refinement, clauses, nil, theory.View{}, cmp.Or(item.Site, item.Span))...)
	}
	if item.Kind != types.Lemma && item.Origin == types.Parameter || item.Kind == types.Axiom && item.Origin <= types.Interface {
		x.probe(item.Span, "The axiom "+item.Name+" is contradictory, alone or with those before it, so what follows proves nothing",
			x.task(nil, logic.False).Assuming("Axiom", formula))
	}
	fact := x.NewFact(x.Home, x.Next(), item.Qualified, item.TypeParams, formula, item.Span)
	fact.Lemma = item.Kind != types.Axiom && (item.Origin == types.Here || item.Origin == types.Instance)
	x.Publish(fact)
	return fact
}

// LogicDefinitions makes the goals of logic functions, if those are wanted, and defines them.
func (x *Executor) LogicDefinitions(item *types.LogicDefs, wanted bool) {
	var group []*theory.Definition
	for _, def := range item.Defs {
		if def.Body != nil {
			group = append(group, x.DefinitionOf(def.Value, def.Params, def.Body, x.Term))
		} else if def.Value.Primitive == "" {
			x.SymbolOf(def.Value, def.Span)
		}
	}
	var calls []*theory.GuardedCall
	if item.Rec {
		calls = x.RecursiveCalls(group)
	}
	if item.Rec && wanted {
		x.askTermination(group, calls)
	}
	x.Define(group, calls, true)
	x.logicContracts(item, group)
}

// LogicTermination makes only the termination goals of logic functions, and defines nothing.
func (x *Executor) LogicTermination(item *types.LogicDefs) {
	var group []*theory.Definition
	for _, def := range item.Defs {
		if def.Body != nil {
			group = append(group, x.DefinitionOf(def.Value, def.Params, def.Body, x.Term))
		}
	}
	x.askTermination(group, x.RecursiveCalls(group))
}

func (x *Executor) askTermination(group []*theory.Definition, calls []*theory.GuardedCall) {
	given := slices.ContainsFunc(group, func(d *theory.Definition) bool { return d.Variant != nil })
	_, structural := x.Structural(theory.PlainCalls(calls))
	if structural && !given {
		return
	}
	inferred := x.Descents(theory.PlainCalls(calls))
	for i, c := range calls {
		caller, callee := group[c.From], group[c.To]
		atCall := func(t *logic.Term) *logic.Term {
			return logic.Instantiate(t, callee.Symbol.TypeParams, c.Term.TypeArgs, callee.Params, c.Term.Args)
		}
		x.Definition, x.state = caller.Value.Qualified, newState()
		x.assume("Requires", logic.And(caller.Valid, caller.Guard), source.Span{})
		x.context = x.context.Extended(c.Context.Since(nil)).With("Requires", atCall(logic.And(callee.Valid, callee.Guard)), source.Span{})
		if !given {
			x.ask(Termination, inferred[i], caller.Value.Span, caller.Value.Span).Advice = "No argument gets structurally smaller: give a variant."
			continue
		}
		after, clause := make([]*logic.Term, len(callee.Variant)), caller.Value.Span
		for j, t := range callee.Variant {
			after[j] = atCall(t)
		}
		if caller.Variant != nil {
			clause = spanOf(caller.Value.Contract.Variant)
		}
		x.ask(Termination, logic.Decreases(after, caller.Variant), clause, caller.Value.Span)
	}
}

// logicContracts proves the postconditions of defined functions, by induction
// along their recursion, and assumes those of the others.
func (x *Executor) logicContracts(item *types.LogicDefs, group []*theory.Definition) {
	var facts []*logic.Fact
	for _, def := range item.Defs {
		v := def.Value
		if v.Contract == nil || v.Contract.Ensures == nil {
			continue
		}
		var applied *logic.Term
		vars, pre, post := x.ContractFormula(v, func(args []*logic.Term) *logic.Term {
			applied = x.GlobalTerm(v, v.TypeParams, v.Type, args, v.Span)
			return applied
		})
		formula := logic.Forall(vars, logic.Implies(pre, post), []*logic.Term{applied})
		facts = append(facts, x.NewFact(x.Home, logic.Standing{}, v.Qualified+"'contract", v.TypeParams, formula, v.Span))
		if def.Body == nil {
			if item.Origin <= types.Interface {
				message := "The contract of " + v.Name + " is contradictory, so what uses it proves nothing"
				x.Probes = append(x.Probes, &Probe{v.Qualified, v.Span, message, x.task(nil, logic.False).Assuming("Axiom", logic.And(pre, post))})
			}
			continue
		}
		d, env := group[slices.IndexFunc(group, func(d *theory.Definition) bool { return d.Value == v })], (*theory.Env)(nil)
		x.Definition, x.state = v.Qualified, newState()
		params := logic.Terms(d.Params)
		for i, p := range v.Contract.Params {
			env = env.With(p, params[i])
		}
		x.assume("Requires", logic.Substitute(pre, vars, params), source.Span{})
		if d.Recursive && len(group) == 1 {
			smaller := make([]*logic.Term, len(d.Variant))
			for i, t := range d.Variant {
				smaller[i] = logic.Substitute(t, d.Params, logic.Terms(vars))
			}
			x.assume("Induction", logic.Forall(vars, logic.Implies(logic.And(pre, logic.Decreases(smaller, d.Variant)), post), []*logic.Term{applied}), source.Span{})
		}
		x.askAll(Postcondition, v.Contract.Ensures, env.With(v.Contract.Result, logic.Substitute(applied, vars, params)), theory.View{}, v.Span)
	}
	for _, fact := range facts {
		fact.Standing = x.Next()
		x.Publish(fact)
	}
}
