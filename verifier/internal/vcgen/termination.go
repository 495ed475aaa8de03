package vcgen

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// A group is functions that may call each other.
type group struct {
	members []*function

	// While a member's body is run: the member, with its arguments and variant on entry.
	current         *function
	inputs, measure []*logic.Term
}

// A recursiveCall goes from one member of a group to another.
type recursiveCall struct {
	group        *group
	from, to     int
	params, args []*logic.Term // with tuples spread out
}

func (g *group) enter(x *executor, f *function, args []value, env *scope) {
	g.current, g.inputs, g.measure = f, x.spread(args, f.span), x.measureOf(f, args, env)
}

func (x *executor) spread(args []value, at source.Span) []*logic.Term {
	terms := make([]*logic.Term, len(args))
	for i, arg := range args {
		terms[i] = x.termOf(arg, at)
	}
	return flattened(terms)
}

func flattened(terms []*logic.Term) (flat []*logic.Term) {
	for _, t := range terms {
		if t.Sort.IsDatatype() && t.Sort.Decl.Shape == logic.Tuple {
			flat = append(flat, flattened(logic.Fields(only(t.Sort), t))...)
		} else {
			flat = append(flat, t)
		}
	}
	return flat
}

func (x *executor) measureOf(f *function, args []value, env *scope) []*logic.Term {
	k := f.spec()
	return x.variant(k.Variant, env.withAll(k.VariantParams, args), view{x.state, nil})
}

func (x *executor) variant(components []types.Expr, env *scope, v view) (measure []*logic.Term) {
	for _, e := range components {
		for _, t := range flattened([]*logic.Term{x.term(e, env, v)}) {
			switch decl := x.origins[t.Sort.Decl]; {
			case decl != nil && (decl.Builtin == types.Sequence || decl.Builtin == types.String):
				t = x.indexed("length", t)
			case t.Sort != logic.Int && !t.Sort.IsDatatype():
				refuse(source.Unsupported, e.Pos(), "A variant is an integer, a sequence, or a value of a variant type such as a list")
			}
			measure = append(measure, t)
		}
	}
	return measure
}

const noVariant = "No argument gets structurally smaller: give a variant, or say that the function diverges."

func (c *call) checkTermination() {
	f, g := c.callee, c.callee.group
	switch {
	case f.spec().Diverges && c.mayDiverge:
		c.diverges++
	case f.spec().Diverges:
		c.ask(Termination, logic.False, c.at, c.at).Advice = f.name + " may diverge, so its caller must say that it diverges too."
	case g == nil || g.current == nil || g.current.spec().Diverges:
	case g.measure != nil && f.spec().Variant != nil:
		c.ask(Termination, logic.Decreases(c.measureOf(f, c.args, c.env), g.measure), spanOf(g.current.spec().Variant), c.at)
	case slices.ContainsFunc(g.members, func(member *function) bool { return member.spec().Variant != nil }):
		c.ask(Termination, logic.False, c.at, c.at).Advice = "Give a variant to each of the functions that call each other, or to none."
	default:
		pending := &recursiveCall{g, slices.Index(g.members, g.current), slices.Index(g.members, f), g.inputs, c.spread(c.args, c.at)}
		c.ask(Termination, logic.False, c.at, c.at).call = pending
	}
}

// inferVariants completes the termination goals of a group that gives no variant.
func (x *executor) inferVariants(g *group, goals []*Goal) {
	goals = slices.DeleteFunc(slices.Clone(goals), func(goal *Goal) bool { return goal.call == nil || goal.call.group != g })
	calls := make([]*recursiveCall, len(goals))
	for i, goal := range goals {
		calls[i] = goal.call
	}
	for i, formula := range x.descents(calls) {
		goals[i].Task.Goal, goals[i].Advice, goals[i].call = formula, noVariant, nil
	}
}

// descents returns what remains to be shown of each call for the recursion to
// end: nothing if it is structural, or else that the data in its arguments shrinks.
func (x *executor) descents(calls []*recursiveCall) []*logic.Term {
	formulas := slices.Repeat([]*logic.Term{logic.True}, len(calls))
	if _, ok := x.structural(calls); ok {
		return formulas
	}
	total := func(terms []*logic.Term) []*logic.Term {
		var sum *logic.Term
		for _, t := range terms {
			if decl := x.origins[t.Sort.Decl]; decl == nil || decl.Constructors == nil || !x.traitsOf(decl).recursive {
				continue
			} else if sum == nil {
				sum = logic.Measure(t)
			} else {
				sum = logic.Arithmetic(logic.OpAdd, sum, logic.Measure(t))
			}
		}
		if sum == nil {
			return nil
		}
		return []*logic.Term{sum}
	}
	for i, c := range calls {
		formulas[i] = logic.Decreases(total(c.args), total(c.params))
	}
	return formulas
}

type descent uint8

const (
	unrelated descent = iota
	same
	smaller
)

func (x *executor) resolved(t *logic.Term) *logic.Term {
	for t.Op == logic.OpVar && x.definitions[t.Var] != nil {
		t = x.definitions[t.Var]
	}
	return t
}

// descent compares an argument with a parameter by how it was taken apart.
func (x *executor) descent(arg, param *logic.Term) descent {
	arg = x.folded(arg)
	switch {
	case logic.Equal(arg, param):
		return same
	case arg.Op == logic.OpApply && arg.Symbol.Kind == logic.Selector && x.descent(arg.Args[0], param) != unrelated:
		return smaller
	}
	return unrelated
}

// folded returns u for a term that puts the parts of u together again.
func (x *executor) folded(t *logic.Term) *logic.Term {
	if t = x.resolved(t); !t.IsConstruction() || len(t.Args) == 0 {
		return t
	}
	var whole *logic.Term
	for i, arg := range t.Args {
		part := x.folded(arg)
		if part.Op != logic.OpApply || part.Symbol != t.Symbol.Selectors[i] || whole != nil && !logic.Equal(whole, part.Args[0]) {
			return t
		}
		whole = part.Args[0]
	}
	return x.folded(whole)
}

// structural looks for a lexicographic order on arguments in which every cycle
// of calls descends. It returns the first position that it chose for each function.
func (x *executor) structural(calls []*recursiveCall) (positions map[int]int, ok bool) {
	calls = onCycles(calls)
	if len(calls) == 0 {
		return nil, true
	}
	positions, budget := map[int]int{}, 10_000
	var choose func(next int) bool
	choose = func(next int) bool {
		if budget--; next == len(calls) || budget < 0 {
			return budget >= 0 && slices.ContainsFunc(calls, func(c *recursiveCall) bool { return x.along(c, positions) == smaller })
		}
		c := calls[next]
		function, arity := c.from, len(c.params)
		if has(positions, function) {
			function, arity = c.to, len(c.args)
		}
		if has(positions, function) {
			return x.along(c, positions) != unrelated && choose(next+1)
		}
		for position := range arity {
			if positions[function] = position; choose(next) {
				return true
			}
		}
		delete(positions, function)
		return false
	}
	if !choose(0) {
		return nil, false
	}
	_, ok = x.structural(slices.DeleteFunc(calls, func(c *recursiveCall) bool { return x.along(c, positions) == smaller }))
	return positions, ok
}

func has(positions map[int]int, function int) bool {
	_, ok := positions[function]
	return ok
}

func (x *executor) along(c *recursiveCall, positions map[int]int) descent {
	if positions[c.to] >= len(c.args) || positions[c.from] >= len(c.params) {
		return unrelated
	}
	return x.descent(c.args[positions[c.to]], c.params[positions[c.from]])
}

// onCycles returns the calls that can lead back to their callers.
func onCycles(calls []*recursiveCall) []*recursiveCall {
	return slices.DeleteFunc(slices.Clone(calls), func(c *recursiveCall) bool {
		reached := []int{c.to}
		for i := 0; i < len(reached) && !slices.Contains(reached, c.from); i++ {
			for _, next := range calls {
				if next.from == reached[i] && !slices.Contains(reached, next.to) {
					reached = append(reached, next.to)
				}
			}
		}
		return !slices.Contains(reached, c.from)
	})
}
