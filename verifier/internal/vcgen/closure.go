package vcgen

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// A closure is a function whose code or contract is known, with the arguments
// that it has been given so far.
type closure struct {
	global   *types.Value // a module-level function, or nil
	typ      *types.Type  // of global
	function *function    // set if calls go by a contract
	typeArgs []*types.Type
	fun      *types.Fun // of a local function
	env      *scope
	ghost    bool
	args     []value
}

func (c *closure) arity() int {
	switch {
	case c.global == nil:
		return len(c.fun.Params)
	case c.global.Primitive != "%printf":
		return c.global.Arity
	}
	n := 0
	for t := c.typ.Head(); isArrow(t); t = t.Args[1].Head() {
		n++
	}
	return n
}

func (c *closure) eager() int {
	if c.global == nil {
		return c.fun.Eager
	}
	return c.global.Eager
}

func (x *executor) evalApply(e *types.Apply, env *scope, typ *types.Type) value {
	if primitive := types.Primitive(e.Func); len(e.Args) == 2 && (primitive == "%and" || primitive == "%or") {
		right := func() value { return x.eval(e.Args[1], env) }
		decided := func() value { return value{typ: typ, term: logic.Truth(primitive == "%or")} }
		if primitive == "%or" {
			return x.conditional(x.eval(e.Args[0], env), e.Args[0].Pos(), decided, right)
		}
		return x.conditional(x.eval(e.Args[0], env), e.Args[0].Pos(), right, decided)
	}
	values := x.operands(append([]types.Expr{e.Func}, e.Args...), env)
	return x.apply(values[0], values[1:], e.Span)
}

func (x *executor) apply(f value, args []value, at source.Span) value {
	for len(args) > 0 {
		if f.closure == nil {
			x.checkValid(args[0], at)
			typ, t := f.typ.Head().Args[1], logic.Select(f.term, x.termOf(args[0], at))
			x.assumeValid(t, typ, allInvariants)
			f, args = x.own(t, typ, "").ghostIf(f.ghost || args[0].isGhost()), args[1:]
			continue
		}
		c := *f.closure
		taken := min(len(args), c.arity()-len(c.args))
		_, typ := signature(f.typ, taken)
		c.args, args = slices.Concat(c.args, args[:taken]), args[taken:]
		if len(c.args) < c.arity() {
			return x.partial(&c, typ, at).ghostIf(f.ghost)
		}
		for i := range args { // the call may overwrite the slots that they were read from
			args[i] = x.pin(args[i], "", at)
		}
		f = x.ghostIn(f.ghost || c.ghost, at, func() value { return x.saturated(&c, typ, at) })
	}
	return f
}

func (x *executor) partial(c *closure, typ *types.Type, at source.Span) value {
	if n := c.eager(); n > 0 && len(c.args) >= n {
		unsupported(at, "the partial application of a function that may fail, read or write before it has all its arguments\n"+
			"Hint: Give it all of them at once.")
	}
	for i, arg := range c.args {
		c.args[i] = x.pin(arg, "", at)
	}
	return value{typ: typ, closure: c}
}

// MaxInlining bounds the depth of calls to local functions without contracts.
const MaxInlining = 200

func (x *executor) saturated(c *closure, typ *types.Type, at source.Span) value {
	switch {
	case c.global != nil && c.global.Primitive != "" && c.global.Kind != types.Logic:
		return x.primitive(c.global.Primitive, c.args, typ, at)
	case c.function != nil:
		return x.call(c.function, c.typeArgs, c.args, at)
	case c.global != nil:
		args := make([]*logic.Term, len(c.args))
		for i, arg := range c.args {
			args[i] = x.storedTerm(arg, true, at)
		}
		return x.fromLogic(x.globalTerm(c.global, c.typeArgs, c.typ, args, at), typ, at)
	}
	if x.depth++; x.depth > MaxInlining {
		refuse(source.Unsupported, at, "Local functions are nested deeper than the limit of %d calls here", MaxInlining)
	}
	defer func() { x.depth-- }()
	env := c.env
	for i, param := range c.fun.Params {
		env = env.with(param, x.bindable(c.args[i], param))
	}
	return x.eval(c.fun.Body, env)
}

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
	if !(x.bounded() && x.constrained(f.typ)) && attempt(func() { t = x.closureTerm(f, nil, view{x.state, nil}, at) }) == nil {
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
