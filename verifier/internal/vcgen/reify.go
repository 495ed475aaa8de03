package vcgen

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// This file turns a function that is passed or stored into a value of the logic.

// passing says what is known of how a function argument will be used.
type passing struct {
	transient bool        // it is only called while nothing is written
	below     *logic.Term // its argument is from 0 up to this, which is left out
}

// reify returns a function as a map of the logic. Its body is verified for
// all arguments, and must have no effect.
func (x *executor) reify(f value, how passing, at source.Span) *logic.Term {
	c := f.closure
	if named := c.function; named != nil {
		x.ready(named)
		if named.spec().Requires != nil && how.below == nil {
			refuseAsValue(at, named.name, "has a precondition")
		} else if k := named.spec(); len(named.raises)+len(k.Raises)+len(k.Checks) > 0 {
			refuseAsValue(at, named.name, named.impurity())
		}
	}
	before, outer, newest := x.state, x.activation, x.roots
	x.state = before.fork()
	x.activation = &activation{entry: outer.entry, ghostly: outer.ghostly || f.ghost, recast: outer.recast}
	params, args := x.anyArguments(f, at)
	defer func(outer bool) { x.unbounded = outer }(x.unbounded)
	x.unbounded = x.unbounded || !x.unit.Overflow
	locals := len(x.locals)
	if how.below != nil {
		x.assume("Range", logic.And(logic.Le(logic.Number(0), params[0].Term), logic.Lt(params[0].Term, how.below)), source.Span{})
	}
	given, newestArgument := x.context, x.roots
	result := x.settled(x.apply(f, args, at), at)
	returned := x.termOf(result, at)
	x.checkValid(result, at)
	x.forbidExits(0)
	x.checkPure(result, how, newest, newestArgument, at)

	learnt, inner := logic.And(append(logic.Formulas(x.context.Since(given)), logic.Truth(!x.dead))...), x.activation
	x.state, x.activation = before, outer
	x.captured, x.compares = append(x.captured, inner.captured...), append(x.compares, inner.compares...)
	x.effects = append(x.effects, inner.effects...)
	var t *logic.Term
	inRangeOnly := x.bounded() && x.constrained(f.typ) // the invariants of its result were shown for no other arguments
	if !inRangeOnly && attempt(func() { t = x.closureTerm(f, nil, view{x.state, nil}, at) }) == nil {
		return t
	}
	// Otherwise all that is known is what running it on any argument taught.
	hidden := slices.Clone(x.locals[locals:])
	t = x.anonymous("f", x.sortOf(f.typ, at))
	if x.bounded() && slices.ContainsFunc(args, func(v value) bool { return !v.typ.Is(types.Int) && holdsIntegers(v.typ) }) {
		return t // no guard says which arguments are in range
	}
	applied := selects(t, logic.Terms(params))
	body := logic.And(learnt, logic.Eq(applied, returned))
	hidden = slices.DeleteFunc(logic.Free(body), func(v *logic.Var) bool { return !slices.Contains(hidden, v) })
	known := logic.Implies(logic.And(logic.Formulas(given.Since(before.context))...), logic.Exists(hidden, body))
	x.assume("Function", logic.Forall(params, known, []*logic.Term{applied}), source.Span{})
	return t
}

func refuseAsValue(at source.Span, name, reason string) {
	refuse(source.Unsupported, at, "Drover does not support passing or storing a function that %s, as %s does here\n"+
		"Hint: Call it directly, from a loop or a recursive function.", reason, name)
}

func (x *executor) anyArguments(f value, at source.Span) (params []*logic.Var, args []value) {
	c := f.closure
	list, _ := signature(f.typ, c.arity()-len(c.args))
	for i, typ := range list {
		v := logic.NewVar("x", x.sortOf(typ, at))
		if c.fun != nil {
			v.Name = c.fun.Params[len(c.args)+i].Name
		}
		x.assumeValid(v.Term, typ, allInvariants)
		params, args = append(params, v), append(args, x.inRange(x.pin(x.own(v.Term, typ, ""), v.Name, at)))
	}
	return params, args
}

// checkPure refuses what the function that was just run did beyond computing its result.
func (x *executor) checkPure(result value, how passing, newest, newestArgument int, at source.Span) {
	const name = "this one"
	for _, e := range x.effects {
		if e.access >= writes && e.place.root.id <= newestArgument {
			refuseAsValue(at, name, "writes to "+place{root: e.place.root}.String())
		}
	}
	for _, e := range x.effects {
		if e.place.root.id <= newest && !how.transient && !x.ghostly {
			refuseAsValue(at, name, "reads the mutable "+place{root: e.place.root}.String())
		}
	}
	switch {
	case x.nondeterministic > 0:
		refuseAsValue(at, name, "may give different results for equal arguments")
	case result.isGhost() && !x.ghostly && !x.dead:
		refuse(source.Ghost, at, "The result of this function depends on ghost data")
	case result.place == nil || x.dead:
		return
	}
	r := result.place.root
	shares := x.projected(func(other *root) bool { return other == r || other.id <= newestArgument })
	if r.id <= newestArgument || slices.ContainsFunc(shares, func(s *share) bool { return s.touches(r) }) {
		refuse(source.Alias, at, "This function returns mutable data that is not its own, which could then be reached by two paths")
	}
}
