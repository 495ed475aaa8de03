package check

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/memory/place"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// This file has the rules for naming, making, reading and writing data.

// facts are what the statement that binds a variable says of it for good.
type facts struct {
	indices map[*core.Var]place.Index // a number, or an older variable with the same value
	sums    []sum                     // those in scope
	bare    map[*core.Var]bool        // it holds no object, whatever its type
	tags    map[*core.Var]bool        // it is a constructor without arguments
	thrown  map[*core.Var][]*types.Constructor
	leaks   map[*core.Var][]*core.Var // a lent closure that may return what it is given or captures
}

// A sum is a variable that is defined by arithmetic on indices.
type sum struct {
	operator    string
	left, right place.Index
	result      *core.Var
}

func newFacts() facts {
	return facts{
		indices: map[*core.Var]place.Index{}, bare: map[*core.Var]bool{}, tags: map[*core.Var]bool{},
		thrown: map[*core.Var][]*types.Constructor{}, leaks: map[*core.Var][]*core.Var{},
	}
}

// index returns v as an index or a key. Mutable data is no key: it may change.
func (c *checker) index(v *core.Var) place.Index {
	if known, ok := c.indices[v]; ok {
		return known
	}
	if c.Of(v.Type).Mutable() {
		return place.Index{}
	}
	return place.Index{Var: v}
}

// maxSums is how far back the same sum is looked for.
const maxSums = 32

func (c *checker) addSum(op *core.Primitive, result *core.Var) {
	this := sum{op.Name, c.index(op.Args[0]), c.index(op.Args[1]), result}
	for _, known := range c.sums[max(0, len(c.sums)-maxSums):] {
		if known == (sum{this.operator, this.left, this.right, known.result}) {
			c.indices[result] = c.index(known.result)
			return
		}
	}
	c.sums = append(c.sums, this)
}

// copy makes to lead to the object at from.
func (c *checker) copy(to, from place.Place) {
	if c.tracked(from.Shape()) && !c.bare[from.Root.Var] {
		c.links.Alias(place.Flow{To: to, From: from, Sure: true})
	}
}

func (c *checker) name(v, of *core.Var) {
	c.indices[v], c.bare[v], c.thrown[v] = c.index(of), c.bare[of], c.thrown[of]
	c.copy(c.now(v), c.now(of))
}

// partStep returns the step to the nth part of a tuple, record, array or variant.
func partStep(whole *place.Shape, k *types.Constructor, n int) place.Step {
	if !whole.Type.Is(types.Array) {
		return whole.Step(k, n)
	}
	step := whole.Steps[0]
	step.Index = place.Index{Number: int64(n), IsNumber: true}
	return step
}

func (c *checker) make(s *core.Stmt, op *core.Make) {
	whole := c.now(s.Vars[0])
	if whole.Shape().Type.Is(types.Exn) {
		c.thrown[s.Vars[0]] = []*types.Constructor{op.Constructor}
		c.forbidPayload(op.Constructor, s.Span)
		return
	}
	c.tags[s.Vars[0]] = op.Constructor != nil && len(op.Args) == 0
	c.bare[s.Vars[0]] = !whole.Shape().Cell
	for n, arg := range op.Args {
		if !c.tracked(c.Of(arg.Type)) || c.bare[arg] {
			continue
		}
		c.bare[s.Vars[0]] = false
		c.copy(whole.Then(partStep(whole.Shape(), op.Constructor, n)), c.now(arg))
		if slices.Contains(c.guess.Drops[s], arg) && !slices.Contains(op.Args[n+1:], arg) {
			c.drop(arg) // at once, or a long literal would fill the state
		}
		c.limit(s.Span)
	}
}

// forbidPayload keeps exceptions free of mutable data, so that they need no links.
func (c *checker) forbidPayload(k *types.Constructor, at source.Span) {
	for _, t := range k.Args {
		if !c.requireImmutable(c.Of(t)) {
			source.Refuse(source.Alias, at, "The exception %s would carry mutable data, which could then be reached by two paths\nHint: It can carry a record whose type is marked (*@ shared *).", k.Name)
		}
	}
}

func (c *checker) slotOf(p core.Part) place.Slot {
	holder := c.now(p.Of)
	step := holder.Shape().Step(nil, p.Field)
	if p.Index != nil {
		step.Index = c.index(p.Index)
	}
	return place.Slot{Holder: holder, Step: step}
}

// project binds v to a part of a value.
func (c *checker) project(v *core.Var, part place.Slot, at source.Span) {
	if part.Step.Slot {
		c.log = append(c.log, access{Slot: part, at: at})
		for _, l := range c.links.Others(part.Holder) {
			c.log = append(c.log, access{Slot: place.Slot{Holder: l.B, Step: part.Step}, at: at})
		}
	}
	c.copy(c.now(v), part.Holder.Then(part.Step))
}

// readAll notes that all that some variables hold is read.
func (c *checker) readAll(at source.Span, vars ...*core.Var) {
	for _, v := range vars {
		if whole := c.now(v); c.tracked(whole.Shape()) {
			for _, p := range append(c.links.Sharers(whole), whole) {
				c.log = append(c.log, access{Slot: place.Slot{Holder: p}, whole: true, at: at})
			}
		}
	}
}

func (c *checker) tests(list []*core.Test) {
	for _, t := range list {
		if t.Kind == core.Either {
			before := slices.Clone(c.links)
			c.scope(func() { c.tests(t.Left) })
			c.scope(func() { c.tests(t.Right) })
			c.links = before
			continue
		}
		c.use(t.Of, t.Span)
		c.readAll(t.Span, t.Heaps()...)
		if t.Of.Type.Is(types.Exn) {
			c.forbidPayload(t.Constructor, t.Span)
		}
		for n, part := range t.Parts {
			if part == nil {
				continue
			}
			c.bind(part)
			if whole := c.now(t.Of); c.tracked(whole.Shape()) {
				c.project(part, place.Slot{Holder: whole, Step: partStep(whole.Shape(), t.Constructor, n)}, t.Span)
			}
		}
	}
}

func (c *checker) write(s *core.Stmt, op *core.Write) {
	slot, stored := c.slotOf(op.Part), c.now(op.Value)
	slot.Ghost = s.Ghost
	holders := place.Links{{A: slot.Holder, B: slot.Holder, Sure: true}}
	for _, l := range c.links.Others(slot.Holder) {
		if l.B.Root != slot.Holder.Root { // no cell lies inside itself
			holders = append(holders, l)
		}
	}
	var flows []place.Flow
	for _, l := range holders {
		if l.B.Root == stored.Root {
			source.Refuse(source.Alias, s.Span, "This write could make %s hold itself\n"+
				"Hint: Mark the record's type (*@ shared *). It can then hold other shared records, but no array or ref.", slot.Holder)
		}
		if l.B.Root.Phase == place.Now {
			flows = append(flows, place.Flow{To: l.B.Then(slot.Step), From: stored, Sure: l.Sure})
		}
	}
	c.plan.updates[s] = c.repair(c.overwrite(slot, holders, s.Span)[1:])
	if c.tracked(stored.Shape()) && !c.bare[op.Value] {
		c.links.Alias(flows...)
	}
}

// overwrite accounts for a write to a slot of a cell that may lie at the end B
// of each of holders, and returns those slots.
func (c *checker) overwrite(slot place.Slot, holders place.Links, at source.Span) (written []place.Slot) {
	for _, l := range holders {
		slot.Holder = l.B
		written = append(written, slot)
		c.log = append(c.log, access{Slot: slot, write: true, at: at})
		if slot.Holder.Root.Phase != place.Now {
			continue
		}
		if slot.Ghost && !slot.IsGhost() {
			source.Refuse(source.Ghost, at, "Ghost code or data cannot decide what is written to %s, which is not ghost", slot.Holder)
		}
		forbidKeyWrite(slot.Holder, at)
		c.links.Overwrite(slot, l.Sure)
	}
	return written
}

// forbidKeyWrite refuses to change what a set, a map or a table is arranged by:
// no contract says what such a container then does.
func forbidKeyWrite(cell place.Place, at source.Span) {
	isKeyedBy := func(container *place.Shape) bool {
		return slices.ContainsFunc(container.Keys, func(key *place.Shape) bool { return key.Reaches(cell.Within) })
	}
	if cell.Within != nil && cell.ShapeAt(len(cell.Path)).Any(isKeyedBy) {
		cell.Within = nil
		source.Refuse(source.Alias, at, "This may write to data that %s has as a key or an element, and is arranged by\nHint: Store a copy.", cell)
	}
}
