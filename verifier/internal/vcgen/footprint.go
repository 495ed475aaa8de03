package vcgen

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/theory"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// A function with a modifies clause may write only the shared records that it
// lists, and those that it makes. Each write and each call is a goal, so all other
// records are known to be as on entry: at every loop, and by every caller.

// A footprint is what a contract lets one call write, as the call finds it.
type footprint struct {
	contract *types.Contract
	parts    []footprintPart
	entry    *state
	vague    bool // it is only assumed, and lists data whose records cannot all be found
}

type footprintPart struct {
	nodes *logic.Term
	typ   *types.Type
	field *types.Field // or nil for all
}

// footprintOf evaluates a contract's lists in the current state.
func (x *Executor) footprintOf(k *types.Contract, env *theory.Env) *footprint {
	listed := slices.Clone(k.Footprints)
	for _, path := range k.Modifies {
		if core.HoldsShared(path.TypeOf()) {
			listed = append(listed, types.Footprint{Nodes: path})
		}
	}
	p := &footprint{contract: k, entry: x.fork()}
	for _, f := range listed {
		p.parts = append(p.parts, footprintPart{x.Term(f.Nodes, env, x.view(nil)), f.Nodes.TypeOf(), f.Field})
	}
	return p
}

// limits reports whether the contract says which records may have a field written.
func (p *footprint) limits(f *types.Field) bool {
	return p != nil && !p.vague && (p.contract.HasModifies || p.contract.Exported) && !slices.Contains(p.contract.Private, f)
}

// eachListed returns the formula that holds is true of each record whose field f the footprint lists.
func (x *Executor) eachListed(p *footprint, f *types.Field, holds func(*logic.Term) *logic.Term) *logic.Term {
	var formulas []*logic.Term
	for _, part := range p.parts {
		if part.field != nil && part.field != f {
			continue
		}
		formulas = append(formulas, x.EachRecord(part.nodes, part.typ, func(record *logic.Term, typ *types.Type) *logic.Term {
			if typ.Decl != f.Decl {
				return logic.True
			}
			return holds(record)
		}))
	}
	return logic.And(formulas...)
}

// outside returns the formula that a record was there on entry, and that the footprint does not list its field.
func (x *Executor) outside(p *footprint, f *types.Field, record *logic.Term) *logic.Term {
	return logic.And(logic.Lt(x.Address(record), p.entry.store[theory.Clock]), x.eachListed(p, f, func(listed *logic.Term) *logic.Term {
		switch {
		case listed.Sort.Equal(record.Sort):
			return logic.Not(logic.Eq(listed, record))
		case x.MayMeet(listed.Sort, record.Sort):
			return logic.Not(logic.Eq(x.Address(listed), x.Address(record)))
		}
		return logic.True
	}))
}

func (x *Executor) mayWrite(f *types.Field, record *logic.Term) *logic.Term {
	if !x.footprint.limits(f) {
		return logic.True
	}
	return logic.Not(x.outside(x.footprint, f, record))
}

func (x *Executor) requireFrame(formula *logic.Term, at source.Span, advice string) {
	if formula != logic.True {
		x.ask(Frame, formula, at, at).Advice = advice
	}
}

// assumeFrame says that the records outside a footprint have kept a field.
func (x *Executor) assumeFrame(p *footprint, f *types.Field) {
	before := p.entry.store[f.Heap]
	for _, record := range x.instances(f) {
		m := logic.NewVar("n", x.SortOf(record, f.Span))
		now := x.SharedField(x.value(f.Heap), f, m.Term)
		kept := logic.Implies(x.outside(p, f, m.Term), logic.Eq(now, x.SharedField(before, f, m.Term)))
		x.assume("Frame", logic.Forall([]*logic.Var{m}, kept, []*logic.Term{now}), source.Span{})
	}
}

// afterWrites says what is still known once some variables have been written
// since a state: by a call with a footprint, or by a loop.
func (x *Executor) afterWrites(changed []*core.Var, since *state, callee *footprint) {
	x.tick(changed)
	for _, v := range changed {
		f := v.Maps
		switch {
		case f == nil || v != f.Heap:
		case !slices.Contains(changed, f.Overwrites):
			x.assumeFrame(&footprint{entry: since}, f)
		case callee.limits(f):
			x.assumeFrame(callee, f)
		case callee == nil && x.footprint.limits(f):
			x.assumeFrame(x.footprint, f)
		}
	}
}

// checkFootprint asks that the callee write no record that its caller may not.
func (c *call) checkFootprint() {
	c.own = c.footprintOf(c.contract, c.env)
	c.own.vague = c.summary.Assumed && slices.ContainsFunc(c.own.parts, func(part footprintPart) bool { return !c.FindsEachRecord(part.nodes, part.typ) })
	for _, v := range c.summary.Captures {
		f := v.Maps
		switch {
		case f == nil || v != f.Overwrites || !c.summary.WritesTo(v) || !c.footprint.limits(f):
		case c.own.limits(f):
			c.requireFrame(c.eachListed(c.own, f, func(record *logic.Term) *logic.Term { return c.mayWrite(f, record) }), c.at, "")
		case c.own.vague:
			c.requireFrame(logic.False, c.at, c.Callee.Name+" is not verified, so it must list its shared records one by one, or in a list, sequence or set.")
		default:
			c.requireFrame(logic.False, c.at, c.Callee.Name+" writes the field "+f.Name+", so it needs a modifies clause too.")
		}
	}
}
