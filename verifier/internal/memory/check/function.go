package check

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/memory/place"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// A Summary is all that a call knows of its callee beyond its type and its contract.
type Summary struct {
	Params, Results []*core.Var
	Captures        []*core.Var    // the outside data that it or its contract reaches
	Given           place.Links    // among Captures: the sharing that its proof allows for
	Immutable       []*place.Shape // the type parameters that must stand for no mutable data
	Consumes        []place.Place
	Overlaps        bool // its contract allows for two parameters being one object
	NeverReturns    bool
	Assumed         bool // no proof says that it writes only the shared records that it lists
	Effects

	specialised func(typeArgs []*types.Type) *Summary // if what it does depends on those
}

// Effects are what a function may do. Its places are in its parameters and
// captures, on entry or now, and in its results.
type Effects struct {
	Writes           []place.Slot // the cells as it found them
	Links            place.Links  // when it ends; a sure one joins a result to a parameter or capture
	Raises           []*types.Constructor
	Compares         []*place.Shape // the type variables at which it uses = or <
	Reads            bool           // captured data
	Nondeterministic bool
	Guarded          bool // it counts on an invariant that a signature hides
}

// Formals returns the parameters and then the captures.
func (s *Summary) Formals() []*core.Var { return slices.Concat(s.Params, s.Captures) }

// WritesTo reports whether a call may write to what v holds.
func (s *Summary) WritesTo(v *core.Var) bool {
	return slices.ContainsFunc(s.Writes, func(w place.Slot) bool { return w.Holder.Root.Var == v })
}

// Exposes reports whether a call may write to what v holds, or let another variable reach it.
func (s *Summary) Exposes(v *core.Var) bool {
	return s.WritesTo(v) || slices.ContainsFunc(s.Links, func(l place.Link) bool { return (l.A.Root.Var == v) != (l.B.Root.Var == v) })
}

// A local function is one of the definition being checked.
type local struct {
	*core.Function
	summary  *Summary
	changing []place.Slot
	since    int                  // the length of the log at its definition
	outer    func(*core.Var) bool // the variables that were bound by then
}

// definition checks functions that are defined together against their guesses.
func (c *checker) definition(d *core.Definition, global bool) {
	var members []*local
	for _, f := range d.Functions {
		members = append(members, c.declare(f, d))
		c.local[f.Value] = members[len(members)-1]
	}
	for _, f := range members {
		c.plan.summaries[f.Function] = f.summary
		seen := c.body(f)
		framed := global && c.Framed
		isTotal := global && f.Value.InLogic && !f.Value.Trusted
		if f.Value.Contract != nil || framed || isTotal { // a goal asks that it raise nothing else
			seen.Raises = c.declaredExceptions(core.ContractOf(f.Value))
		}
		c.checkModifies(f, seen, framed)
		if global {
			c.checkGlobals(f, seen)
		}
		if !f.summary.cover(seen) {
			c.lacks().Effects[f.Function] = &seen.Effects
		}
	}
}

// declare returns f as the guess has it.
func (c *checker) declare(f *core.Function, d *core.Definition) *local {
	summary := &Summary{Params: f.Params, Results: f.Results, Captures: c.captures(f, d)}
	if guess := c.guess.Effects[f]; guess != nil {
		summary.Effects = *guess
	}
	summary.Immutable, summary.Consumes = c.guess.Immutable, c.places(f.Value, summary, core.ContractOf(f.Value).Consumes)
	this := &local{Function: f, summary: summary, changing: slices.Clone(c.guess.Changing[f]), since: len(c.log), outer: c.older()}
	for _, v := range summary.Captures {
		source.Stop(c.Context)
		if core.IsState(v) && d != nil {
			this.changing = append(c.now(v).Slots(), this.changing...)
		}
	}
	isCapture := func(r place.Root) bool { return r.Phase == place.Now && slices.Contains(summary.Captures, r.Var) }
	summary.Given = c.links.Keeping(isCapture, this.outer)
	for _, slot := range this.changing {
		summary.Given.Overwrite(slot, false)
	}
	return this
}

// captures returns the data that f names, that the functions it calls do, and the globals linked to those.
func (c *checker) captures(f *core.Function, d *core.Definition) (list []*core.Var) {
	for _, v := range f.Captures {
		source.Stop(c.Context)
		c.use(v, f.Span)
		if core.IsState(v) { // any other is refused where it is used
			c.forbidImpure(v, f.Span)
		}
		isMember := d != nil && slices.ContainsFunc(d.Functions, func(g *core.Function) bool { return g.Value == v })
		switch {
		case v.Arity == 0 && c.tracked(c.Of(v.Type)):
			list = including(list, v)
		case v.Kind == types.Global && v.Arity > 0 && !isMember && c.local[v] == nil:
			list = including(list, c.Summary(v).Captures...)
		}
	}
	return c.withLinkedGlobals(list)
}

// A run is what the body of a function was seen to do.
type run struct {
	Effects
	log     []access
	returns bool
}

// body runs f on arguments that are separate from each other and from what it captures.
func (c *checker) body(f *local) *run {
	links, exits, frame, ghostly := c.links, c.exits, c.frame, c.ghostly
	c.ghostly = ghostly || f.Value.Ghost
	seen := &run{}
	c.links, c.exits, c.frame = slices.Clone(f.summary.Given), nil, &seen.Effects
	c.plan.entries[f.Function] = c.repair(f.changing)
	c.mayHaveWritten(f.changing, f.Span)
	c.bind(slices.Concat(f.Params, f.Results)...)
	for _, v := range f.summary.Formals() {
		source.Stop(c.Context)
		if c.tracked(c.Of(v.Type)) {
			c.links.Alias(place.Flow{To: c.at(v, place.Entry), From: c.now(v)})
		}
	}
	c.readAll(f.Span, core.MentionedBy(f.Value.Contract)...)
	visible, declared := c.older(), len(c.declared)
	c.branches(f.Results, f.Body)
	seen.returns, seen.log = !c.dead, slices.Clone(c.log[f.since:])
	// A goal asks that its own exceptions stay inside: outside, another call's would be taken for them.
	c.exits = slices.DeleteFunc(c.exits, func(e exit) bool { return slices.Contains(c.declared[declared:], e.exception) })
	c.summarise(f, seen, visible)
	c.links, c.exits, c.frame, c.log, c.dead = links, exits, frame, c.log[:f.since], false
	c.ghostly = ghostly
	return seen
}

func (c *checker) summarise(f *local, seen *run, visible func(*core.Var) bool) {
	isResult := func(p place.Place) bool { return slices.Contains(f.Results, p.Root.Var) }
	for _, l := range c.links {
		l.Sure = l.Sure && (isResult(l.A) || isResult(l.B))
		seen.Links.Add(l)
	}
	for _, e := range c.exits {
		seen.Raises = including(seen.Raises, e.exception)
		for _, l := range keeping(e.links, visible) {
			l.Sure = false
			seen.Links.Add(l)
		}
	}
	seen.Links = slices.DeleteFunc(seen.Links, func(l place.Link) bool {
		c.checkConsumed(f, l)
		c.checkConsumed(f, l.Flipped())
		return l.A.Root.Phase != place.Now && l.B.Root.Phase != place.Now || max(l.A.Root.Phase, l.B.Root.Phase) == place.Consumed
	})
	for _, a := range seen.log {
		if a.Holder.Root.Phase != place.Entry {
			continue
		}
		seen.Reads = seen.Reads || !a.write && slices.Contains(f.summary.Captures, a.Holder.Root.Var)
		if a.write {
			seen.Writes = a.Forgetting(visible).AddedTo(seen.Writes)
		}
	}
}

// checkConsumed lets what a callee consumed be seen again only as what f consumes itself.
func (c *checker) checkConsumed(f *local, l place.Link) {
	if l.A.Root.Phase != place.Consumed || l.B.Root.Phase == place.Consumed {
		return
	}
	l.B.Root.Phase = place.Entry
	if !slices.ContainsFunc(f.summary.Consumes, func(p place.Place) bool { return p.Leads(l.B) }) {
		source.Refuse(source.Alias, f.Span, "%s may share mutable data with what a call has consumed\nHint: List it under consumes.", l.B)
	}
}

// cover reports whether the effects allow all that was seen, and promise no more.
func (e *Effects) cover(seen *run) bool {
	return !slices.ContainsFunc(seen.Writes, func(w place.Slot) bool { return !w.Covered(e.Writes) }) &&
		!slices.ContainsFunc(seen.Links, func(l place.Link) bool { return !e.Links.Allow(l) }) &&
		!slices.ContainsFunc(e.Links, func(l place.Link) bool { return l.Sure && seen.returns && !seen.Links.Ensure(l) }) &&
		len(including(e.Raises, seen.Raises...)) == len(e.Raises) &&
		len(including(e.Compares, seen.Compares...)) == len(e.Compares) &&
		(e.Reads || !seen.Reads) && (e.Nondeterministic || !seen.Nondeterministic) && (e.Guarded || !seen.Guarded)
}

// checkModifies holds the writes against the contract's list, and what the list is known to share with.
func (c *checker) checkModifies(f *local, seen *run, framed bool) {
	k := core.ContractOf(f.Value)
	if !k.HasModifies && !k.Exported && !framed {
		return
	}
	listed := c.places(f.Value, f.summary, k.Modifies)
	for _, p := range listed {
		p.Root.Phase = place.Now
		for _, other := range f.summary.Given.Sharers(p) {
			other.Root.Phase = place.Entry
			listed = append(listed, other)
		}
	}
	for _, a := range seen.log {
		slot := a.Holder.Then(a.Step)
		allows := func(p place.Place) bool {
			return p.Leads(a.Holder) || p.Leads(slot) || !p.Definite() && p.MayHold(a.Holder)
		}
		hidden := k.Exported && slot.Root.Var.Kind == types.Global && !slot.Root.Var.Exported
		hidden = hidden || slot.Root.Var.Maps != nil // a goal asks which records are written
		if a.write && slot.Root.Phase == place.Entry && !hidden && !slices.ContainsFunc(listed, allows) {
			source.Errorf(source.Effect, a.at, "This writes to %s, which the contract of %s does not list under modifies", a.Slot, f.Value.Name).
				Noting(f.Span, "The contract is that of this function").Raise()
		}
	}
}

// closure checks that a function value is a function of its arguments, holds
// no mutable data, and returns fresh data. One that is lent may do more.
func (c *checker) closure(s *core.Stmt, op *core.Closure) {
	f := c.declare(op.Function, nil)
	seen := c.body(f)
	c.frame.Compares = including(c.frame.Compares, seen.Compares...)
	c.readAll(s.Span, core.Operands(s)...)
	if op.Optional && (op.Diverges || c.Expects != nil && slices.ContainsFunc(seen.Raises, c.Expects)) {
		core.RefuseAsValue(s.Span, "this one", "may raise an exception or diverge")
	}
	if seen.Writes != nil {
		core.RefuseAsValue(s.Span, "this one", "writes to "+place.Place{Root: seen.Writes[0].Holder.Root}.String())
	}
	for _, a := range seen.log {
		root := a.Holder.Root
		switch {
		case root.Phase != place.Entry || !slices.Contains(f.summary.Captures, root.Var):
		case op.Lent || s.Ghost:
			c.readAll(a.at, root.Var)
		case !c.requireImmutable(a.Holder.Shape()):
			core.RefuseAsValue(s.Span, "this one", "reads the mutable "+place.Place{Root: root}.String())
		}
	}
	if seen.Nondeterministic {
		core.RefuseAsValue(s.Span, "this one", "may give different results for equal arguments")
	}
	for l := range seen.Links.Ends {
		switch {
		case l.A.Root.Var != op.Results[0]:
		case op.Lent:
			c.leaks[s.Vars[0]] = append([]*core.Var{}, f.summary.Captures...)
		case !c.requireImmutable(l.A.Shape()):
			source.Refuse(source.Alias, s.Span, returnsAlias)
		}
	}
}

// apply calls a function value. One that has only some of its arguments would go on reading them.
func (c *checker) apply(s *core.Stmt, op *core.Apply) {
	c.readAll(s.Span, op.Args...)
	for _, arg := range op.Args {
		if core.IsFunction(s.Vars[0].Type) && !s.Ghost && !c.requireImmutable(c.Of(arg.Type)) {
			source.Refuse(source.Alias, s.Span, "This may "+keepsData+"\nHint: Give all the arguments at once.", arg.Type)
		}
	}
}
