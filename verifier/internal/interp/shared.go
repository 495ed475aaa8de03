package interp

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// This file checks what contracts say of shared records: which are fresh, and which may be written.

// IsShared reports whether d is a shared record, which alone can be part of a cycle.
func (d *Data) IsShared() bool { return d.Decl != nil && d.Decl.Shared }

// stamp gives a new shared record its time. A constant that is computed late has always been there.
func (m *Machine) stamp(d *Data) {
	if d.IsShared() && !m.inSpec {
		m.Made++
		d.Born = m.Made
	}
}

// held returns the shared records that v is or holds, without going through one.
// It gives up on the types where the logic looks less far.
func (m *Machine) held(v Value, t *types.Type, open []*types.Type) (records []*Data) {
	m.spend(1)
	if t = t.Head(); !core.HoldsShared(t) {
		return nil
	}
	d, ok := v.(*Data)
	if !ok || slices.ContainsFunc(open, func(outer *types.Type) bool { return types.Equal(outer, t) }) {
		panic(undecided{})
	}
	if d.IsShared() {
		return []*Data{d}
	}
	if isList(d) {
		d = &Data{Array: true, Fields: elements(d)}
	}
	for i, part := range PartTypes(d, t) {
		records = append(records, m.held(d.Fields[i], part, append(slices.Clip(open), t))...)
	}
	return records
}

func (m *Machine) fresh(e types.Expr, env *scope) bool {
	entry := 0
	if m.frame != nil {
		entry = m.frame.made
	}
	return !slices.ContainsFunc(m.held(m.eval(e, env), e.TypeOf(), nil), func(d *Data) bool { return d.Born <= entry })
}

// checkFrames holds a write against each call in progress. The goal that it
// breaks is at the write itself, or at the call that led from there to the write.
func (m *Machine) checkFrames(d *Data, field int, at site) {
	if m.Watches == nil || m.inSpec || !d.IsShared() {
		return
	}
	sites := append(slices.Clone(m.sites[:m.depth]), at)
	m.spend(len(sites) / 16)
	for f := m.frame; f != nil && d.Born <= f.made; f = f.outer {
		for _, s := range sites[f.depth:] {
			if c := (Check{"frame", s, s}); m.watches(c) && m.mayWrite(f, d, d.Decl.Fields[field]) == no {
				m.fails(c, Outcome{State: []Binding{{&types.Value{Name: "written"}, d}}})
			}
		}
		sites = sites[:f.depth]
	}
}

// mayWrite says whether the contract of a call lists a field of a record that is older than the call.
func (m *Machine) mayWrite(f *frame, d *Data, field *types.Field) truth {
	k := f.contract
	if k == nil || !k.HasModifies && !k.Exported || slices.Contains(k.Private, field) {
		return yes
	}
	listed := slices.Clone(k.Footprints)
	for _, path := range k.Modifies {
		listed = append(listed, types.Footprint{Nodes: path})
	}
	lists := func(p types.Footprint) bool {
		if p.Field != nil && p.Field != field || !core.HoldsShared(p.Nodes.TypeOf()) {
			return false
		}
		nodes := m.before(f.entry, func() Value { return m.eval(p.Nodes, f.env) })
		return slices.Contains(m.held(nodes, p.Nodes.TypeOf(), nil), d)
	}
	return m.attempt(func() truth { return truthOf(slices.ContainsFunc(listed, lists)) })
}
