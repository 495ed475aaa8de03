package vcgen

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// This file applies a callee's summary to the mutable data of its caller.

// actual translates a place of the callee's summary.
func (c *call) actual(p place) place {
	base, ok := c.places[p.root]
	if !ok { // a global that only shares with what the callee mentions
		return p
	}
	steps := slices.Clone(p.path)
	for i := range steps {
		steps[i].typ = c.env.resolve(steps[i].typ)
	}
	return base.then(steps...)
}

// written returns the slots that the call may write, one for each in the summary.
func (c *call) written() []place {
	var slots []place
	for _, w := range c.callee.writes {
		slots = append(slots, c.actual(w))
		c.checkWritable(slots[len(slots)-1], w.isGhost(), c.at)
	}
	return slots
}

// checkSeparate refuses a call in which the callee could see one of its writes
// by a second path.
func (c *call) checkSeparate(written []place) {
	f := c.callee
	for i, slot := range written {
		own, echoes := f.writes[i].root, c.echoes(slot, false)
		for _, r := range slices.Concat(f.params, f.captured) {
			other, ok := c.places[r]
			onlyRead := !f.writesTo(r)
			if !ok || onlyRead && f.value != nil && f.value.Origin == types.Library { // whose contracts allow for it
				continue
			}
			if r != own && mayOverlap(slot, other) {
				refuse(source.Alias, c.at, "This call gives %s the same mutable data twice, as %s and as %s, and it writes to it\n"+
					"Hint: Its proof takes them to be separate. Here they are %s and %s.", f.name, own.name, r.name, c.places[own], other)
			}
			if j := slices.IndexFunc(echoes, func(e echo) bool { return mayOverlap(e.place, other) }); j >= 0 {
				problem := source.Errorf(source.Alias, c.at, "%s writes to %s, and may reach the same data by another path in %s", f.name, slot.parent(), other)
				problem.Notes = []source.Note{{Span: echoes[j].through.at, Message: "They come to share here"}}
				panic(refusal{problem})
			}
		}
	}
}

// write applies the callee's effects on mutable data.
func (c *call) write(written []place) {
	f := c.callee
	for _, pair := range f.formers {
		c.places[pair[1]] = c.former(c.actual(place{root: pair[0]}))
	}
	// One argument at a time, as two may be different parts of data that has two names.
	groups, owners := map[*root][]place{}, make([]*root, len(written))
	for i, slot := range written {
		owners[i] = f.writes[i].root
		groups[owners[i]] = append(groups[owners[i]], slot)
	}
	for _, r := range distinct(owners) {
		c.overwrite(groups[r])
	}
	for _, r := range slices.Concat(f.params, f.captured) {
		if p, ok := c.places[r]; ok && groups[r] != nil {
			c.assumeValid(c.peek(p), p.typ(), allInvariants)
		}
	}
	for _, s := range f.shares {
		c.addShare(c.actual(s.sides[0]), c.actual(s.sides[1]), false, c.env.resolve(s.via), c.at)
	}
	for i, param := range f.typeParams() {
		if c.mutable(c.typeArgs[i]) {
			c.shareThrough(param, c.typeArgs[i])
		}
	}
}

// overwrite forgets what some slots of one argument hold, by whatever path.
func (c *call) overwrite(slots []place) {
	for _, slot := range slots {
		if slices.ContainsFunc(slots, func(inner place) bool { return len(inner.path) > len(slot.path) && mayOverlap(inner, slot) }) {
			c.loosen(slot)
		}
	}
	c.scramble(slots)
	slices.SortStableFunc(slots, func(a, b place) int { return len(b.path) - len(a.path) })
	for _, slot := range slots {
		c.changed(slot, nil, false, c.at)
	}
}

// former returns a root that shares with whatever p shares with now.
func (c *call) former(p place) place {
	hub := place{root: c.newRoot("the former "+p.String(), p.typ())}
	hub.root.homes = []place{p}
	for _, s := range c.shares {
		for side, near := range s.sides {
			if mayOverlap(near, p) {
				c.addShare(hub.then(near.path[min(len(p.path), len(near.path)):]...), s.sides[1-side], false, s.via, s.at)
			}
		}
	}
	return hub
}

// shareThrough allows for polymorphic code, which may put any value of a type
// variable that it is given wherever that variable occurs, any number of times.
func (c *call) shareThrough(variable, actual *types.Type) {
	f := c.callee
	isVariable := func(t *types.Type) bool { return t == variable }
	var sources, sinks []*root
	for _, r := range f.params {
		if types.Holds(r.typ, isVariable) {
			sources = append(sources, r)
		}
		if f.writesTo(r) {
			sinks = append(sinks, r)
		}
	}
	if c.mayEnclose(variable, append(sinks, f.result)) {
		refuse(source.Alias, c.at, "%s may keep mutable data of type %s inside a function", f.name, actual)
	}
	for _, sink := range append(sinks, f.result) {
		if !types.Holds(sink.typ, isVariable) {
			continue
		}
		for _, from := range sources {
			if from != sink {
				c.addShare(c.places[from], c.places[sink], false, actual, c.at)
			}
		}
		// The library stores each result of a function argument once.
		if c.roomFor(sink.typ, variable) > 1 && (sources != nil || f.value.Origin != types.Library) {
			c.addShare(c.places[sink], c.places[sink], false, actual, c.at)
		}
	}
}

// mayEnclose reports whether the callee could hand back a function that returns,
// or goes on reading, a value of a type variable.
func (c *call) mayEnclose(variable *types.Type, sinks []*root) bool {
	f := c.callee
	returnsOne := func(t *types.Type) bool {
		return (isArrow(t) || t.Kind == types.NamedKind && slices.ContainsFunc(parts(t.Decl), hasArrow)) &&
			reaches(t, func(part *types.Type) bool { return part == variable })
	}
	var outputs []*types.Type
	for _, sink := range sinks {
		if reaches(sink.typ, returnsOne) && (f.value.Origin != types.Library || isArrow(sink.typ.Head())) {
			return true
		}
		outputs = append(outputs, c.env.resolve(sink.typ))
	}
	for _, w := range f.writes {
		outputs = append(outputs, w.root.typ)
	}
	for _, k := range f.exceptions() {
		outputs = append(outputs, k.Args...)
	}
	// Only a comparison or a function argument can read it.
	reads := f.compares != nil && f.value.Origin != types.Library || slices.ContainsFunc(f.params, func(r *root) bool { return hasArrow(r.typ) })
	return reads && slices.ContainsFunc(outputs, hasArrow)
}
