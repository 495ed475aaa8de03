package theory

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// A Definition is a logic function on its way to being accepted.
type Definition struct {
	logic.Definition
	Value  *types.Value
	Symbol *logic.Symbol
	Valid  *logic.Term // of its parameters
}

// DefinitionOf translates a definition, whose Body is nil if translate says that it is no term.
func (x *Reader) DefinitionOf(v *types.Value, params []*types.Value, body types.Expr, translate func(types.Expr, *Env, View) *logic.Term) *Definition {
	d := &Definition{Value: v, Symbol: x.SymbolOf(v, v.Span)}
	vars, env := x.Variables(params, nil)
	d.Params, d.Guard, d.Valid = vars, logic.True, x.Domain(params, logic.Terms(vars), nil)
	d.Body = x.bodyOfDefinition(func() *logic.Term { return translate(body, env, View{}) })
	if k := v.Contract; k != nil {
		for i, p := range vars {
			if env = env.With(k.Params[i], p.Term); k.VariantParams != nil {
				env = env.With(k.VariantParams[i], p.Term)
			}
		}
		d.Guard, d.Variant = logic.And(x.Terms(k.Requires, env, View{})...), x.Variant(k.Variant, env, View{})
	}
	return d
}

func (x *Reader) bodyOfDefinition(translate func() *logic.Term) *logic.Term {
	defer func(outer bool) { x.defining = outer }(x.defining)
	x.defining = true
	return translate()
}

// A GuardedCall is a recursive call in a definition, with what holds where it is made.
type GuardedCall struct {
	RecursiveCall
	Term    *logic.Term
	Context *logic.Context
}

// RecursiveCalls returns the calls among the members of a group.
func (x *Reader) RecursiveCalls(group []*Definition) (calls []*GuardedCall) {
	member := func(t *logic.Term) int {
		return slices.IndexFunc(group, func(d *Definition) bool { return t.Op == logic.OpApply && t.Symbol == d.Symbol })
	}
	for from, d := range group {
		for _, t := range append([]*logic.Term{d.Guard}, d.Variant...) {
			if logic.Contains(t, func(t *logic.Term) bool { return member(t) >= 0 }) {
				Circular.refuse(d.Value.Span, d.Value.Name, "its precondition or variant mentions a function that is being defined")
			}
		}
		body := x.withOwnBinders(d.Body, map[*logic.Var]bool{}, d.Value.Span)
		x.underConditions(body, nil, d.Value.Span, func(t *logic.Term, context *logic.Context) {
			if to := member(t); to >= 0 {
				calls = append(calls, &GuardedCall{RecursiveCall{from, to, Flattened(logic.Terms(d.Params)), Flattened(t.Args)}, t, context})
			}
		})
	}
	return calls
}

// withOwnBinders returns t with each variable bound in one place only, so that it can have one definition.
// The uses of a function value share its binders, though each gives them other values.
func (x *Reader) withOwnBinders(t *logic.Term, bound map[*logic.Var]bool, at source.Span) *logic.Term {
	x.Spend(at)
	if slices.ContainsFunc(t.Vars, func(v *logic.Var) bool { return bound[v] }) {
		t = logic.Renamed(t)
	}
	for _, v := range t.Vars {
		bound[v] = true
	}
	args := make([]*logic.Term, len(t.Args))
	for i, arg := range t.Args {
		args[i] = x.withOwnBinders(arg, bound, at)
	}
	if slices.Equal(args, t.Args) {
		return t
	}
	return t.With(args)
}

// underConditions visits each part of t, with the conditions under which it bears on t's value.
func (x *Reader) underConditions(t *logic.Term, context *logic.Context, at source.Span, visit func(*logic.Term, *logic.Context)) {
	x.Spend(at)
	visit(t, context)
	for i, arg := range t.Args {
		inner := context
		switch {
		case i == 0:
			inner = x.onMembers(t, context)
		case t.Op == logic.OpIte && i == 2:
			inner = context.With("If", logic.Not(t.Args[0]), source.Span{})
		case t.Op == logic.OpIte || t.Op == logic.OpImplies:
			inner = context.With("If", t.Args[0], source.Span{})
		case t.Op == logic.OpAnd:
			inner = context.With("If", logic.And(t.Args[:i]...), source.Span{})
		case t.Op == logic.OpOr:
			inner = context.With("If", logic.Not(logic.Or(t.Args[:i]...)), source.Span{})
		case t.Op == logic.OpLet:
			x.Definitions[t.Vars[0]], inner = t.Args[0], context.With("Let", logic.Eq(t.Vars[0].Term, t.Args[0]), source.Span{})
		case t.Op == logic.OpMatch:
			for j, v := range arg.Vars {
				x.Definitions[v] = logic.Field(arg.Symbol.Selectors[j], t.Args[0])
			}
			inner = context.With("Match", logic.CaseCondition(t, i), source.Span{})
		}
		x.underConditions(arg, inner, at, visit)
	}
}

// PlainCalls returns the calls without their conditions.
func PlainCalls(calls []*GuardedCall) []*RecursiveCall {
	plain := make([]*RecursiveCall, len(calls))
	for i, c := range calls {
		plain[i] = &c.RecursiveCall
	}
	return plain
}

// Define takes a group of definitions through the gate, and attaches them to
// their symbols. Asked says that each recursive call has a termination goal. Those that are not recursive,
// or structurally so, are harmless anywhere. The others hold only after their
// termination goals, and where those goals' hypotheses do.
func (x *Reader) Define(group []*Definition, calls []*GuardedCall, asked bool) {
	positions, structural := x.Structural(PlainCalls(calls))
	for i, d := range group {
		d.Recursive = slices.ContainsFunc(calls, func(c *GuardedCall) bool { return c.From == i })
		if position, ok := positions[i]; ok && structural && d.Variant == nil {
			d.Variant = Flattened(logic.Terms(d.Params))[position:][:1]
		}
		if !structural && !asked {
			Endless.refuse(d.Value.Span, d.Value.Name, "it calls itself under [@pure], where no variant is checked")
		}
		if !structural {
			d.Standing, d.Guard = x.Next(), logic.And(d.Valid, d.Guard)
		}
		if body := d.Body; x.Scope.Library && body.Op == logic.OpApply && body.Symbol.Name == "Sequence.init" {
			d.Standing, d.Private = x.Next(), true
		}
	}
	x.admitGroup(group, calls)
	for _, d := range group {
		d.Symbol.Definition = &d.Definition
	}
}
