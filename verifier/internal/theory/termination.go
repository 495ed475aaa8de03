package theory

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// Flattened spreads out the tuples among some terms.
func Flattened(terms []*logic.Term) (flat []*logic.Term) {
	for _, t := range terms {
		if t.Sort.IsDatatype() && t.Sort.Decl.Shape == logic.Tuple {
			flat = append(flat, Flattened(logic.Fields(Only(t.Sort), t))...)
		} else {
			flat = append(flat, t)
		}
	}
	return flat
}

// Variant returns the components of a variant, most significant first.
func (x *Reader) Variant(components []types.Expr, env *Env, v View) (measure []*logic.Term) {
	for _, e := range components {
		for _, t := range Flattened([]*logic.Term{x.Term(e, env, v)}) {
			switch decl := x.origins[t.Sort.Decl]; {
			case decl != nil && (decl.Builtin == types.Sequence || decl.Builtin == types.String):
				t = x.Indexed("length", t)
			case t.Sort != logic.Int && !t.Sort.IsDatatype():
				source.Refuse(source.Unsupported, e.Pos(), "A variant is an integer, a sequence, or a value of a variant type such as a list")
			}
			measure = append(measure, t)
		}
	}
	return measure
}

// Descents returns what remains to be shown of each call for the recursion to
// end: nothing if it is structural, or else that the data in its arguments shrinks.
func (x *Reader) Descents(calls []*RecursiveCall) []*logic.Term {
	formulas := slices.Repeat([]*logic.Term{logic.True}, len(calls))
	if _, ok := x.Structural(calls); ok {
		return formulas
	}
	isRecursive := func(t *logic.Term) bool {
		decl := x.origins[t.Sort.Decl]
		return decl != nil && t.Sort.IsDatatype() && x.traitsOf(decl).recursive
	}
	isVariant := func(t *logic.Term) bool { return isRecursive(t) && x.origins[t.Sort.Decl].Constructors != nil }
	total := func(terms []*logic.Term) []*logic.Term {
		counts := isRecursive // a record counts only where there is no variant
		if slices.ContainsFunc(terms, isVariant) {
			counts = isVariant
		}
		var sum *logic.Term
		for _, t := range terms {
			switch {
			case !counts(t):
			case sum == nil:
				sum = logic.Measure(t)
			default:
				sum = logic.Arithmetic(logic.OpAdd, sum, logic.Measure(t))
			}
		}
		if sum == nil {
			return nil
		}
		return []*logic.Term{sum}
	}
	for i, c := range calls {
		formulas[i] = logic.Decreases(total(c.Args), total(c.Params))
	}
	return formulas
}

type descent uint8

const (
	unrelated descent = iota
	same
	smaller
)

func (x *Reader) resolved(t *logic.Term) *logic.Term {
	for t.Op == logic.OpVar && x.Definitions[t.Var] != nil {
		t = x.Definitions[t.Var]
	}
	return t
}

// descent compares an argument with a parameter by how it was taken apart.
func (x *Reader) descent(arg, param *logic.Term) descent {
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
func (x *Reader) folded(t *logic.Term) *logic.Term {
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

// Structural looks for a lexicographic order on arguments in which every cycle
// of calls descends. It returns the first position that it chose for each function.
func (x *Reader) Structural(calls []*RecursiveCall) (positions map[int]int, ok bool) {
	calls = onCycles(calls)
	if len(calls) == 0 {
		return nil, true
	}
	positions, budget := map[int]int{}, 10_000
	var choose func(next int) bool
	choose = func(next int) bool {
		if budget--; next == len(calls) || budget < 0 {
			return budget >= 0 && slices.ContainsFunc(calls, func(c *RecursiveCall) bool { return x.along(c, positions) == smaller })
		}
		c := calls[next]
		function, arity := c.From, len(c.Params)
		if has(positions, function) {
			function, arity = c.To, len(c.Args)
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
	_, ok = x.Structural(slices.DeleteFunc(calls, func(c *RecursiveCall) bool { return x.along(c, positions) == smaller }))
	return positions, ok
}

func has(positions map[int]int, function int) bool {
	_, ok := positions[function]
	return ok
}

func (x *Reader) along(c *RecursiveCall, positions map[int]int) descent {
	if positions[c.To] >= len(c.Args) || positions[c.From] >= len(c.Params) {
		return unrelated
	}
	return x.descent(c.Args[positions[c.To]], c.Params[positions[c.From]])
}

// onCycles returns the calls that can lead back to their callers.
func onCycles(calls []*RecursiveCall) []*RecursiveCall {
	return slices.DeleteFunc(slices.Clone(calls), func(c *RecursiveCall) bool {
		reached := []int{c.To}
		for i := 0; i < len(reached) && !slices.Contains(reached, c.From); i++ {
			for _, next := range calls {
				if next.From == reached[i] && !slices.Contains(reached, next.To) {
					reached = append(reached, next.To)
				}
			}
		}
		return !slices.Contains(reached, c.From)
	})
}

// A RecursiveCall goes from one member of a group of functions to another.
type RecursiveCall struct {
	From, To     int
	Params, Args []*logic.Term // with tuples spread out
}
