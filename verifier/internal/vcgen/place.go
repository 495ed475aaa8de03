package vcgen

import (
	"slices"
	"strings"

	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// A root is a piece of mutable data that has a name of its own in the state.
type root struct {
	id        int // roots made later have greater ones
	name      string
	typ       *types.Type
	ghost     bool
	temporary bool        // no variable holds it, so storing it moves it
	initial   *logic.Term // of a global: its contents when it was made
	lent      *loan       // of a global that a functor's argument holds
	homes     []place     // of data that was overwritten: the slots that held it
}

// A step leads from a value to a part of it. With neither selector nor index it
// stands for any element of an array, or for the inside of an opaque value.
type step struct {
	selector *logic.Symbol
	index    *logic.Term
	typ      *types.Type // of the part
	slot     bool        // the part can be overwritten
	ghost    bool
}

// A place is a part of a root.
type place struct {
	root *root
	path []step
}

func (p place) then(steps ...step) place { return place{p.root, slices.Concat(p.path, steps)} }

func (p place) typ() *types.Type {
	if len(p.path) == 0 {
		return p.root.typ
	}
	return p.path[len(p.path)-1].typ
}

func (p place) parent() place { return place{p.root, p.path[:len(p.path)-1]} }

func (p place) isGhost() bool {
	return p.root.ghost || slices.ContainsFunc(p.path, func(s step) bool { return s.ghost })
}

// stable reports whether p names the same data for good.
func (p place) stable() bool {
	return !slices.ContainsFunc(p.path, func(s step) bool { return s.slot })
}

// anyIndex returns p with its indices forgotten.
func (p place) anyIndex() place {
	p.path = slices.Clone(p.path)
	for i := range p.path {
		p.path[i].index = nil
	}
	return p
}

func (p place) String() string {
	text := p.root.name
	if text == "" {
		text = "(an unnamed value)"
	}
	for _, s := range p.path {
		switch {
		case s.selector != nil && s.selector.Notation == logic.Dereference:
			text = "!" + text
		case s.selector != nil:
			if strings.HasPrefix(text, "!") {
				text = "(" + text + ")"
			}
			text += "." + s.selector.Name
		case s.index != nil && len(s.index.Args) == 0:
			text += ".(" + s.index.String() + ")"
		default:
			text += ".(_)"
		}
	}
	return text
}

// overlap reports whether one of two places may lie within the other, and
// whether it surely does.
func overlap(a, b place) (may, sure bool) {
	if a.root != b.root {
		return false, false
	}
	sure = true
	for i := range min(len(a.path), len(b.path)) {
		switch s, t := a.path[i], b.path[i]; {
		case s.selector != nil && t.selector != nil:
			if s.selector != t.selector {
				return false, false
			}
		case s.index == nil || t.index == nil:
			sure = false
		case logic.Eq(s.index, t.index) == logic.False:
			return false, false
		case !logic.Equal(s.index, t.index):
			sure = false
		}
	}
	return true, sure
}

func mayOverlap(a, b place) bool {
	may, _ := overlap(a, b)
	return may
}

// samePath reports whether two places are written alike.
func samePath(a, b place) bool {
	return a.root == b.root && slices.EqualFunc(a.path, b.path, func(s, t step) bool { return s.selector == t.selector && s.index == t.index })
}

func (g *Generator) newRoot(name string, typ *types.Type) *root {
	g.roots++
	return &root{id: g.roots, name: name, typ: typ}
}

// own returns t as a value that shares nothing with any other.
func (x *executor) own(t *logic.Term, typ *types.Type, name string) value {
	if !x.mutable(typ) {
		return value{typ: typ, term: t}
	}
	r := x.newRoot(name, typ)
	r.temporary, r.ghost, x.store[r] = true, x.ghostly, t
	return value{typ: typ, place: &place{root: r}}
}

// fieldSteps returns the steps to the arguments of k in a value of type t.
func fieldSteps(t *types.Type, k *logic.Symbol) []step {
	steps := make([]step, len(k.Selectors))
	for i, member := range memberTypes(t, k) {
		steps[i] = step{selector: k.Selectors[i], typ: member}
		if decl := t.Head().Decl; decl != nil && decl.Fields != nil {
			steps[i].slot, steps[i].ghost = decl.Fields[i].Mutable, decl.Fields[i].Ghost
		}
	}
	return steps
}

func elementStep(array *types.Type, index *logic.Term) step {
	return step{index: index, typ: array.Head().Args[0], slot: true}
}

// slots lists all that can be overwritten within p.
func (x *executor) slots(p place, at source.Span) (list []place) {
	var steps []step
	switch t := p.typ().Head(); {
	case !x.mutable(t):
	case t.Is(types.Array):
		steps = []step{elementStep(t, nil)}
	case x.recursive(t) || !x.sortOf(t, at).IsDatatype():
		return []place{p.then(step{typ: t, slot: true})}
	default:
		for _, k := range x.sortOf(t, at).Decl.Constructors {
			steps = append(steps, fieldSteps(t, k)...)
		}
	}
	for _, s := range steps {
		if list = append(list, x.slots(p.then(s), at)...); s.slot {
			list = append(list, p.then(s))
		}
	}
	return list
}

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
