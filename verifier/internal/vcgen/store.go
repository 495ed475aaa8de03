package vcgen

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// contents returns what a root holds. One that the state does not know yet
// belongs to an enclosing function or module, and is captured for the next run.
func (x *executor) contents(r *root) *logic.Term {
	if x.store[r] == nil {
		x.captured = append(x.captured, r)
		x.store[r] = logic.NewVar(r.name, x.sortOf(r.typ, source.Span{})).Term
	}
	return x.store[r]
}

func (x *executor) follow(t *logic.Term, path []step) *logic.Term {
	for _, s := range path {
		if s.selector != nil {
			t = logic.Field(s.selector, t)
		} else {
			t = x.indexed("get", t, s.index)
		}
	}
	return t
}

// peek returns what p holds, for a use that no write can affect.
func (x *executor) peek(p place) *logic.Term { return x.follow(x.contents(p.root), p.path) }

// read returns all that p holds.
func (x *executor) read(p place, at source.Span) *logic.Term {
	x.checkFresh(x.state, p, at)
	x.effects = append(x.effects, effect{place: p, access: readsAll, at: at})
	return x.peek(p)
}

// part returns the value that lies one step inside v.
func (x *executor) part(v value, s step, at source.Span) value {
	result := value{typ: s.typ, ghost: v.ghost || s.ghost}
	if v.place == nil {
		result.term = x.follow(v.term, []step{s})
		return result
	}
	p := v.place.then(s)
	switch {
	case x.mutable(s.typ):
		if result.place = &p; s.slot {
			x.effects = append(x.effects, effect{place: p, access: readsSlot, at: at})
		}
	case p.stable():
		result.term = x.peek(p)
	default:
		result.term = x.read(p, at)
	}
	return result
}

// updated returns t with the part at path replaced, and a name for each new array.
func (x *executor) updated(t *logic.Term, path []step, leaf *logic.Term, name string) *logic.Term {
	if len(path) == 0 {
		return x.named(name, leaf)
	}
	s := path[0]
	if s.selector == nil {
		elem := leaf
		if len(path) > 1 {
			elem = x.updated(x.follow(t, path[:1]), path[1:], leaf, name)
		}
		return x.named(name, x.library("Array", "update", t, s.index, elem))
	}
	fields := logic.Fields(s.selector.Constructor, t)
	fields[s.selector.Index] = x.updated(fields[s.selector.Index], path[1:], leaf, partName(name, s.selector))
	return logic.Apply(s.selector.Constructor, t.Sort.Args, fields...)
}

// partName names the contents of a field after its owner.
func partName(owner string, selector *logic.Symbol) string {
	if selector.Notation == logic.Dereference || selector.Constructor.Result.Decl.Shape != logic.Record {
		return owner
	}
	if owner == "" {
		return selector.Name
	}
	return owner + "_" + selector.Name
}

// assign overwrites the slot p.
func (x *executor) assign(p place, v value, ghost bool, at source.Span) {
	t := x.storedTerm(v, p.isGhost(), at)
	x.checkWritable(p, ghost || v.isGhost(), at)
	if v.place == nil || !v.place.stable() {
		v = x.pin(v, "", at) // it keeps its own path while the slot changes hands
	}
	old := x.peek(p)
	x.store[p.root] = x.updated(x.contents(p.root), p.path, t, p.root.name)
	x.changed(p, old, true, at)
	x.link(v, p, at)
}

func (x *executor) checkWritable(p place, ghost bool, at source.Span) {
	for i, s := range p.path {
		if owner := (place{p.root, p.path[:i]}).typ(); x.recursive(owner) && (s.selector != nil || s.index != nil || !types.IsMutable(owner)) {
			refuse(source.Unsupported, at, "Drover does not support writing inside a value of the recursive type %s\n"+
				"Hint: Keep the mutable data in an array, and link the nodes by their indices.", owner)
		}
	}
	if (ghost || x.ghostly) && !p.isGhost() {
		refuse(source.Ghost, at, "Ghost code or data cannot decide what is written to %s, which is not ghost", p.parent())
	}
	for _, s := range x.stale {
		if len(s.place.path) < len(p.path) && mayOverlap(s.place, p) {
			s.report(at)
		}
	}
}

// scrambled returns a value that is like t outside the given paths.
func (x *executor) scrambled(t *logic.Term, paths [][]step, name string) *logic.Term {
	if len(paths) == 0 {
		return t
	}
	if !slices.ContainsFunc(paths, func(path []step) bool { return len(path) == 0 || path[0].selector == nil }) &&
		len(t.Sort.Decl.Constructors) == 1 {
		k := only(t.Sort)
		fields := logic.Fields(k, t)
		for i, selector := range k.Selectors {
			fields[i] = x.scrambled(fields[i], under(paths, selector), partName(name, selector))
		}
		return logic.Apply(k, t.Sort.Args, fields...)
	}
	changed := x.local(logic.NewVar(name, t.Sort)).Term
	x.assume("Frame", x.frame(t, changed, paths), source.Span{})
	return changed
}

func under(paths [][]step, selector *logic.Symbol) (rests [][]step) {
	for _, path := range paths {
		if path[0].selector == selector {
			rests = append(rests, path[1:])
		}
	}
	return rests
}

// frame returns the formula that after is like before outside the given paths.
func (x *executor) frame(before, after *logic.Term, paths [][]step) *logic.Term {
	switch decl := x.origins[before.Sort.Decl]; {
	case len(paths) == 0:
		return logic.Eq(after, before)
	case slices.ContainsFunc(paths, func(path []step) bool { return len(path) == 0 }):
		return logic.True
	case decl != nil && decl.Builtin == types.Array:
		i := logic.NewVar("i", logic.Int)
		elem := x.indexed("get", after, i.Term)
		kept := x.frame(x.indexed("get", before, i.Term), elem, under(paths, nil))
		return logic.And(logic.Eq(x.indexed("length", after), x.indexed("length", before)),
			logic.Forall([]*logic.Var{i}, logic.Implies(x.inBounds(before, i.Term), kept), []*logic.Term{elem}))
	case under(paths, nil) != nil:
		return logic.True
	}
	var cases []*logic.Term
	for _, k := range before.Sort.Decl.Constructors {
		kept := []*logic.Term{logic.Is(k, after)}
		for _, selector := range k.Selectors {
			kept = append(kept, x.frame(logic.Field(selector, before), logic.Field(selector, after), under(paths, selector)))
		}
		cases = append(cases, logic.Implies(logic.Is(k, before), logic.And(kept...)))
	}
	return logic.And(cases...)
}

// scramble forgets what the given slots hold, and returns their roots.
func (x *executor) scramble(slots []place) (roots []*root) {
	paths := map[*root][][]step{}
	for _, p := range slots {
		if paths[p.root] == nil {
			roots = append(roots, p.root)
		}
		paths[p.root] = append(paths[p.root], p.path)
	}
	for _, r := range roots {
		x.store[r] = x.scrambled(x.contents(r), paths[r], r.name)
	}
	return roots
}
