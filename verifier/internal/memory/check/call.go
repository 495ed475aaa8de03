package check

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/memory/place"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// A call is the rule for one call, with its callee's summary at the types and the data that it is given.
type call struct {
	*checker
	*core.Call
	stmt    *core.Stmt
	summary *Summary
	formals []*core.Var
	actuals []*core.Var // one for each formal
	writes  []place.Slot
}

func (c *checker) call(s *core.Stmt, op *core.Call) {
	if op.Callee.Kind == types.Logic { // its result is a new value
		c.readAll(s.Span, op.Args...)
		return
	}
	k := &call{checker: c, Call: op, stmt: s, summary: c.callee(op.Callee, s.Span)}
	c.checkInstance(s, op.Callee, op.TypeArgs, k.summary)
	if k.summary.specialised != nil {
		k.summary = k.summary.specialised(op.TypeArgs)
	}
	k.formals, k.actuals = k.summary.Formals(), slices.Concat(op.Args, k.summary.Captures)
	c.frame.Nondeterministic = c.frame.Nondeterministic || k.summary.Nondeterministic
	k.checkGuarded()
	c.readAll(s.Span, op.Args...)
	if k.summary.Reads || k.summary.Writes != nil {
		c.readAll(s.Span, k.summary.Captures...)
	}
	leaks := k.enter()
	k.checkSeparate()
	if core.ContractOf(op.Callee).Checks != nil {
		c.plan.detached[s] = k.detached()
	}
	k.leave(leaks)
	for _, exception := range k.summary.Raises {
		c.forbidPayload(exception, s.Span)
	}
	c.raise(k.summary.Raises)
	c.dead = k.summary.NeverReturns
}

// callee returns the summary of f, which for a local one counts on what has not changed since its definition.
func (c *checker) callee(f *core.Var, at source.Span) *Summary {
	this := c.local[f]
	if this == nil {
		return c.Summary(f)
	}
	for _, v := range this.summary.Captures {
		c.use(v, at)
	}
	isCapture := func(v *core.Var) bool { return slices.Contains(this.summary.Captures, v) }
	log := slices.Clone(c.log[this.since:])
	for i := range log {
		log[i].Ghost = false
	}
	if missing := uncovered(log, isCapture, this.outer, this.changing); missing != nil {
		c.lacks().Changing[this.Function] = append(c.lacks().Changing[this.Function], missing...)
	}
	return this.summary
}

func (k *call) shape(generic *place.Shape) *place.Shape {
	if generic == nil || len(k.TypeArgs) == 0 {
		return generic
	}
	return k.Of(types.Substitute(generic.Type, k.Callee.TypeParams, k.TypeArgs))
}

func (k *call) instanceIndex(i place.Index) place.Index {
	if n := slices.Index(k.summary.Params, i.Var); n >= 0 {
		return k.index(k.Args[n])
	}
	return i
}

func (k *call) step(s place.Step) place.Step {
	s.Shape, s.Index = k.shape(s.Shape), k.instanceIndex(s.Index)
	return s
}

// instance translates a place of the summary: one in the result, or else in a formal at the given phase.
func (k *call) instance(p place.Place, phase place.Phase) place.Place {
	tail := place.Tail{Within: k.shape(p.Within)}
	for _, s := range p.Path {
		tail.Path = append(tail.Path, k.step(s))
	}
	switch n := slices.Index(k.formals, p.Root.Var); {
	case n < 0:
		return k.now(k.stmt.Vars[0]).Along(tail)
	case phase == place.Now:
		return k.now(k.actuals[n]).Along(tail)
	default:
		return k.formal(n, phase).Along(tail)
	}
}

func (k *call) formal(n int, phase place.Phase) place.Place {
	return place.Place{Root: place.Root{Var: k.formals[n], Phase: phase, Shape: k.Of(k.actuals[n].Type)}}
}

// enter links each formal to its actual. What a lent closure may return from
// its captures is one more formal, and enter reports whether there is such a closure.
func (k *call) enter() (leaks bool) {
	for _, arg := range k.Args {
		captures, ok := k.leaks[arg]
		leaks = leaks || ok
		for _, v := range captures {
			k.use(v, k.stmt.Span)
			if !slices.Contains(k.formals, v) {
				k.formals, k.actuals = append(k.formals, v), append(k.actuals, v)
			}
		}
	}
	for n, actual := range k.actuals {
		if k.tracked(k.Of(actual.Type)) && !k.bare[actual] {
			k.links.Alias(place.Flow{To: k.formal(n, place.Before), From: k.now(actual)})
		}
	}
	for _, w := range k.summary.Writes {
		k.writes = append(k.writes, place.Slot{Holder: k.instance(w.Holder, place.Before), Step: k.step(w.Step), Ghost: w.Ghost || k.stmt.Ghost})
	}
	return leaks
}

// checkSeparate refuses a call in which the callee could reach a cell that it writes by a second path.
func (k *call) checkSeparate() {
	var given place.Links
	for _, l := range k.summary.Given {
		given = append(given, place.Link{A: k.instance(l.A, place.Before), B: k.instance(l.B, place.Before), If: l.If})
	}
	for _, l := range k.links {
		if l.A.Root.Phase != place.Before || l.B.Root.Phase != place.Before || given.Allow(l) || k.summary.Overlaps && l.A.Empty() && l.B.Empty() {
			continue
		}
		for _, w := range k.writes {
			others := place.Links{l}.Others(w.Holder)
			switch {
			case others == nil:
			case l.If != place.Condition{}:
				k.plan.distinct[k.stmt] = including(k.plan.distinct[k.stmt], l.If)
			case w.Holder.Root == others[0].B.Root:
				source.Refuse(source.Alias, k.stmt.Span, "%s writes to %s, and may reach the same data by another path in %s\n"+
					"Hint: Give each part its own copy, as Array.init and Array.make_matrix do, or mark the record's type (*@ shared *).", k.Callee.Name, w.Holder, place.Place{Root: w.Holder.Root})
			default:
				source.Refuse(source.Alias, k.stmt.Span, "This call may give %s the same mutable data twice, as %s and as %s, and it writes to it\n"+
					"Hint: Its proof takes them to be separate. Pass a copy, or mark the record's type (*@ shared *).", k.Callee.Name, w.Holder, others[0].B)
			}
		}
	}
}

// outside returns the links to places of the caller.
func outside(links place.Links) place.Links {
	return slices.DeleteFunc(links, func(l place.Link) bool { return l.B.Root.Phase == place.Before })
}

// moves reports whether a write may change which objects a formal holds.
func (k *call) moves(w place.Slot) bool {
	if w.Step.Kind == place.Inside {
		return slices.ContainsFunc(w.Holder.Shape().Held, k.tracked)
	}
	return k.tracked(w.Step.Shape)
}

func (k *call) isMoved(formal *core.Var) bool {
	return slices.ContainsFunc(k.writes, func(w place.Slot) bool { return w.Holder.Root.Var == formal && k.moves(w) })
}

// detached forgets what the callee may write to cells that it may also take out of its
// formals. Putting equal data in their place hides those writes from the formals' values.
func (k *call) detached() (updates []Update) {
	for l := range k.links.Ends {
		if l.A.Root.Phase != place.Before || l.A.Stable() || !k.isMoved(l.A.Root.Var) {
			continue
		}
		if l.B.Root.Phase != place.Now || slices.Contains(k.actuals, l.B.Root.Var) {
			continue
		}
		for _, w := range k.writes {
			if w.Holder.Root != l.A.Root {
				continue
			}
			for _, other := range (place.Links{l}).Others(w.Holder) {
				updates = append(updates, Update{Forget: []place.Slot{{Holder: other.B, Step: w.Step}}})
			}
		}
	}
	return updates
}

// leave applies the writes and the new links.
func (k *call) leave(leaks bool) {
	var written []place.Slot
	var strays []place.Place
	for _, w := range k.writes {
		strays = append(strays, k.strays(w)...)
		written = append(written, k.overwrite(w, outside(k.links.Others(w.Holder)), k.stmt.Span)...)
	}
	k.plan.updates[k.stmt] = k.repair(written)

	var befores, outputs []place.Place
	var renewals [][]place.Flow
	for n, formal := range k.formals {
		befores = append(befores, k.formal(n, place.Before))
		if k.isMoved(formal) {
			outputs, renewals = append(outputs, k.formal(n, place.After)), append(renewals, k.renewal(n))
		}
	}
	result := []place.Place{k.now(k.stmt.Vars[0])}
	links := slices.Concat(k.summaryLinks(), place.Mix(k.Context, strays, slices.Concat(befores, outputs, result, strays), k.isObject))
	if leaks {
		links = append(links, place.Mix(k.Context, result, append(befores, result...), k.isObject)...)
	}
	k.addLinks(links)
	k.renew(renewals)
	for _, p := range k.summary.Consumes {
		gone := k.instance(p, place.Now)
		k.links.Alias(place.Flow{To: place.Place{Root: place.Root{Phase: place.Consumed, Shape: gone.Shape()}}, From: gone})
	}
	k.links = slices.DeleteFunc(k.links, func(l place.Link) bool { return isFormal(l.A) || isFormal(l.B) })
	for l := range k.summary.Links.Ends {
		if !l.Sure || l.A.Root.Var != k.summary.Results[0] || !k.tracked(k.shape(l.A.Shape())) {
			continue
		}
		k.links.Alias(place.Flow{To: k.instance(l.A, place.Now), From: k.instance(l.B, place.Now), Sure: true})
	}
}

func isFormal(p place.Place) bool { return p.Root.Phase == place.Before || p.Root.Phase == place.After }

// strays returns where the caller may see, by a path that does not go through
// the formal, a slot in which the callee stores objects.
func (k *call) strays(w place.Slot) (places []place.Place) {
	if !k.moves(w) {
		return nil
	}
	for l := range k.links.Ends {
		if l.A.Root != w.Holder.Root || l.A.Empty() || l.B.Root.Phase != place.Now {
			continue
		}
		for _, other := range (place.Links{l}).Others(w.Holder) {
			places = append(places, contents(place.Slot{Holder: other.B, Step: w.Step})...)
		}
	}
	return places
}

// summaryLinks translates the links of the summary. A formal whose objects have
// not moved is as it was on entry, so its own links say nothing more.
func (k *call) summaryLinks() (links place.Links) {
	side := func(p place.Place) (place.Place, bool) {
		if p.Root.Phase == place.Entry {
			return k.instance(p, place.Before), true
		}
		return k.instance(p, place.After), !slices.Contains(k.formals, p.Root.Var) || k.isMoved(p.Root.Var)
	}
	for _, l := range k.summary.Links {
		a, hasA := side(l.A)
		b, hasB := side(l.B)
		if hasA && hasB && k.tracked(a.Shape()) && !k.isAbsent(l.A.Shape()) {
			links = append(links, place.Link{A: a, B: b})
		}
	}
	return links
}

// isAbsent reports whether s is a type parameter at which the call is given no object, and no way to make one.
func (k *call) isAbsent(s *place.Shape) bool {
	if !slices.ContainsFunc(k.Callee.TypeParams, func(t *types.Type) bool { return t.Head() == s.Type }) {
		return false
	}
	for n, param := range k.summary.Params {
		isEmpty := k.bare[k.Args[n]] && k.Arrows(param.Type) == nil
		if !isEmpty && core.Reaches(func(t *types.Type) bool { return t == s.Type }, param.Type) {
			return false
		}
	}
	return true
}

// addLinks joins what the callee links to the data that it found with all that the caller links to it.
func (k *call) addLinks(links place.Links) {
	var flows []place.Flow
	for l := range links.Ends {
		if l.B.Root.Phase == place.Before && l.A.Root.Phase != place.Before {
			flows = append(flows, place.Flow{To: l.A, From: l.B})
		}
	}
	k.links.Graft(flows...)
	for _, l := range links {
		if l.A.Root.Phase != place.Before && l.B.Root.Phase != place.Before {
			k.links.Add(l)
		}
	}
}

// renewal returns the flows from the nth formal, as the callee leaves it, to each place that may be its actual.
func (k *call) renewal(n int) []place.Flow {
	actual, after := k.now(k.actuals[n]), k.formal(n, place.After)
	flows := []place.Flow{{To: actual, From: after, Sure: true}}
	for _, l := range k.links.Others(actual) {
		if l.B.Root.Phase == place.Now {
			flows = append(flows, place.Flow{To: l.B, From: after, Sure: l.Sure})
		}
	}
	return flows
}

// renew lets the formals say what the actuals hold now. Where a place surely is
// the actual, they say all of it.
func (k *call) renew(renewals [][]place.Flow) {
	for _, f := range slices.Concat(renewals...) {
		below := func(p place.Place) bool {
			return f.To.Leads(p) && (len(p.Path) > len(f.To.Path) || p.Shape() != f.To.Shape())
		}
		k.links = slices.DeleteFunc(k.links, func(l place.Link) bool { return f.Sure && !l.Sure && (below(l.A) || below(l.B)) })
	}
	for _, flows := range renewals {
		for i := range flows {
			flows[i].Sure = false
		}
		k.links.Graft(flows...)
	}
}
