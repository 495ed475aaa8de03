package vcgen

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// A definition is a logic function on its way to being accepted.
type definition struct {
	logic.Definition
	value  *types.Value
	symbol *logic.Symbol
	valid  *logic.Term // of its parameters
}

func (x *executor) definitionOf(v *types.Value, params []*types.Value, body types.Expr, translate func(types.Expr, *scope, view) *logic.Term) *definition {
	d := &definition{value: v, symbol: x.symbolOf(v, v.Span)}
	vars, env := x.variables(params, nil)
	d.Params, d.Guard, d.valid = vars, logic.True, x.domain(params, logic.Terms(vars), nil)
	d.Body = translate(body, env, view{})
	if k := v.Contract; k != nil {
		for i, p := range vars {
			if env = env.withTerm(k.Params[i], p.Term); k.VariantParams != nil {
				env = env.withTerm(k.VariantParams[i], p.Term)
			}
		}
		d.Guard, d.Variant = logic.And(x.specs(k.Requires, env, view{})...), x.variant(k.Variant, env, view{})
	}
	return d
}

// A guardedCall is a recursive call in a definition, with what holds where it is made.
type guardedCall struct {
	recursiveCall
	term    *logic.Term
	context *logic.Context
}

func (x *executor) recursiveCalls(group []*definition) (calls []*guardedCall) {
	member := func(t *logic.Term) int {
		return slices.IndexFunc(group, func(d *definition) bool { return t.Op == logic.OpApply && t.Symbol == d.symbol })
	}
	for from, d := range group {
		for _, t := range append([]*logic.Term{d.Guard}, d.Variant...) {
			if logic.Contains(t, func(t *logic.Term) bool { return member(t) >= 0 }) {
				unsupported(d.value.Span, "a precondition or variant that mentions the function being defined")
			}
		}
		x.underConditions(d.Body, nil, d.value.Span, func(t *logic.Term, context *logic.Context) {
			if to := member(t); to >= 0 {
				calls = append(calls, &guardedCall{recursiveCall{nil, from, to, flattened(logic.Terms(d.Params)), flattened(t.Args)}, t, context})
			}
		})
	}
	return calls
}

// underConditions visits each part of t, with the conditions under which it bears on t's value.
func (x *executor) underConditions(t *logic.Term, context *logic.Context, at source.Span, visit func(*logic.Term, *logic.Context)) {
	x.spend(at)
	visit(t, context)
	for i, arg := range t.Args {
		inner := context
		switch {
		case i == 0:
		case t.Op == logic.OpIte && i == 2:
			inner = context.With("If", logic.Not(t.Args[0]), source.Span{})
		case t.Op == logic.OpIte || t.Op == logic.OpImplies:
			inner = context.With("If", t.Args[0], source.Span{})
		case t.Op == logic.OpAnd:
			inner = context.With("If", logic.And(t.Args[:i]...), source.Span{})
		case t.Op == logic.OpOr:
			inner = context.With("If", logic.Not(logic.Or(t.Args[:i]...)), source.Span{})
		case t.Op == logic.OpLet:
			x.definitions[t.Vars[0]], inner = t.Args[0], context.With("Let", logic.Eq(t.Vars[0].Term, t.Args[0]), source.Span{})
		case t.Op == logic.OpMatch:
			for j, v := range arg.Vars {
				x.definitions[v] = logic.Field(arg.Symbol.Selectors[j], t.Args[0])
			}
			inner = context.With("Match", logic.CaseCondition(t, i), source.Span{})
		}
		x.underConditions(arg, inner, at, visit)
	}
}

func plainCalls(calls []*guardedCall) []*recursiveCall {
	plain := make([]*recursiveCall, len(calls))
	for i, c := range calls {
		plain[i] = &c.recursiveCall
	}
	return plain
}

// install attaches definitions to their symbols. Those that are not recursive,
// or structurally so, are harmless anywhere. The others hold only after their
// termination goals, and where those goals' hypotheses do.
func (x *executor) install(group []*definition, calls []*guardedCall) {
	positions, structural := x.structural(plainCalls(calls))
	for i, d := range group {
		d.Recursive = slices.ContainsFunc(calls, func(c *guardedCall) bool { return c.from == i })
		if position, ok := positions[i]; ok && structural && d.Variant == nil {
			d.Variant = flattened(logic.Terms(d.Params))[position:][:1]
		}
		if !structural {
			d.Standing, d.Guard = x.next(), logic.And(d.valid, d.Guard)
		}
		if body := d.Body; x.scope.Library && body.Op == logic.OpApply && body.Symbol.Name == "Sequence.init" {
			d.Standing, d.Private = x.next(), true
		}
		d.symbol.Definition = &d.Definition
	}
}

func (g *Generator) logicDefinitions(item *types.LogicDefs) {
	subjects := make([]subject, len(item.Defs))
	for i, def := range item.Defs {
		subjects[i] = subjectOf(def.Value)
	}
	ok := g.translate(item, subjects, func(x *executor) {
		var group []*definition
		for _, def := range item.Defs {
			if def.Body != nil {
				group = append(group, x.definitionOf(def.Value, def.Params, def.Body, x.term))
			} else if def.Value.Primitive == "" {
				x.symbolOf(def.Value, def.Span)
			}
		}
		var calls []*guardedCall
		if item.Rec {
			calls = x.recursiveCalls(group)
		}
		if x.proves(&item.ItemInfo) {
			x.askTermination(group, calls)
		}
		x.install(group, calls)
		x.logicContracts(item, group)
	})
	for _, def := range item.Defs {
		g.refused[def.Value] = !ok
	}
}

func (x *executor) askTermination(group []*definition, calls []*guardedCall) {
	given := slices.ContainsFunc(group, func(d *definition) bool { return d.Variant != nil })
	_, structural := x.structural(plainCalls(calls))
	if structural && !given {
		return
	}
	inferred := x.descents(plainCalls(calls))
	for i, c := range calls {
		caller, callee := group[c.from], group[c.to]
		atCall := func(t *logic.Term) *logic.Term {
			return logic.Instantiate(t, callee.symbol.TypeParams, c.term.TypeArgs, callee.Params, c.term.Args)
		}
		x.definition, x.state = caller.value.Qualified, newState()
		x.assume("Requires", logic.And(caller.valid, caller.Guard), source.Span{})
		x.context = x.context.Extended(c.context.Since(nil)).With("Requires", atCall(logic.And(callee.valid, callee.Guard)), source.Span{})
		if !given {
			x.ask(Termination, inferred[i], caller.value.Span, caller.value.Span).Advice = "No argument gets structurally smaller: give a variant."
			continue
		}
		after, clause := make([]*logic.Term, len(callee.Variant)), caller.value.Span
		for j, t := range callee.Variant {
			after[j] = atCall(t)
		}
		if caller.Variant != nil {
			clause = spanOf(caller.value.Contract.Variant)
		}
		x.ask(Termination, logic.Decreases(after, caller.Variant), clause, caller.value.Span)
	}
}

// logicContracts proves the postconditions of defined functions, by induction
// along their recursion, and assumes those of the others.
func (x *executor) logicContracts(item *types.LogicDefs, group []*definition) {
	var facts []*logic.Fact
	for _, def := range item.Defs {
		v := def.Value
		if v.Contract == nil || v.Contract.Ensures == nil {
			continue
		}
		var applied *logic.Term
		vars, pre, post := x.contractFormula(v, func(args []*logic.Term) *logic.Term {
			applied = x.globalTerm(v, v.TypeParams, v.Type, args, v.Span)
			return applied
		})
		formula := logic.Forall(vars, logic.Implies(pre, post), []*logic.Term{applied})
		facts = append(facts, x.newFact(x.position, logic.Standing{}, v.Qualified+"'contract", v.TypeParams, formula, v.Span))
		if def.Body == nil {
			x.assumed(&item.ItemInfo, "axiom", v.Qualified, v.Contract.Span)
			if item.Origin <= types.Interface {
				message := "The contract of " + v.Name + " is contradictory, so what uses it proves nothing"
				x.unit.Probes = append(x.unit.Probes, &Probe{v.Qualified, v.Span, message, x.task(nil, logic.False).Assuming("Axiom", logic.And(pre, post))})
			}
			continue
		}
		d, env := group[slices.IndexFunc(group, func(d *definition) bool { return d.value == v })], (*scope)(nil)
		x.definition, x.state = v.Qualified, newState()
		params := logic.Terms(d.Params)
		for i, p := range v.Contract.Params {
			env = env.withTerm(p, params[i])
		}
		x.assume("Requires", logic.Substitute(pre, vars, params), source.Span{})
		if d.Recursive && len(group) == 1 {
			smaller := make([]*logic.Term, len(d.Variant))
			for i, t := range d.Variant {
				smaller[i] = logic.Substitute(t, d.Params, logic.Terms(vars))
			}
			x.assume("Induction", logic.Forall(vars, logic.Implies(logic.And(pre, logic.Decreases(smaller, d.Variant)), post), []*logic.Term{applied}), source.Span{})
		}
		x.askAll(Postcondition, v.Contract.Ensures, env.withTerm(v.Contract.Result, logic.Substitute(applied, vars, params)), view{}, v.Span)
	}
	for _, fact := range facts {
		fact.Standing = x.next()
		x.publish(fact)
	}
}
