package vcgen

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// A share says that two places are the same data or, if it is not exact, that
// some data of the type via may lie within both. A place may share with itself.
type share struct {
	sides [2]place
	exact bool
	via   *types.Type
	at    source.Span // where it came about
	weak  *share      // its inexact form, once that is needed
}

func (s *share) weakened() *share {
	if s.exact && s.weak == nil {
		s.weak = &share{sides: s.sides, via: s.via, at: s.at}
	}
	if s.exact {
		return s.weak
	}
	return s
}

// A staleness says that what the state holds for a place is out of date.
type staleness struct {
	place, written    place
	sharedAt, writeAt source.Span
}

func (s *staleness) report(at source.Span) {
	problem := source.Errorf(source.Alias, at, "%s is used here, but it may share mutable data with %s, which was written\n"+
		"Hint: Reach the data by one path only, or copy it.", s.place, s.written)
	if s.place.root == s.written.root {
		problem.Message = "Two parts of " + s.place.String() + " may be the same mutable data, and " + s.written.String() + " was written\n" +
			"Hint: Give each part its own copy, as Array.init and Array.make_matrix do."
	}
	problem.Notes = []source.Note{{Span: s.sharedAt, Message: "They come to share here"}, {Span: s.writeAt, Message: "The write is here"}}
	panic(refusal{problem})
}

func (x *executor) checkFresh(s *state, p place, at source.Span) {
	for _, old := range s.stale {
		if mayOverlap(old.place, p) {
			old.report(at)
		}
	}
}

func (x *executor) addShare(a, b place, exact bool, via *types.Type, at source.Span) {
	x.shares = append(slices.Clip(x.shares), &share{sides: [2]place{a, b}, exact: exact, via: via, at: at})
}

// link records that v was stored at p.
func (x *executor) link(v value, p place, at source.Span) {
	if v.parts != nil && x.mutable(v.typ) {
		for i, s := range fieldSteps(v.typ, only(x.sortOf(v.typ, at))) {
			x.link(v.parts[i], p.then(s), at)
		}
	}
	if v.place == nil {
		return
	}
	from := v.place.root
	if !from.temporary || len(v.place.path) > 0 {
		x.addShare(*v.place, p, true, v.typ, at)
		return
	}
	x.rehome(*v.place, p)
	delete(x.store, from)
}

// rehome makes what shares with something in from share with its image in to.
func (x *executor) rehome(from, to place) {
	x.shares = slices.Clone(x.shares)
	for i, s := range x.shares {
		for side, p := range s.sides {
			if _, sure := overlap(p, from); sure && len(p.path) >= len(from.path) {
				moved := *x.shares[i]
				moved.sides[side], moved.weak = to.then(p.path[len(from.path):]...), nil
				x.shares[i] = &moved
			}
		}
	}
}

// pin returns v in a form that a variable can hold: it goes on naming the same
// data when the slot that it was read from is overwritten.
func (x *executor) pin(v value, name string, at source.Span) value {
	if v.parts != nil {
		v.parts = slices.Clone(v.parts)
		for i, part := range v.parts {
			v.parts[i] = x.pin(part, name, at)
		}
	}
	if v.place == nil {
		return v
	}
	if !v.place.stable() {
		x.checkFresh(x.state, *v.place, at)
		held := x.own(x.peek(*v.place), v.typ, name)
		held.ghost, held.place.root.ghost = v.ghost, v.place.isGhost()
		x.addShare(*held.place, *v.place, true, v.typ, at)
		v = held
	}
	if r := v.place.root; r.temporary || r.name == "" {
		r.ghost = r.ghost || r.temporary && v.ghost && !slices.ContainsFunc(x.shares, func(s *share) bool { return s.touches(r) })
		r.temporary, r.name = false, name
	}
	return v
}

func (s *share) touches(r *root) bool { return s.sides[0].root == r || s.sides[1].root == r }

// An echo is another place that a write reaches.
type echo struct {
	place   place // the slot that changes or, if vague, something that holds it
	sure    bool
	vague   bool
	through *share
	side    int // of through, on which place lies
}

// echoes follows a write to the slot p along the shares.
func (x *executor) echoes(p place, sure bool) []echo {
	if len(x.shares) == 0 {
		return nil
	}
	cell := p.parent().typ()
	holdsCell := func(t *types.Type) bool {
		return types.Holds(t, func(part *types.Type) bool { return types.Equal(part, cell) })
	}
	type crossing struct {
		*share
		side  int
		vague bool
	}
	crossed, list := map[crossing]bool{}, []echo{{place: p, sure: sure}}
	for i := 0; i < len(list); i++ {
		from := list[i]
		for _, s := range x.shares {
			for side, near := range s.sides {
				may, certain := overlap(from.place, near)
				depth := len(near.path)
				if !may || s == from.through && (s.exact || !mayOverlap(s.sides[0], s.sides[1])) || !from.vague && depth >= len(from.place.path) {
					continue
				}
				next := echo{place: s.sides[1-side], through: s, side: 1 - side}
				switch {
				case s.exact && depth <= len(from.place.path) && !crossed[crossing{s, side, false}]:
					next.place, next.sure, next.vague = next.place.then(from.place.path[depth:]...), from.sure && certain, from.vague
					crossed[crossing{s, side, false}] = true
				case holdsCell(s.via) && !crossed[crossing{s, side, true}]:
					next.vague, crossed[crossing{s, side, true}] = true, true
				default:
					continue
				}
				list = append(list, next)
			}
		}
	}
	return list[1:]
}

// changed brings the other paths to a slot up to date after it was written.
// Unless sure, it may also have kept what it held.
func (x *executor) changed(p place, old *logic.Term, sure bool, at source.Span) {
	slots, echoes := []echo{{place: p, sure: sure}}, x.echoes(p, sure)
	if cell := p.parent().typ(); len(echoes) > 0 && nests(cell) { // what is stored may hold one of those paths
		refuse(source.Alias, at, "This write could make %s hold itself, as it is also reached by another path\n"+
			"Hint: Keep the mutable data in an array, and link the nodes by their indices.", p.parent())
	}
	for _, e := range echoes {
		if e.vague {
			x.contents(e.place.root)
			x.stale = append(slices.Clip(x.stale), &staleness{e.place, p, e.through.at, at})
			x.effects = append(x.effects, effect{place: e.place, access: spoils, at: at, cause: &p})
			continue
		}
		if e.place.isGhost() != p.isGhost() && !e.place.isGhost() {
			refuse(source.Ghost, at, "Ghost code cannot write to %s, which shares data with %s", p.parent(), e.place.parent())
		}
		copied := e.through.sides[e.side]
		x.store[copied.root] = x.replaced(x.contents(copied.root), copied, x.peek(e.through.sides[1-e.side]))
		slots = append(slots, e)
	}
	for _, e := range slots {
		x.wrote(e.place, at)
	}
	if x.mutable(p.typ()) {
		x.detach(slots, old)
	}
}

// nests reports whether a value of type t can hold another.
func nests(t *types.Type) bool {
	isSame := func(part *types.Type) bool { return types.Equal(part, t) }
	return slices.ContainsFunc(types.Members(t), func(member *types.Type) bool { return types.Holds(member, isSame) })
}

func (x *executor) replaced(whole *logic.Term, p place, leaf *logic.Term) *logic.Term {
	if len(p.path) == 0 {
		return leaf
	}
	return x.updated(whole, p.path, leaf, p.root.name)
}

func (x *executor) wrote(p place, at source.Span) {
	x.forbidLentWrite(p)
	x.effects = append(x.effects, effect{place: p, access: writes, at: at})
	for _, home := range p.root.homes {
		x.effects = append(x.effects, effect{place: home.then(p.path...), access: wroteBefore, at: at})
	}
}

// loosen is for a slot whose data may be both written and replaced, in any
// order. The other paths to that data then need not see what the slot holds.
func (x *executor) loosen(slot place) {
	slots := append(x.echoes(slot, false), echo{place: slot})
	x.shares = slices.Clone(x.shares)
	for i, s := range x.shares {
		for _, near := range s.sides {
			if slices.ContainsFunc(slots, func(e echo) bool { return mayOverlap(near, e.place) && len(near.path) >= len(e.place.path) }) {
				x.shares[i] = s.weakened()
			}
		}
	}
}

// detach gives what some slots used to hold a root of its own, so that the
// other paths to it still share with each other, and no longer with the slots.
func (x *executor) detach(slots []echo, old *logic.Term) {
	former := place{root: x.newRoot("the former "+slots[0].place.String(), slots[0].place.typ())}
	former.root.ghost, x.store[former.root] = slots[0].place.isGhost(), old
	for _, slot := range slots {
		p := slot.place
		former.root.homes = append(former.root.homes, p)
		for _, home := range p.root.homes {
			former.root.homes = append(former.root.homes, home.then(p.path...))
		}
		if slot.sure {
			x.rehome(p, former)
			x.stale = slices.DeleteFunc(slices.Clone(x.stale), func(s *staleness) bool {
				_, sure := overlap(s.place, p)
				return sure && len(s.place.path) >= len(p.path)
			})
		}
		x.shares = slices.Clone(x.shares)
		for i, s := range x.shares {
			for side, near := range s.sides {
				if below := len(near.path) >= len(p.path); mayOverlap(near, p) && (below || !s.exact) {
					x.shares[i] = s.weakened()
					x.addShare(former, s.sides[1-side], false, s.via, s.at)
				}
			}
		}
	}
	if !slices.ContainsFunc(x.shares, func(s *share) bool { return s.touches(former.root) }) {
		delete(x.store, former.root)
	}
}
