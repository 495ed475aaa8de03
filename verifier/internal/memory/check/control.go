package check

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/memory/place"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// This file has the rules for sequences, branches, exceptions, loops and the order of operands.

func (c *checker) stmts(list []*core.Stmt) {
	for _, s := range list {
		if c.dead {
			return
		}
		if c.Observe != nil {
			older := c.older()
			c.Observe(s, c.links, func(v *core.Var) bool { return older(v) && !c.dropped[v] && c.tracked(c.Of(v.Type)) })
		}
		for _, v := range core.Operands(s) {
			c.use(v, s.Span)
		}
		c.bind(s.Vars...)
		c.plan.reached[s] = true
		exits, ghostly := len(c.exits), c.ghostly
		c.ghostly = ghostly || s.Ghost
		c.stmt(s)
		if c.ghostly != ghostly { // a goal asks that ghost code raise nothing
			c.exits, c.ghostly = c.exits[:exits], false
		}
		for _, v := range c.guess.Drops[s] {
			if !c.dead {
				c.drop(v)
			}
		}
		c.limit(s.Span)
	}
}

func (c *checker) stmt(s *core.Stmt) {
	if s.Ghost {
		c.ghostKeeps(s)
	}
	if c.sharedStmt(s) {
		return
	}
	switch op := s.Op.(type) {
	case *core.Literal:
		if k := op.Const; k.Of == types.Int && k.Int.IsInt64() {
			c.indices[s.Vars[0]] = place.Index{Number: k.Int.Int64(), IsNumber: true}
		}
	case *core.Global:
		if op.Stateful {
			c.frame.Nondeterministic = true
			break
		}
		summary := c.Summary(op.Value)
		if summary == nil {
			summary = &Summary{Immutable: c.returnedVariables(op.Value.Type)}
		}
		c.checkInstance(s, op.Value, op.TypeArgs, summary)
	case *core.Name:
		c.name(s.Vars[0], op.Of)
	case *core.Make:
		c.make(s, op)
	case *core.Read:
		c.project(s.Vars[0], c.slotOf(op.Part), s.Span)
	case *core.Write:
		c.write(s, op)
	case *core.Primitive:
		c.primitive(s, op)
	case *core.Call:
		c.call(s, op)
	case *core.Apply:
		c.apply(s, op)
	case *core.Closure:
		c.closure(s, op)
	case *core.Define:
		c.definition(&op.Definition, false)
	case *core.Term, *core.Ensure, *core.Claim:
		c.readAll(s.Span, core.Operands(s)...)
	case *core.Assert:
	case *core.Expect:
		c.tests(op.Tests)
	case *core.Raise:
		if c.thrown[op.Exception] == nil {
			source.NotSupported(s.Span, "raising an exception whose constructor is not known here")
		}
		c.raise(c.thrown[op.Exception])
		c.dead = true
	case *core.Absurd:
		c.dead = true
	case *core.While:
		c.while(s, op)
	case *core.For:
		c.forLoop(s, op)
	case *core.Unordered:
		c.unordered(op)
	case *core.If:
		c.branches(s.Vars, op.Then, op.Else)
	case *core.Choose:
		c.branches(s.Vars, op.Orders...)
	case *core.NewException:
		c.declared = append(c.declared, op.Exception)
	case *core.Match:
		c.join(s.Vars, c.arms(op.Arms, s.Vars))
	case *core.Try:
		c.try(s, op)
	default:
		panic("no ownership rule for this operation")
	}
}

// scope runs do, and then forgets the variables that it bound.
func (c *checker) scope(do func()) {
	outer, sums := c.older(), len(c.sums)
	c.scopes++
	do()
	c.scopes--
	c.links, c.sums = keeping(c.links, outer), c.sums[:sums]
}

// yield runs a block, and gives its results to vars.
func (c *checker) yield(b *core.Block, vars []*core.Var) {
	c.stmts(b.Stmts)
	for i, result := range b.Results {
		if !c.dead {
			c.use(result, result.Span)
			c.copy(c.now(vars[i]), c.now(result))
		}
	}
}

// An outcome is how one branch ends, if it does.
type outcome struct {
	links   place.Links
	results []*core.Var
}

// branch runs a block in a scope of its own, after prepare and from the links at start.
func (c *checker) branch(start place.Links, prepare func(), b *core.Block, vars []*core.Var) []outcome {
	c.links, c.dead = slices.Clone(start), false
	c.scope(func() {
		prepare()
		c.yield(b, vars)
	})
	if c.dead {
		return nil
	}
	return []outcome{{c.links, b.Results}}
}

func (c *checker) join(vars []*core.Var, outcomes []outcome) {
	c.links, c.dead = nil, len(outcomes) == 0
	for i, o := range outcomes {
		if i == 0 {
			c.links = o.links
		} else {
			c.links = place.Join(c.links, o.links)
		}
	}
	for i, v := range vars {
		if len(outcomes) == 1 {
			c.thrown[v] = c.thrown[outcomes[0].results[i]]
		}
	}
}

func (c *checker) branches(vars []*core.Var, blocks ...*core.Block) {
	start, outcomes := c.links, []outcome(nil)
	for _, b := range blocks {
		outcomes = append(outcomes, c.branch(start, func() {}, b, vars)...)
	}
	c.join(vars, outcomes)
}

// arms starts each arm from the same links, as no guard may write.
func (c *checker) arms(arms []*core.Arm, vars []*core.Var) (outcomes []outcome) {
	start, outer := c.links, c.older()
	for _, arm := range arms {
		outcomes = append(outcomes, c.branch(start, func() {
			c.tests(arm.Tests)
			mark := len(c.log)
			c.stmts(arm.Setup)
			if writesAny(c.log[mark:], outer) {
				source.NotSupported(arm.GuardSpan, "guards that write to mutable data")
			}
		}, arm.Body, vars)...)
	}
	return outcomes
}

func writesAny(log []access, among func(*core.Var) bool) bool {
	return slices.ContainsFunc(log, func(a access) bool { return a.write && among(a.Holder.Root.Var) })
}

func (c *checker) raise(exceptions []*types.Constructor) {
	for _, k := range exceptions {
		c.exits = append(c.exits, exit{slices.Clone(c.links), k})
	}
}

func (c *checker) try(s *core.Stmt, op *core.Try) {
	outer, mark := c.older(), len(c.exits)
	var raised []exit
	outcomes := c.branch(c.links, func() {
		c.bind(op.Returned...)
		c.branches(op.Returned, op.Body)
		raised, c.exits = slices.Clone(c.exits[mark:]), c.exits[:mark]
	}, op.Then, s.Vars)

	var caught []outcome
	var exceptions []*types.Constructor
	for _, e := range raised {
		e.links = keeping(e.links, outer)
		caught, exceptions = append(caught, outcome{links: e.links}), including(exceptions, e.exception)
		if !slices.ContainsFunc(op.Handlers, func(arm *core.Arm) bool { return arm.Guard == nil && catches(arm.Tests, e.exception) }) {
			c.exits = append(c.exits, e)
		}
	}
	if c.join(nil, caught); !c.dead {
		c.thrown[op.Raised] = exceptions
		outcomes = append(outcomes, c.arms(op.Handlers, s.Vars)...)
	}
	c.join(s.Vars, outcomes)
}

// catches reports whether the tests of a handler succeed on every exception that k makes.
func catches(tests []*core.Test, k *types.Constructor) bool {
	return !slices.ContainsFunc(tests, func(t *core.Test) bool {
		switch {
		case t.Kind == core.Either:
			return !catches(t.Left, k) && !catches(t.Right, k)
		case t.Kind != core.HasParts || t.Of.Type.Is(types.Array):
			return true
		}
		return t.Constructor != nil && t.Constructor != k && len(t.Constructor.Decl.Constructors) != 1
	})
}

func including[T comparable](list []T, items ...T) []T {
	for _, item := range items {
		if !slices.Contains(list, item) {
			list = append(slices.Clip(list), item)
		}
	}
	return list
}

func (c *checker) while(s *core.Stmt, op *core.While) {
	var after []outcome
	outer := c.older()
	c.loop(s, func() {
		c.stmts(op.Cond.Stmts)
		if !c.dead {
			after = []outcome{{links: keeping(c.links, outer)}}
		}
		c.links = keeping(c.links, outer)
		c.scope(func() { c.stmts(op.Body.Stmts) })
	})
	c.join(nil, after)
}

func (c *checker) forLoop(s *core.Stmt, op *core.For) {
	mark := len(c.log)
	c.links = c.loop(s, func() {
		c.bind(op.Index)
		if op.Walk != nil {
			c.bind(op.Walk.Seen)
		}
		c.stmts(op.Body.Stmts)
	})
	c.dead = false
	if op.Walk == nil {
		return
	}
	if t := op.Walk.Compound; t != nil && !c.requireImmutable(c.Of(t)) {
		source.Refuse(source.Alias, s.Span, "This fold can take its accumulator apart, and may put a part in the place of an equal one, so that cannot have the type %s\n"+
			"Hint: Give the fold's accumulator a type variable as its whole type.", t)
	}
	for _, a := range c.log[mark:] {
		v := a.Holder.Root.Var
		isKept := slices.Contains(op.Walk.Frozen, v) || slices.Contains(op.Walk.Fixed, v) && a.Holder.Shape() == c.Of(v.Type)
		if a.write && a.Holder.Root.Phase == place.Now && isKept {
			source.Refuse(source.Effect, a.at, "This may write to the collection that is being walked, and what the iterator does then is not specified\n"+
				"Hint: Gather the changes in a list and make them afterwards, or walk a copy.")
		}
	}
}

// loop checks that one iteration stays within the guess, and returns the links at the start of any.
func (c *checker) loop(s *core.Stmt, iteration func()) (head place.Links) {
	guess := c.guess.Loops[s]
	if guess == nil {
		guess = &Loop{}
	}
	c.readAll(s.Span, core.Operands(s)...)
	c.mayHaveWritten(guess.Writes, s.Span)
	for _, l := range guess.Links {
		l.Sure = false
		c.links.Add(l)
	}
	c.plan.updates[s] = c.repair(guess.Writes)
	head, outer, mark := slices.Clone(c.links), c.older(), len(c.log)
	c.scope(iteration)
	if c.dead {
		return head
	}
	seen := &Loop{Writes: uncovered(c.log[mark:], outer, outer, guess.Writes)}
	seen.Links = slices.DeleteFunc(c.links, head.Allow)
	if len(seen.Writes)+len(seen.Links) > 0 {
		c.lacks().Loops[s] = seen
	}
	return head
}

// mayHaveWritten accounts for writes that are not in the code that comes just before.
func (c *checker) mayHaveWritten(slots []place.Slot, at source.Span) {
	for _, slot := range slots {
		c.links.Overwrite(slot, false)
		if slot.Holder.Root.Phase == place.Now {
			c.log = append(c.log, access{Slot: slot, write: true, at: at})
		}
	}
}

// uncovered returns the writes to some variables that known does not cover, with only the indices to keep.
func uncovered(log []access, among, keep func(*core.Var) bool, known []place.Slot) (missing []place.Slot) {
	for _, a := range log {
		if !a.write || a.Holder.Root.Phase != place.Now || !among(a.Holder.Root.Var) {
			continue
		}
		if slot := a.Forgetting(keep); !slot.Covered(known) {
			missing = slot.AddedTo(missing)
		}
	}
	return missing
}

// unordered checks the operands in one order, and that no other could differ.
func (c *checker) unordered(op *core.Unordered) {
	type effects struct {
		span   source.Span
		log    []access
		raises bool
	}
	var done []effects
	outer, dead, pinned := c.older(), false, c.pinned
	c.pinned = len(c.born)
	disturbs := func(a, b effects) bool {
		return writesAny(a.log, outer) && (b.raises || slices.ContainsFunc(a.log, func(w access) bool {
			return w.write && slices.ContainsFunc(b.log, w.disturbs)
		}))
	}
	for _, operand := range op.Operands {
		log, exits, before := len(c.log), len(c.exits), slices.Clone(c.links)
		c.stmts(operand.Stmts)
		this := effects{operand.Span, slices.Clone(c.log[log:]), len(c.exits) > exits}
		if c.dead { // the others may still run first
			c.links, c.dead, dead, this.raises = before, false, true, true
		}
		for _, other := range done {
			if disturbs(this, other) || disturbs(other, this) {
				c.lacks().Conflicts = append(c.lacks().Conflicts, other.span, this.span)
			}
		}
		if this.raises || len(this.log) > 0 {
			done = append(done, this)
		}
	}
	c.dead, c.pinned = dead, pinned
}

// disturbs reports whether the write w may touch what other does.
func (w access) disturbs(other access) bool {
	if other.whole {
		return other.Holder.MayHold(w.Holder)
	}
	return w.Meets(other.Slot)
}
