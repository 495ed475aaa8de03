// Package euf keeps the classes of equal terms: congruence closure with
// constructors, explanations and backtracking.
package euf

import (
	"github.com/drover-ml/drover/verifier/internal/logic/fol"
	"github.com/drover-ml/drover/verifier/internal/logic/slab"
	"github.com/drover-ml/drover/verifier/internal/prover/sat"
)

// A Node is a ground term. It lasts for the whole search, but takes part only
// while it is Active.
type Node struct {
	Term       *fol.Term
	Args       []*Node // nil if the graph does not look inside it
	Lit        sat.Lit // of a formula
	Active     bool
	Duplicate  bool  // it is congruent to another active node, which stands for it
	Generation int32 // how many instances deep it was activated
	Stamp      int32 // for the matcher: when it was last known to have changed
	Born       int32 // for the matcher: when it was first seen active
	Spread     int32 // for the matcher: when the parents of its class were last stamped

	Root, Next *Node // its class: the representative, and a circular list

	// Of a representative.
	Parents []*Node // the active nodes that have an argument in the class
	Value   *Node   // a constructor, numeral or truth value in the class, or nil
	Counted *Node   // a member that arithmetic knows, or nil
	size    int32

	// The proof forest: each class is a tree whose edges are single merges.
	target    *Node
	why       reason
	visited   int32
	explained int32
}

// A reason justifies one merge: by a literal, by up to two equalities, or, if it
// is empty, by congruence.
type reason struct {
	lit   sat.Lit
	pairs [2][2]*Node
}

type merge struct {
	a, b *Node
	why  reason
}

// A Graph is a set of active nodes and their classes.
type Graph struct {
	True, False *Node
	Steps       *int64

	// Its owner takes these, and empties them.
	Decided []*Node    // formulas whose class got a truth value
	Equated [][2]*Node // pairs that arithmetic must learn are equal
	Touched []*Node    // nodes that were activated, or whose class grew

	Nodes   []*Node // the active ones, in order of activation
	pending []merge
	clash   [2]*Node
	trail   []change
	table   signatures
	clock   int32
	made    slab.Slab[Node]
	lists   slab.Slab[*Node]
}

type changeKind uint8

const (
	activated changeKind = iota
	merged
	inserted
	duplicated
	counted
)

type change struct {
	kind              changeKind
	parents           int32 // how many the absorbing class had
	node, edge        *Node // for a merge: the absorbed representative, and one end of the new edge
	other             *Node // the other end
	value, wasCounted *Node // what the absorbing class had
}

// Reset leaves the graph with only true and false. None of its nodes may be used any more.
func (g *Graph) Reset(tb *fol.Table, steps *int64) {
	*g = Graph{
		Steps: steps, Decided: g.Decided[:0], Equated: g.Equated[:0], Touched: g.Touched[:0], Nodes: g.Nodes[:0],
		pending: g.pending[:0], trail: g.trail[:0], table: signatures{entries: g.table.entries[:0]},
		made: g.made.Emptied(), lists: g.lists.Emptied(),
	}
	g.True, g.False = g.NewNode(tb.True(), nil), g.NewNode(tb.False(), nil)
	g.Activate(g.True)
	g.Activate(g.False)
}

// NewNode returns an inactive node, with a copy of args.
func (g *Graph) NewNode(t *fol.Term, args []*Node) *Node {
	n := g.made.New()
	n.Term, n.Root, n.Next, n.size = t, n, n, 1
	if len(args) > 0 {
		n.Args = g.lists.Copy(args...)
	}
	if op := t.Op; op == fol.OpConstruct || op == fol.OpNumber || op == fol.OpTrue || op == fol.OpFalse {
		n.Value = n
	}
	return n
}

// Activate adds a node whose arguments are active.
func (g *Graph) Activate(n *Node) {
	n.Active, g.Nodes, g.Touched = true, append(g.Nodes, n), append(g.Touched, n)
	g.trail = append(g.trail, change{kind: activated, node: n})
	for _, arg := range n.Args {
		arg.Root.Parents = g.lists.Append(arg.Root.Parents, n)
	}
	if n.Args != nil {
		g.file(n)
		g.simplify(n)
	}
}

// Count says that arithmetic knows n.
func (g *Graph) Count(n *Node) {
	if known := n.Root.Counted; known == nil {
		n.Root.Counted, g.trail = n, append(g.trail, change{kind: counted, node: n.Root})
	} else if known != n {
		g.Equated = append(g.Equated, [2]*Node{known, n})
	}
}

// Merge says that two active nodes are equal because of a literal.
func (g *Graph) Merge(a, b *Node, because sat.Lit) {
	g.pending = append(g.pending, merge{a, b, reason{lit: because}})
}

func (g *Graph) follows(a, b *Node, pairs ...[2]*Node) {
	if m := (merge{a: a, b: b}); a.Root != b.Root {
		copy(m.why.pairs[:], pairs)
		g.pending = append(g.pending, m)
	}
}

// Truth returns the node of a truth value.
func (g *Graph) Truth(b bool) *Node {
	if b {
		return g.True
	}
	return g.False
}

// Propagate carries out the pending merges. It returns false, and then only
// [Graph.Conflict] and [Graph.Undo] make sense, if two different values meet.
func (g *Graph) Propagate() bool {
	for i := 0; i < len(g.pending); i++ {
		if m := g.pending[i]; m.a.Root != m.b.Root && !g.union(m) {
			return false
		}
	}
	g.pending = g.pending[:0]
	return true
}

// Differ reports whether two values cannot be equal.
func Differ(a, b *Node) bool {
	return a != nil && b != nil && a != b && (a.Term.Op != fol.OpConstruct || a.Term.Func != b.Term.Func)
}

func (g *Graph) union(m merge) bool {
	a, b := m.a, m.b
	if a.Root.size > b.Root.size {
		a, b = b, a
	}
	small, large := a.Root, b.Root
	*g.Steps += 1 + int64(small.size+int32(len(small.Parents)))/4
	g.trail = append(g.trail, change{merged, int32(len(large.Parents)), small, a, b, large.Value, large.Counted})
	reroot(a)
	a.target, a.why = b, m.why
	gainer := g.gainer(small, large)
	if gainer != nil && gainer.Term.Sort == fol.Bool {
		for n := gainer.Next; ; n = n.Next {
			if g.Decided = append(g.Decided, n); n == gainer {
				break
			}
		}
	}
	for n := small.Next; n != small; n = n.Next {
		n.Root = large
	}
	small.Root, small.Next, large.Next, large.size = large, large.Next, small.Next, large.size+small.size
	known := large.Parents
	large.Parents = g.lists.Append(large.Parents, small.Parents...)
	if Differ(small.Value, large.Value) {
		g.clash = [2]*Node{small.Value, large.Value}
		return false
	}
	g.combine(small, large)
	for _, p := range small.Parents {
		if !p.Duplicate {
			g.file(p)
			g.simplify(p)
		}
	}
	if gainer == large {
		for _, p := range known {
			g.simplify(p)
		}
	}
	return true
}

// gainer returns the class that gets a value from the other, or nil.
func (g *Graph) gainer(a, b *Node) *Node {
	switch {
	case a.Value == nil && b.Value != nil:
		return a
	case b.Value == nil && a.Value != nil:
		return b
	}
	return nil
}

func (g *Graph) combine(small, large *Node) {
	if x, y := small.Value, large.Value; y == nil {
		large.Value = x
	} else if x != nil {
		for i := range x.Args {
			g.follows(x.Args[i], y.Args[i], [2]*Node{x, y})
		}
	}
	if large.Counted == nil {
		large.Counted = small.Counted
	} else if small.Counted != nil {
		g.Equated = append(g.Equated, [2]*Node{large.Counted, small.Counted})
	}
	if large.Term.Sort != fol.Bool {
		g.Touched = append(g.Touched, large)
	}
}

// simplify evaluates an equation, a test or a selector if its arguments allow.
func (g *Graph) simplify(n *Node) {
	arg := n.Args[0]
	value := arg.Root.Value
	switch t := n.Term; {
	case t.Op == fol.OpEq && arg.Root == n.Args[1].Root:
		g.follows(n, g.True, [2]*Node{arg, n.Args[1]})
	case value == nil:
	case t.Op == fol.OpEq && Differ(value, n.Args[1].Root.Value):
		g.follows(n, g.False, [2]*Node{arg, value}, [2]*Node{n.Args[1], n.Args[1].Root.Value})
	case t.Op == fol.OpIs:
		g.follows(n, g.Truth(value.Term.Func == t.Func), [2]*Node{arg, value})
	case t.Op == fol.OpField && value.Term.Func == t.Func.Constructor:
		g.follows(n, value.Args[t.Func.Index], [2]*Node{arg, value})
	}
}

// Mark returns a point that [Graph.Undo] can go back to.
func (g *Graph) Mark() int { return len(g.trail) }

// Undo goes back to a mark that was taken with nothing pending.
func (g *Graph) Undo(mark int) {
	for i := len(g.trail) - 1; i >= mark; i-- {
		switch c := &g.trail[i]; c.kind {
		case activated:
			for _, arg := range c.node.Args {
				arg.Root.Parents = arg.Root.Parents[:len(arg.Root.Parents)-1]
			}
			c.node.Active, g.Nodes = false, g.Nodes[:len(g.Nodes)-1]
		case merged:
			split(c)
		case inserted:
			g.table.pop()
		case duplicated:
			c.node.Duplicate = false
		case counted:
			c.node.Counted = nil
		}
	}
	g.trail, g.pending, g.Decided, g.Equated = g.trail[:mark], g.pending[:0], g.Decided[:0], g.Equated[:0]
}

func split(c *change) {
	small, large := c.node, c.node.Root
	large.Parents, large.Value, large.Counted = large.Parents[:c.parents], c.value, c.wasCounted
	small.Root, small.Next, large.Next, large.size = small, large.Next, small.Next, large.size-small.size
	for n := small.Next; n != small; n = n.Next {
		n.Root = small
	}
	if c.edge.target == c.other { // later merges may have turned the edge round
		c.edge.target = nil
	} else {
		c.other.target = nil
	}
}
