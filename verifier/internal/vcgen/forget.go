package vcgen

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/types"
)

// This file keeps what shares say once some roots, or the number of iterations, are forgotten.

// projected returns the shares among the roots to keep, with inexact ones in
// place of those that pass through other roots.
func (x *executor) projected(keep func(*root) bool) (kept []*share) {
	for _, s := range x.shares {
		if keep(s.sides[0].root) && keep(s.sides[1].root) {
			kept = append(kept, s)
			continue
		}
		for side, start := range s.sides {
			if keep(start.root) {
				for _, end := range x.beyond(s, 1-side, keep, map[*share]bool{s: true}) {
					kept = including(kept, &share{sides: [2]place{start.anyIndex(), end.anyIndex()}, via: s.via, at: s.at})
				}
			}
		}
	}
	return kept
}

// beyond returns the places to keep that are reached from one side of a share.
// The other side is among them if what lies there shares with itself.
func (x *executor) beyond(from *share, side int, keep func(*root) bool, seen map[*share]bool) (ends []place) {
	for _, s := range x.shares {
		for i, near := range s.sides {
			if seen[s] || !mayOverlap(near, from.sides[side]) {
				continue
			}
			switch seen[s] = true; {
			case keep(s.sides[1-i].root):
				ends = append(ends, s.sides[1-i])
			case mayOverlap(from.sides[side], s.sides[1-i]):
				ends = append(append(ends, place{}), x.beyond(s, 1-i, keep, seen)...)
			default:
				ends = append(ends, x.beyond(s, 1-i, keep, seen)...)
			}
		}
	}
	for i := range ends {
		if ends[i].root == nil && keep(from.sides[1-side].root) {
			ends[i] = from.sides[1-side]
		}
	}
	return ends
}

// including appends an inexact share unless the list has one like it.
func including(list []*share, s *share) []*share {
	alike := func(other *share) bool {
		return !other.exact && types.Equal(other.via, s.via) &&
			(samePath(other.sides[0], s.sides[0]) && samePath(other.sides[1], s.sides[1]) ||
				samePath(other.sides[0], s.sides[1]) && samePath(other.sides[1], s.sides[0]))
	}
	if slices.ContainsFunc(list, alike) {
		return list
	}
	return append(slices.Clip(list), s)
}

// generalised returns what s may amount to when the code that made it has run
// any number of times: its source may have been stored at several positions.
func (x *executor) generalised(list []*share, s *share) []*share {
	sides := [2]place{s.sides[0].anyIndex(), s.sides[1].anyIndex()}
	list = including(list, &share{sides: sides, via: s.via, at: s.at})
	for _, p := range sides {
		if i := slices.IndexFunc(p.path, func(s step) bool { return s.selector == nil }); i >= 0 {
			p.path = p.path[:i]
		}
		if x.roomFor(p.typ(), s.via) > 1 {
			list = including(list, &share{sides: [2]place{p, p}, via: s.via, at: s.at})
		}
	}
	return list
}

// roomFor counts how many values of type part one of type whole can hold, up to 2.
func (x *executor) roomFor(whole, part *types.Type) int {
	whole = whole.Head()
	switch {
	case types.Equal(whole, part):
		return 1
	case !types.Holds(whole, func(t *types.Type) bool { return types.Equal(t, part) }):
		return 0
	case whole.Kind == types.NamedKind && (x.recursive(whole) || len(whole.Decl.Fields)+len(whole.Decl.Constructors) == 0):
		return 2
	}
	room := 0
	for _, member := range types.Members(whole) {
		room += x.roomFor(member, part)
	}
	return min(room, 2)
}
