package check

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/memory/place"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// This file has the rules that keep the links among globals true between any two calls.

// withLinkedGlobals adds to some variables each global that is linked to one of them.
func (w *World) withLinkedGlobals(vars []*core.Var) []*core.Var {
	for i := 0; i < len(vars); i++ {
		for l := range w.shared.Ends {
			if l.A.Root.Var == vars[i] {
				vars = including(vars, l.B.Root.Var)
			}
		}
	}
	return vars
}

func isGlobal(p place.Place) bool { return p.Root.Phase == place.Now && core.IsState(p.Root.Var) }

// checkGlobals refuses a new link between globals that other code knows already,
// and works out the links of those that f defines.
func (c *checker) checkGlobals(f *local, seen *run) {
	isNew := func(p place.Place) bool { return slices.Contains(f.Results, p.Root.Var) }
	var taken []place.Flow // from earlier globals to new ones
	for l := range seen.Links.Ends {
		switch {
		case !isGlobal(l.A) || !isGlobal(l.B):
		case isNew(l.A):
			c.share(l, isNew(l.B))
			if !isNew(l.B) {
				taken = append(taken, place.Flow{To: l.A, From: l.B})
			}
		case isNew(l.B) || c.shared.Allow(l):
		case c.Trusted:
			l.Sure = false
			c.plan.shared.Add(l)
		default:
			source.Refuse(source.Alias, f.Span, "This may leave %s and %s sharing mutable data, and other functions take them to be separate\nHint: If that is a record, mark its type (*@ shared *).", l.A, l.B)
		}
	}
	if seen.Writes != nil && taken != nil {
		c.shareAgain(taken)
	}
}

// shareAgain gives new globals the links that their definition has undone by a
// write, since an earlier function may make those again.
func (c *checker) shareAgain(taken []place.Flow) {
	links := slices.Clone(c.shared)
	links.Graft(taken...)
	for l := range links.Ends {
		isNew := slices.ContainsFunc(taken, func(f place.Flow) bool { return f.To.Root == l.A.Root })
		if isNew {
			c.plan.shared.Add(l)
		}
	}
}

// share records a link from a new global. Earlier functions do not know of it:
// they may move what it shares to any earlier global, and break its invariants.
func (c *checker) share(l place.Link, bothNew bool) {
	l.Sure = l.Sure && l.A.Stable() && l.B.Stable()
	c.plan.shared.Add(l)
	if bothNew {
		return
	}
	for n := range len(l.A.Path) {
		if t := l.A.ShapeAt(n).Type; t.Decl != nil && t.Decl.Invariants != nil || l.A.Within != nil && types.HasInvariant(t) {
			source.Refuse(source.Alias, l.A.Root.Var.Span, "%s has an invariant, and shares mutable data with %s, which earlier functions may write", l.A.Root.Var.Name, l.B)
		}
	}
	if !l.B.Stable() {
		var earlier []place.Place
		for _, v := range c.state {
			earlier = append(earlier, c.now(v))
		}
		for _, moved := range place.Mix(c.Context, []place.Place{l.A}, earlier, c.isObject) {
			c.plan.shared.Add(moved)
		}
	}
}

// Globals returns the mutable globals so far.
func (w *World) Globals() []*core.Var { return slices.Clone(w.state) }

// AddGlobals records the constants that a checked definition binds or, with no plan, that a declaration does.
func (w *World) AddGlobals(vars []*core.Var, plan *Plan) {
	if plan != nil {
		w.shared = plan.shared
	}
	for _, v := range vars {
		if core.IsState(v) {
			w.state = append(w.state, v)
		}
	}
}

// AddLinks records the links among globals that trusted functions may leave, and reports whether one is new.
func (w *World) AddLinks(plan *Plan) bool {
	grows := slices.ContainsFunc(plan.shared, func(l place.Link) bool { return !w.shared.Allow(l) })
	w.shared = plan.shared
	return grows
}

// AddUnknownGlobals records constants whose code is not followed. They may
// share anything within themselves, and with the globals that it reaches.
func (w *World) AddUnknownGlobals(vars, reached []*core.Var) {
	var defined, others []place.Place
	for _, v := range slices.Concat(vars, w.state) {
		if slices.Contains(vars, v) && core.IsState(v) {
			defined = append(defined, w.now(v))
		} else if core.IsState(v) && reached != nil {
			others = append(others, w.now(v))
		}
	}
	for _, l := range place.Mix(w.Context, defined, slices.Concat(defined, others), isCell) {
		w.shared.Add(l)
	}
	w.AddGlobals(vars, nil)
}
