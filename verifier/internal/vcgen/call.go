package vcgen

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// A call is one application of a function to all its parameters.
type call struct {
	*executor
	callee   *function
	typeArgs []*types.Type
	env      *scope // of the callee's contract
	args     []value
	at       source.Span
	places   map[*root]place // what the roots of the callee's summary stand for
}

func (x *executor) call(f *function, typeArgs []*types.Type, args []value, at source.Span) value {
	x.ready(f)
	ghost := f.ghost
	for i, arg := range args {
		ghost = ghost || arg.isGhost() && !f.params[i].ghost
	}
	c := &call{x, f, typeArgs, f.env.instantiating(f.typeParams(), typeArgs), slices.Clone(args), at, map[*root]place{}}
	return x.ghostIn(ghost, at, c.run)
}

func (c *call) run() value {
	f, k := c.callee, c.callee.spec()
	c.forbidUnboundedCall(f, c.at)
	c.pass()
	written := c.written()
	c.checkSeparate(written)
	c.env = c.env.withAll(k.Params, c.args)
	c.requireAll(Precondition, k.Requires, c.env, view{c.state, nil}, c.at)
	c.checkTermination()
	for _, t := range f.compares {
		c.checkComparable(c.env.resolve(t), c.at)
	}
	if c.nondeterministic += count(f.nondeterministic); f.value != nil && f.value.Origin != types.Library && !f.value.InLogic {
		c.passed = &Passed{c.at, f.name, c.passed}
	}

	before, checks := c.fork(), logic.And(c.specs(k.Checks, c.env, view{c.state, nil})...)
	result := c.result()
	c.write(written)
	after := c.state
	if k.Checks != nil {
		if c.state = after.fork(); f.value != nil && f.value.Origin == types.Library { // it checks before it writes
			c.state = before.fork()
		}
		c.assume("Raises", logic.Not(checks), c.at)
		c.raise(c.anyException(c.world.Exception("Invalid_argument")), c.at)
		c.state = after
		c.assume("Checks", checks, c.at)
	}
	c.mayRaise(before)
	c.assumeResult(result, before)
	return result
}

// pass turns each argument into a term or a place.
func (c *call) pass() {
	f := c.callee
	library := f.value != nil && f.value.Origin == types.Library
	for i, arg := range c.args {
		if arg.closure != nil {
			how := passing{transient: library && !hasArrow(c.env.resolve(f.result.typ)) && f.writes == nil}
			if f.value != nil && f.value.Tabulates && i == 1 {
				how.below = c.args[0].term
			}
			arg = value{typ: arg.typ, term: c.reify(arg.ghostIf(f.params[i].ghost), how, c.at), ghost: arg.ghost}
		}
		if c.args[i] = c.settled(arg, c.at); c.args[i].place != nil {
			c.places[f.params[i]] = *c.args[i].place
			c.read(*c.args[i].place, c.at)
			c.checkValid(c.args[i], c.at)
		}
	}
	for _, r := range f.captured {
		if c.places[r] = (place{root: r}); f.reads || f.writes != nil {
			c.read(place{root: r}, c.at)
		}
		effects := len(c.effects)
		c.contents(r) // which captures it
		c.forbidBrokenState(r, c.at)
		c.checkValid(value{typ: r.typ, place: &place{root: r}}, c.at)
		c.effects = c.effects[:effects]
	}
	c.thaw(f)
}

func isArrow(t *types.Type) bool { return t.Kind == types.ArrowKind }

func hasArrow(t *types.Type) bool { return reaches(t, isArrow) }

func (c *call) result() value {
	f := c.callee
	typ, name := c.env.resolve(f.result.typ), f.result.name
	if name == "result" || name == "r" {
		name = ""
	}
	var t *logic.Term
	if v := f.value; v != nil && v.Kind == types.Global && (v.InLogic || f.denotes != nil) && !c.refused[v] {
		args := make([]*logic.Term, len(c.args))
		for i, arg := range c.args {
			args[i] = c.termOf(arg, c.at)
		}
		t = c.globalTerm(v, c.typeArgs, c.env.resolve(v.Type), args, c.at)
	} else if t = c.plainResult(); t == nil {
		t = c.unknown(name, typ, c.at)
	}
	result := c.own(t, typ, "")
	if result.place != nil {
		c.places[f.result] = *result.place
	}
	return result
}

// plainResult returns e if all that the callee does is ensure result = e. That
// keeps tasks short, and lets one see List.length l where the code has it.
func (c *call) plainResult() *logic.Term {
	f, k := c.callee, c.callee.spec()
	if f.value == nil || f.value.Origin != types.Library || len(k.Ensures) != 1 || f.writes != nil {
		return nil
	}
	equation, ok := k.Ensures[0].(*types.Apply)
	if !ok || types.Primitive(equation.Func) != "%eq" {
		return nil
	}
	if left, ok := equation.Args[0].(*types.Use); !ok || left.Value != k.Result || mentions(equation.Args[1:], k.Result) {
		return nil
	}
	return c.spec(equation.Args[1], c.env, nil)
}

func (c *call) anyException(k *types.Constructor) exception {
	thrown := exception{constructor: k}
	for _, t := range k.Args {
		if c.mutable(t) {
			refuse(source.Alias, c.at, "The exception %s carries mutable data, which could then be reached by two paths", k.Name)
		}
		thrown.args = append(thrown.args, value{typ: t, term: c.unknown("", t, c.at)})
		c.assumeValid(thrown.args[len(thrown.args)-1].term, t, allInvariants)
	}
	return thrown
}

func (x *executor) raise(thrown exception, at source.Span) {
	if x.meets(thrown.constructor); !x.dead {
		x.exits = append(x.exits, exit{x.fork(), thrown, at})
	}
}

func (c *call) mayRaise(before *state) {
	k, after := c.callee.spec(), c.state
	for _, constructor := range c.callee.exceptions() {
		c.state = after.fork()
		thrown, allowed := c.anyException(constructor), []*logic.Term{logic.Truth(c.callee.contract == nil)}
		for _, r := range c.raisesOf(k, constructor) {
			test, env := c.raisesCase(r, thrown, c.env)
			allowed = append(allowed, test)
			c.assume("Raises", logic.Implies(test, c.spec(r.Post, env, before)), c.at)
		}
		c.assume("Raises", logic.Or(allowed...), c.at)
		c.raise(thrown, c.at)
	}
	c.state = after
}

func (c *call) assumeResult(result value, before *state) {
	f, k := c.callee, c.callee.spec()
	t := c.termOf(result, c.at)
	c.assumeValid(t, result.typ, allInvariants)
	for _, clause := range k.Ensures {
		if formula := c.spec(clause, c.env.with(k.Result, result), before); formula.Op != logic.OpEq || !logic.Equal(formula.Args[0], formula.Args[1]) {
			c.assume("Ensures", formula, c.at)
		}
	}
	for _, path := range k.Consumes {
		for _, p := range c.placesOf(path, c.env) {
			c.stale = append(slices.Clip(c.stale), &staleness{p, place{root: &root{name: "what " + f.name + " consumed"}}, c.at, c.at})
		}
	}
	if f.value != nil && f.value.Overflows {
		c.checkRange(t, c.at)
	}
	if c.bounded() && result.typ.Is(types.Array) && f.value != nil && f.value.Origin == types.Library {
		c.require(Overflow, logic.Le(c.indexed("length", t), maxArrayLength), c.at, c.at)
	}
}
