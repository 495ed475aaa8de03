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
	watcher   string      // of a global: a function of some functor's argument that counts on its invariants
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
