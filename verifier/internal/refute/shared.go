package refute

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/interp"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// This file makes and shrinks the shared records of a trial.

// A record is a shared one, with its type.
type record struct {
	*interp.Data
	typ *types.Type
}

// fits reports whether a value of one type can stand for the other. All type variables have the same values.
func fits(a, b *types.Type) bool {
	a, b = a.Head(), b.Head()
	if a.Kind == types.NamedKind && b.Kind == types.NamedKind {
		return a.Decl == b.Decl && slices.EqualFunc(a.Args, b.Args, fits)
	}
	return a.Kind == types.VarKind && b.Kind == types.VarKind || types.Equal(a, b)
}

func (g *generator) pooled(t *types.Type) []record {
	return slices.DeleteFunc(slices.Clone(g.pool), func(r record) bool { return !fits(r.typ, t) })
}

// shared returns a record of the pool, or a new one. That joins the pool
// between its immutable and its mutable fields, as only those can close a cycle.
func (g *generator) shared(t *types.Type, size int) interp.Value {
	if known := g.pooled(t); len(known) > 0 && (size < -2 || g.random.IntN(3) == 0) {
		return known[g.random.IntN(len(known))].Data
	}
	if !t.Decl.IsInline() { // or its constructor has paid
		size--
	}
	d, before := &interp.Data{Decl: t.Decl}, len(g.pool)
	parts := interp.PartTypes(d, t)
	d.Fields = make([]interp.Value, len(parts))
	fill := func(mutable bool) bool {
		for i, part := range parts {
			if isMutable := i < len(t.Decl.Fields) && t.Decl.Fields[i].Mutable; isMutable != mutable {
				continue
			}
			if d.Fields[i] = g.value(part, size); d.Fields[i] == nil {
				return false
			}
		}
		return true
	}
	if fill(false) {
		g.pool = append(g.pool, record{d, t})
		if fill(true) {
			return d
		}
	}
	g.pool = g.pool[:before]
	return nil
}

// nodes returns the records so far that are values of type t, in the order
// in which they were linked. A ghost sequence is often meant to be just that.
func (g *generator) nodes(t *types.Type) (list []interp.Value) {
	t = t.Head()
	for _, r := range g.pool {
		if fits(r.typ, t) {
			list = append(list, r.Data)
		}
		if t.Kind != types.NamedKind || !r.Decl.IsInline() {
			continue
		}
		for _, k := range t.Decl.Constructors {
			d := &interp.Data{Constructor: k, Fields: []interp.Value{r.Data}}
			if len(k.Args) == 1 && fits(r.typ, interp.PartTypes(d, t)[0]) {
				list = append(list, d)
			}
		}
	}
	return list
}

// recordsIn adds the shared records that v reaches to a list.
func recordsIn(list []record, v interp.Value, t *types.Type) []record {
	d, ok := v.(*interp.Data)
	if !ok || slices.ContainsFunc(list, func(r record) bool { return r.Data == d }) {
		return list
	}
	if d.IsShared() {
		list = append(list, record{d, t})
	}
	for i, part := range interp.PartTypes(d, t) {
		list = recordsIn(list, d.Fields[i], part)
	}
	return list
}

// shrinkRecord simplifies one field of a shared record in place, so that all its holders see that.
// It reports whether it found one with which the trial still fails.
func (s *Search) shrinkRecord(t trial, fails func() bool) bool {
	var records []record
	for i, v := range t.values {
		records = recordsIn(records, v, s.inputs[i].typ)
	}
	for _, r := range records {
		for i, part := range interp.PartTypes(r.Data, r.typ) {
			was := r.Fields[i]
			for _, v := range smaller(was, part) {
				r.Fields[i] = v
				if fails() {
					return true
				}
			}
			r.Fields[i] = was
		}
	}
	return false
}
