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
		c.forbidBrokenState(r, c.at)
		c.checkValid(value{typ: r.typ, place: &place{root: r}}, c.at)
		c.effects = c.effects[:effects]
	}
	c.thaw(f)
}

func isArrow(t *types.Type) bool { return t.Kind == types.ArrowKind }

func hasArrow(t *types.Type) bool { return within(t, map[*types.TypeDecl]bool{}, isArrow) }

// actual translates a place of the callee's summary.
func (c *call) actual(p place) place {
	base, ok := c.places[p.root]
	if !ok { // a global that only shares with what the callee mentions
		return p
	}
	steps := slices.Clone(p.path)
	for i := range steps {
		steps[i].typ = c.env.resolve(steps[i].typ)
	}
	return base.then(steps...)
}

// written returns the slots that the call may write, one for each in the summary.
func (c *call) written() []place {
	var slots []place
	for _, w := range c.callee.writes {
		slots = append(slots, c.actual(w))
		c.checkWritable(slots[len(slots)-1], w.isGhost(), c.at)
	}
	return slots
}

// checkSeparate refuses a call in which the callee could see one of its writes
// by a second path.
func (c *call) checkSeparate(written []place) {
	f := c.callee
	for i, slot := range written {
		own, echoes := f.writes[i].root, c.echoes(slot, false)
		for _, r := range slices.Concat(f.params, f.captured) {
			other, ok := c.places[r]
			onlyRead := !slices.ContainsFunc(f.writes, func(w place) bool { return w.root == r })
			if !ok || onlyRead && f.value != nil && f.value.Origin == types.Library { // whose contracts allow for it
				continue
			}
			if r != own && mayOverlap(slot, other) {
				refuse(source.Alias, c.at, "This call gives %s the same mutable data twice, as %s and as %s, and it writes to it\n"+
					"Hint: Its proof takes them to be separate. Here they are %s and %s.", f.name, own.name, r.name, c.places[own], other)
			}
			if j := slices.IndexFunc(echoes, func(e echo) bool { return mayOverlap(e.place, other) }); j >= 0 {
				problem := source.Errorf(source.Alias, c.at, "%s writes to %s, and may reach the same data by another path in %s", f.name, slot.parent(), other)
				problem.Notes = []source.Note{{Span: echoes[j].through.at, Message: "They come to share here"}}
				panic(refusal{problem})
			}
		}
	}
}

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

// write applies the callee's effects on mutable data.
func (c *call) write(written []place) {
	f := c.callee
	for _, pair := range f.formers {
		c.places[pair[1]] = c.former(c.actual(place{root: pair[0]}))
	}
	// One argument at a time, as two may be different parts of data that has two names.
	groups, owners := map[*root][]place{}, make([]*root, len(written))
	for i, slot := range written {
		owners[i] = f.writes[i].root
		groups[owners[i]] = append(groups[owners[i]], slot)
	}
	for _, r := range distinct(owners) {
		c.overwrite(groups[r])
	}
	for _, r := range slices.Concat(f.params, f.captured) {
		if p, ok := c.places[r]; ok && groups[r] != nil {
			c.assumeValid(c.peek(p), p.typ(), allInvariants)
		}
	}
	for _, s := range f.shares {
		c.addShare(c.actual(s.sides[0]), c.actual(s.sides[1]), false, c.env.resolve(s.via), c.at)
	}
	for i, param := range f.typeParams() {
		if c.mutable(c.typeArgs[i]) {
			c.shareThrough(param, c.typeArgs[i])
		}
	}
}

// overwrite forgets what some slots of one argument hold, by whatever path.
func (c *call) overwrite(slots []place) {
	for _, slot := range slots {
		if slices.ContainsFunc(slots, func(inner place) bool { return len(inner.path) > len(slot.path) && mayOverlap(inner, slot) }) {
			c.loosen(slot)
		}
	}
	c.scramble(slots)
	slices.SortStableFunc(slots, func(a, b place) int { return len(b.path) - len(a.path) })
	for _, slot := range slots {
		c.changed(slot, nil, false, c.at)
	}
}

// former returns a root that shares with whatever p shares with now.
func (c *call) former(p place) place {
	hub := place{root: c.newRoot("the former "+p.String(), p.typ())}
	hub.root.homes = []place{p}
	for _, s := range c.shares {
		for side, near := range s.sides {
			if mayOverlap(near, p) {
				c.addShare(hub.then(near.path[min(len(p.path), len(near.path)):]...), s.sides[1-side], false, s.via, s.at)
			}
		}
	}
	return hub
}

// shareThrough allows for polymorphic code, which may put any value of a type
// variable that it is given wherever that variable occurs, any number of times.
func (c *call) shareThrough(variable, actual *types.Type) {
	f := c.callee
	isVariable := func(t *types.Type) bool { return t == variable }
	var sources, sinks []*root
	for _, r := range f.params {
		if types.Holds(r.typ, isVariable) {
			sources = append(sources, r)
		}
		if slices.ContainsFunc(f.writes, func(w place) bool { return w.root == r }) {
			sinks = append(sinks, r)
		}
	}
	for _, sink := range append(sinks, f.result) {
		if within(sink.typ, map[*types.TypeDecl]bool{}, func(t *types.Type) bool {
			return (isArrow(t) || t.Kind == types.NamedKind && slices.ContainsFunc(parts(t.Decl), hasArrow)) && within(t, map[*types.TypeDecl]bool{}, isVariable)
		}) && (f.value.Origin != types.Library || isArrow(sink.typ.Head())) {
			refuse(source.Alias, c.at, "%s may keep mutable data of type %s inside a function", f.name, actual)
		}
		if !types.Holds(sink.typ, isVariable) {
			continue
		}
		for _, from := range sources {
			if from != sink {
				c.addShare(c.places[from], c.places[sink], false, actual, c.at)
			}
		}
		// The library stores each result of a function argument once.
		if c.roomFor(sink.typ, variable) > 1 && (sources != nil || f.value.Origin != types.Library) {
			c.addShare(c.places[sink], c.places[sink], false, actual, c.at)
		}
	}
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
	k, raised, after := c.callee.spec(), slices.Clone(c.callee.raises), c.state
	for _, r := range k.Raises {
		raised = append(raised, r.Pattern.Constructor)
	}
	for _, constructor := range distinct(raised) {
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
