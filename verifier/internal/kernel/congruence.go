package kernel

import (
	"encoding/binary"
	"slices"

	"github.com/drover-ml/drover/verifier/internal/logic/fol"
	"github.com/drover-ml/drover/verifier/internal/stack"
)

// A closure is a partition of some terms into classes of equal ones.
// One serves every step, as making its maps would cost more than filling them.
type closure struct {
	terms    []*fol.Term
	parent   map[*fol.Term]*fol.Term // union-find; a representative is its own
	value    map[*fol.Term]*fol.Term // by representative: a literal or constructor in its class
	seen     map[signature]*fol.Term
	yes, no  *fol.Term
	progress bool
}

func newClosure(tb *fol.Table) *closure {
	return &closure{
		parent: map[*fol.Term]*fol.Term{}, value: map[*fol.Term]*fol.Term{}, seen: map[signature]*fol.Term{},
		yes: tb.True(), no: tb.False(),
	}
}

// holds supposes the clause false, and applies the laws of equality
// and of datatypes to its terms until they clash or nothing changes.
func (c *closure) holds(clause []Literal) bool {
	clear(c.parent)
	c.terms = c.terms[:0]
	c.add(c.yes)
	c.add(c.no)
	for _, l := range clause {
		c.add(l.Atom)
		c.merge(l.Atom, c.truth(l.Negated))
	}
	for {
		c.progress = false
		values, clash := c.values()
		if clash {
			return true
		}
		if c.propagate(values); !c.progress {
			return c.cyclic(values)
		}
	}
}

func (c *closure) truth(b bool) *fol.Term {
	if b {
		return c.yes
	}
	return c.no
}

// isOpaque is true of the terms whose arguments are not ordinary subterms.
func isOpaque(t *fol.Term) bool { return t.IsQuantifier() || t.Op == fol.OpWitness }

func (c *closure) add(t *fol.Term) {
	stack.Descend()
	if c.parent[t] != nil {
		return
	}
	if !isOpaque(t) {
		for _, arg := range t.Args {
			c.add(arg)
		}
	}
	c.parent[t], c.terms = t, append(c.terms, t)
}

func (c *closure) find(t *fol.Term) *fol.Term {
	root := c.parent[t]
	if root != t {
		stack.Descend()
		root = c.find(root)
		c.parent[t] = root
	}
	return root
}

func (c *closure) merge(a, b *fol.Term) {
	if a, b = c.find(a), c.find(b); a != b {
		c.parent[a], c.progress = b, true
	}
}

// values finds the literal or constructor in each class. Two of them in one
// class clash, unless they are one constructor, whose arguments are then equal.
func (c *closure) values() (values map[*fol.Term]*fol.Term, clash bool) {
	values = c.value
	clear(values)
	for _, t := range c.terms {
		if t.Op != fol.OpConstruct && t.Op != fol.OpNumber && t != c.yes && t != c.no {
			continue
		}
		other := values[c.find(t)]
		switch {
		case other == nil:
			values[c.find(t)] = t
		case differ(t, other):
			return nil, true
		default:
			for i := range t.Args {
				c.merge(t.Args[i], other.Args[i])
			}
		}
	}
	return values, false
}

type signature struct {
	op    fol.Op
	fn    *fol.Func
	first [2]int32 // the classes of the first arguments, or -1
	rest  string
}

func (c *closure) propagate(values map[*fol.Term]*fol.Term) {
	seen := c.seen
	clear(seen)
	for _, t := range c.terms {
		if isOpaque(t) || len(t.Args) == 0 {
			continue
		}
		if key := c.signature(t); seen[key] == nil {
			seen[key] = t
		} else {
			c.merge(t, seen[key])
		}
		switch value := values[c.find(t.Args[0])]; {
		case t.Op == fol.OpEq && c.find(t.Args[0]) == c.find(t.Args[1]):
			c.merge(t, c.yes)
		case t.Op == fol.OpEq && c.find(t) == c.find(c.yes):
			c.merge(t.Args[0], t.Args[1])
		case t.Op == fol.OpEq && differ(value, values[c.find(t.Args[1])]):
			c.merge(t, c.no)
		case t.Op == fol.OpNot && value != nil:
			c.merge(t, c.truth(value == c.no))
		case t.Op == fol.OpNot && values[c.find(t)] != nil:
			c.merge(t.Args[0], c.truth(values[c.find(t)] == c.no))
		case t.Op == fol.OpIs && value != nil:
			c.merge(t, c.truth(value.Func == t.Func))
		case t.Op == fol.OpField && value != nil && value.Func == t.Func.Constructor:
			c.merge(t, value.Args[t.Func.Index])
		}
	}
}

// differ reports whether two literals or constructions cannot be equal.
func differ(a, b *fol.Term) bool {
	return a != nil && b != nil && (a.Op != b.Op || a.Func != b.Func || a.Op == fol.OpNumber && a.Value.Cmp(b.Value) != 0)
}

func (c *closure) signature(t *fol.Term) signature {
	first, rest := [2]int32{-1, -1}, []byte(nil)
	for i, arg := range t.Args {
		if class := c.find(arg).ID; i < len(first) {
			first[i] = class
		} else {
			rest = binary.LittleEndian.AppendUint32(rest, uint32(class))
		}
	}
	if t.Op == fol.OpEq {
		slices.Sort(first[:])
	}
	return signature{t.Op, t.Func, first, string(rest)}
}

// cyclic reports whether some class is a proper part of itself.
func (c *closure) cyclic(values map[*fol.Term]*fol.Term) bool {
	const entered, left = 1, 2
	state := map[*fol.Term]int{}
	var reachesItself func(*fol.Term) bool
	reachesItself = func(t *fol.Term) bool {
		class := c.find(t)
		if values[class] == nil || state[class] != 0 {
			return state[class] == entered
		}
		state[class] = entered
		found := slices.ContainsFunc(values[class].Args, reachesItself)
		state[class] = left
		return found
	}
	return slices.ContainsFunc(c.terms, reachesItself)
}
