package audit

import (
	"fmt"
	"slices"

	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/interp"
	"github.com/drover-ml/drover/verifier/internal/memory/check"
	"github.com/drover-ml/drover/verifier/internal/memory/place"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// An auditor checks the invariant of docs/memory.md along one run.
type auditor struct {
	*subject
	*tally
	reversed bool
	proofs   int // how many more times the prover may be asked
	calls    []*call
	made     *int // how many shared records the run has made
	ended    bool // nothing is claimed of the rest of the run
	fault    string
}

// A call is a run of a function's body.
type call struct {
	value    valuation
	captures []*core.Var // with those of its callees
	entry    []path
	// shared are the objects that the caller gave it twice. It does not know that, and must not write them.
	shared map[*interp.Data]bool
	loops  map[*core.Stmt]*loop
	// disordered counts the enclosing operands that run in another order than the rules take.
	disordered int
	evidence
}

// A loop is the state before its first iteration.
type loop struct {
	paths     []path
	equations int
}

func (a *auditor) failf(s *core.Stmt, format string, args ...any) {
	if !a.ended {
		a.ended = true
		a.fault = fmt.Sprintf("%s, at %T in %q (reversed: %v)", fmt.Sprintf(format, args...), s.Op, s.Span.Text(), a.reversed)
	}
}

func (a *auditor) observe(s *core.Stmt, value func(*core.Var) interp.Value, run func()) {
	b := a.beliefs[s]
	if a.ended = a.ended || b == nil || a.isRefused(b.definition); a.ended {
		run()
		return
	}
	body := b.function.Body.Stmts
	if s == body[0] {
		a.enter(b, value)
	}
	c, returned := a.calls[len(a.calls)-1], false
	defer func() {
		if s == body[len(body)-1] || !returned && slices.Contains(body, s) {
			a.leave(c, s, b)
		}
	}()
	if c.disordered > 0 {
		run()
	} else {
		a.step(c, s, b, run)
	}
	returned = true
	a.ended = a.ended || isLogicalCopy(s) && core.HoldsMutable(s.Vars[0].Type) || a.breaksDistinct(c, s, b)
}

// isLogicalCopy reports whether s yields new data in the logic, where the interpreter shares it.
func isLogicalCopy(s *core.Stmt) bool {
	call, isCall := s.Op.(*core.Call)
	_, isTerm := s.Op.(*core.Term)
	return isTerm || isCall && call.Callee.Kind == types.Logic
}

// breaksDistinct reports whether the goal that two indices differ fails, which the interpreter does not check.
func (a *auditor) breaksDistinct(c *call, s *core.Stmt, b *belief) bool {
	return slices.ContainsFunc(b.plan.Distinct(s), func(equal place.Condition) bool { return c.value.mayBeEqual(equal[0], equal[1]) })
}

func (a *auditor) paths(b *belief, value valuation, phase place.Phase, vars []*core.Var) []path {
	w := &walk{shapes: a.shapes, immutable: b.immutable}
	for _, v := range vars {
		w.visit(path{root: place.Root{Var: v, Phase: phase, Shape: a.shapes.Of(v.Type)}}, value(v))
	}
	a.ended = a.ended || len(w.paths) > maxPaths
	return w.paths
}

func (a *auditor) enter(b *belief, value valuation) {
	c := &call{value: value, shared: map[*interp.Data]bool{}, loops: map[*core.Stmt]*loop{}}
	c.verified = b.contexts != nil
	var formals []*core.Var
	for l := range b.links.Ends {
		if v := l.A.Root.Var; l.A.Root.Phase == place.Entry && !slices.Contains(formals, v) {
			formals = append(formals, v)
		}
	}
	c.captures = slices.DeleteFunc(slices.Clone(formals), func(v *core.Var) bool { return slices.Contains(b.scope, v) })
	c.entry = a.paths(b, value, place.Entry, formals)
	for p := range value.uncovered(b.links, a.paths(b, value, place.Now, formals)) {
		c.shared[p.object] = true
	}
	a.calls = append(a.calls, c)
}

// leave holds the real writes of a call against the summary. A closure has none, and may not write.
func (a *auditor) leave(c *call, s *core.Stmt, b *belief) {
	a.calls = a.calls[:len(a.calls)-1]
	var allowed []place.Slot
	if summary := b.plan.Summary(b.function); summary != nil {
		allowed = summary.Writes
	}
	for p := range changes(a.shapes, c.entry) {
		if c.shared[p.object] {
			a.failf(s, "separation: %s is written, and was given twice", p)
		}
		if !slices.ContainsFunc(allowed, func(slot place.Slot) bool { return c.value.isSlot(slot, p, len(p.steps)) }) {
			a.failf(s, "summary: %s is written", p)
		}
	}
	a.checkHypotheses(c)
	a.ended = a.ended || len(allowed) > 0 && a.leavesInvalid(c, b)
}

// leavesInvalid reports whether a call may have broken an invariant deep in an argument, which the interpreter does not check.
func (a *auditor) leavesInvalid(c *call, b *belief) bool {
	return slices.ContainsFunc(b.function.Params, func(v *core.Var) bool { return !a.machine(false).Valid(c.value(v), v.Type) })
}

func (a *auditor) step(c *call, s *core.Stmt, b *belief, run func()) {
	if !b.reached || c.verified && b.contexts == nil {
		a.failf(s, "reach: this was taken to be dead")
	}
	a.statements++
	live := slices.Concat(b.live, c.captures)
	paths := a.paths(b, c.value, place.Now, live)
	a.checkLinks(c, s, b, live, paths)
	if b.heads != nil {
		a.checkValues(c, b.heads, c.loops[b.heads].paths)
		a.forgetIteration(c, c.loops[b.heads])
		a.checkSeen(c, s, b)
	}
	a.gather(c, s, b)
	a.ended = a.ended || a.breaksDistinct(c, s, b)
	switch op := s.Op.(type) {
	case *core.Unordered:
		if op.LeftFirst == a.reversed {
			c.disordered++
			defer func() { c.disordered-- }()
		}
	case *core.While, *core.For:
		c.loops[s] = &loop{paths, len(c.equations)}
		defer a.forgetIteration(c, c.loops[s])
	case *core.Write, *core.Call, *core.Apply:
		defer a.checkValues(c, s, paths)
	}
	run()
	if _, isFor := s.Op.(*core.For); isFor {
		a.checkValues(c, s, paths)
	}
}

// checkSeen requires that a turn of a walk have the elements so far in scope, one for each earlier turn.
func (a *auditor) checkSeen(c *call, s *core.Stmt, b *belief) {
	loop, isFor := b.heads.Op.(*core.For)
	if !isFor || loop.Walk == nil {
		return
	}
	a.turns++
	seen, isBound := c.value(loop.Walk.Seen).(*interp.Data)
	if !isBound || !slices.Contains(b.scope, loop.Walk.Seen) || c.value(loop.Index) != int64(len(seen.Fields)) {
		a.failf(s, "walk: the elements seen are not those of the earlier turns")
	}
}

func (a *auditor) checkLinks(c *call, s *core.Stmt, b *belief, live []*core.Var, paths []path) {
	for p, q := range c.value.uncovered(b.links, slices.Concat(paths, c.entry)) {
		if !c.shared[p.object] {
			a.failf(s, "cover: no link allows that %s is %s", p, q)
		}
	}
	isLive := func(p place.Place) bool { return p.Root.Phase == place.Now && slices.Contains(live, p.Root.Var) }
	for _, l := range b.links {
		if !l.Sure || !isLive(l.A) || !isLive(l.B) {
			continue
		}
		first, knowsFirst := c.value.follow(l.A)
		second, knowsSecond := c.value.follow(l.B)
		if knowsFirst && knowsSecond && first != second {
			a.failf(s, "sure link: %s is not %s", l.A, l.B)
		}
	}
}

// checkValues requires that the plan of s account for each slot that has changed since before it.
func (a *auditor) checkValues(c *call, s *core.Stmt, before []path) {
	write, isWrite := s.Op.(*core.Write)
	for p := range changes(a.shapes, before) {
		a.changes++
		itself := isWrite && p.root.Var == write.Of && len(p.steps) == 1
		if !itself && !slices.ContainsFunc(a.beliefs[s].plan.Updates(s), func(u check.Update) bool { return c.value.renews(u, p) }) {
			a.failf(s, "values: %s has changed, and is not updated", p)
		}
	}
}

// renews reports whether an update replaces some value on the way to the end of p.
func (value valuation) renews(u check.Update, p path) bool {
	for n := range len(p.steps) + 1 {
		forgets := slices.ContainsFunc(u.Forget, func(slot place.Slot) bool { return value.isSlot(slot, p, n) })
		if forgets || u.Forget == nil && value.has(u.To, p, n) {
			return true
		}
	}
	return false
}
