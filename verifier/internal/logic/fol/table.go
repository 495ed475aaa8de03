package fol

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/logic/slab"
)

// A Table owns terms and makes equal ones the same pointer. It is not safe for
// concurrent use, but see [Table.Fork].
type Table struct {
	parent *Table
	base   int32   // terms with a smaller ID belong to an ancestor
	terms  int32   // the next term ID
	funcs  int32   // the next function ID
	slots  []*Term // open addressing; empty or a power of two long, at most half full
	arrays map[[2]*Sort]*Sort

	made  slab.Slab[Term]
	lists slab.Slab[*Term]
	named slab.Slab[Func]
}

// NewTable returns an empty table.
func NewTable() *Table { return &Table{} }

// Fork returns, in constant time, a table that extends tb and never writes to
// it, so that many problems, on many goroutines, can share the terms of one
// context. Nothing may be added to tb while a fork is in use.
func (tb *Table) Fork() *Table {
	return &Table{parent: tb, base: tb.terms, terms: tb.terms, funcs: tb.funcs}
}

// Refork makes tb an empty fork of parent, which may be nil, and keeps its memory.
// None of the terms that it had may be used any more.
func (tb *Table) Refork(parent *Table) {
	emptied := Table{made: tb.made.Emptied(), lists: tb.lists.Emptied(), named: tb.named.Emptied()}
	if parent != nil {
		emptied.parent, emptied.base, emptied.terms, emptied.funcs = parent, parent.terms, parent.terms, parent.funcs
	}
	*tb = emptied
}

// NewList returns room for n terms, which lasts as long as they do.
func (tb *Table) NewList(n int) []*Term { return tb.lists.Make(n) }

// NumTerms returns a bound on the IDs of the table's terms.
func (tb *Table) NumTerms() int { return int(tb.terms) }

// NumFuncs returns a bound on the IDs of the table's functions.
func (tb *Table) NumFuncs() int { return int(tb.funcs) }

func mix(h, x uint32) uint32 {
	h = (h ^ x) * 0x9e3779b1
	return h ^ h>>15
}

// intern returns the term that has the fields of key and the given arguments.
func (tb *Table) intern(key *Term, args []*Term) *Term {
	h, newest := uint32(key.Op)+1, int32(-1)
	if key.Func != nil {
		h = mix(h<<24, uint32(key.Func.ID))
	}
	if key.Value != nil {
		h = mix(h, uint32(key.Value.Int64()))
	}
	for _, arg := range args {
		h, newest = mix(h+0x7f4a7c15, uint32(arg.ID)), max(newest, arg.ID)
	}
	key.hash = h
	for owner := tb; owner != nil; owner = owner.parent {
		if t := owner.find(key, args); t != nil {
			return t
		}
		if newest >= owner.base {
			break
		}
	}
	return tb.add(key, args)
}

func (tb *Table) find(key *Term, args []*Term) *Term {
	if len(tb.slots) == 0 {
		return nil
	}
	mask := uint32(len(tb.slots) - 1)
	for i := key.hash & mask; tb.slots[i] != nil; i = (i + 1) & mask {
		t := tb.slots[i]
		if t.hash == key.hash && t.Op == key.Op && t.Func == key.Func && slices.Equal(t.Args, args) &&
			(t.Value == nil || t.Value.Cmp(key.Value) == 0) && (t.Binder == nil || t.Binder.equal(key.Binder)) {
			return t
		}
	}
	return nil
}

func (b *Binder) equal(other *Binder) bool {
	return b.Weight == other.Weight && slices.Equal(b.Vars, other.Vars) &&
		slices.EqualFunc(b.Triggers, other.Triggers, slices.Equal)
}

func (tb *Table) add(key *Term, args []*Term) *Term {
	own := int(tb.terms - tb.base)
	t := tb.made.New()
	*t = *key
	t.ID, t.Args = tb.terms, tb.lists.Copy(args...)
	tb.terms++
	t.Free = freeVariables(t)

	if 2*own >= len(tb.slots) {
		old := tb.slots
		tb.slots = tb.lists.Make(max(128, 4*len(old)))
		for _, u := range old {
			if u != nil {
				tb.place(u)
			}
		}
	}
	tb.place(t)
	return t
}

func (tb *Table) place(t *Term) {
	mask := uint32(len(tb.slots) - 1)
	i := t.hash & mask
	for tb.slots[i] != nil {
		i = (i + 1) & mask
	}
	tb.slots[i] = t
}

// freeVariables computes t.Free from the subterms of t. Triggers count, so
// that substitution reaches them.
func freeVariables(t *Term) []*Term {
	if t.Op == OpVar {
		return []*Term{t}
	}
	var free []*Term
	for _, arg := range t.Args {
		free = union(free, arg.Free)
	}
	if t.Binder == nil {
		return free
	}
	for _, trigger := range t.Binder.Triggers {
		for _, pattern := range trigger {
			free = union(free, pattern.Free)
		}
	}
	var outer []*Term
	for _, v := range free {
		if !slices.Contains(t.Binder.Vars, v) {
			outer = append(outer, v)
		}
	}
	return outer
}

// union merges two sets of variables, and returns one of them if it can.
func union(a, b []*Term) []*Term {
	if len(a) < len(b) {
		a, b = b, a
	}
	for i, v := range b {
		if !slices.Contains(a, v) {
			both := slices.Concat(a, b[i:])
			slices.SortFunc(both, func(x, y *Term) int { return int(x.ID - y.ID) })
			return slices.Compact(both)
		}
	}
	return a
}
