package kernel

import (
	"encoding/binary"
	"slices"

	"github.com/drover-ml/drover/verifier/internal/logic/fol"
	"github.com/drover-ml/drover/verifier/internal/stack"
)

// A closure is a partition of some terms into classes of equal ones.
type closure struct {
	terms    []*fol.Term
	parent   map[*fol.Term]*fol.Term // union-find; a representative is its own
	yes, no  *fol.Term
	progress bool
}

// holdsByCongruence supposes the clause false, and applies the laws of equality
// and of datatypes to its terms until they clash or nothing changes.
func holdsByCongruence(tb *fol.Table, clause []Literal) bool {
	c := &closure{parent: map[*fol.Term]*fol.Term{}, yes: tb.True(), no: tb.False()}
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
	for c.parent[t] != t {
		c.parent[t] = c.parent[c.parent[t]]
		t = c.parent[t]
	}
	return t
}

func (c *closure) merge(a, b *fol.Term) {
	if a, b = c.find(a), c.find(b); a != b {
		c.parent[a], c.progress = b, true
	}
}

// values finds the literal or constructor in each class. Two of them in one
// class clash, unless they are one constructor, whose arguments are then equal.
func (c *closure) values() (values map[*fol.Term]*fol.Term, clash bool) {
	values = map[*fol.Term]*fol.Term{}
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
	op   fol.Op
	fn   *fol.Func
	args string
}

func (c *closure) propagate(values map[*fol.Term]*fol.Term) {
	seen := map[signature]*fol.Term{}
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
	classes := make([]int32, len(t.Args))
	for i, arg := range t.Args {
		classes[i] = c.find(arg).ID
	}
	if t.Op == fol.OpEq {
		slices.Sort(classes)
	}
	var args []byte
	for _, id := range classes {
		args = binary.LittleEndian.AppendUint32(args, uint32(id))
	}
	return signature{t.Op, t.Func, string(args)}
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
