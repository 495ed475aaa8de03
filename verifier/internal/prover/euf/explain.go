package euf

import (
	"github.com/drover-ml/drover/verifier/internal/logic/fol"
	"github.com/drover-ml/drover/verifier/internal/prover/sat"
)

// reroot turns the edges of a proof tree so that they all lead to n.
func reroot(n *Node) {
	var previous *Node
	var why reason
	for n != nil {
		next, nextWhy := n.target, n.why
		n.target, n.why = previous, why
		previous, why, n = n, nextWhy, next
	}
}

// Explain appends the negations of the literals that make each pair equal.
func (g *Graph) Explain(clause []sat.Lit, pairs ...[2]*Node) []sat.Lit {
	g.clock++
	round := g.clock
	for len(pairs) > 0 {
		pair := pairs[len(pairs)-1]
		pairs = pairs[:len(pairs)-1]
		meeting := g.commonAncestor(pair[0], pair[1])
		for _, n := range pair {
			for ; n != meeting; n = n.target {
				if n.explained == round {
					continue
				}
				*g.Steps++
				if n.explained = round; n.why.lit != 0 {
					clause = append(clause, n.why.lit.Not())
				} else {
					pairs = premises(pairs, n)
				}
			}
		}
	}
	return clause
}

// premises appends the equalities behind the edge from n.
func premises(pairs [][2]*Node, n *Node) [][2]*Node {
	for _, pair := range n.why.pairs {
		if pair[0] != nil {
			pairs = append(pairs, pair)
		}
	}
	if n.why.pairs[0][0] != nil {
		return pairs
	}
	for i, arg := range n.Args {
		pairs = append(pairs, [2]*Node{arg, n.target.Args[i]})
	}
	return pairs
}

func (g *Graph) commonAncestor(a, b *Node) *Node {
	g.clock++
	for ; a != nil; a = a.target {
		a.visited = g.clock
	}
	for b.visited != g.clock {
		b = b.target
	}
	return b
}

// Conflict returns the clause that a failed [Graph.Propagate] found false.
func (g *Graph) Conflict() []sat.Lit { return g.Explain(nil, g.clash) }

// Cycle returns a false clause if some value is a proper part of itself, or else nil.
func (g *Graph) Cycle() []sat.Lit {
	g.clock += 2
	entered, left := g.clock-1, g.clock
	var path [][2]*Node // each argument on the way, with the construction that it equals
	var visit func(*Node) bool
	visit = func(n *Node) bool {
		class := n.Root
		if class.Value == nil || class.visited == left {
			return false
		}
		if path = append(path, [2]*Node{n, class.Value}); class.visited == entered {
			return true
		}
		class.visited = entered
		for _, arg := range class.Value.Args {
			if visit(arg) {
				return true
			}
		}
		class.visited, path = left, path[:len(path)-1]
		return false
	}
	*g.Steps += int64(len(g.Nodes) / 32)
	for _, n := range g.Nodes {
		if n.Term.Op == fol.OpConstruct && visit(n) {
			return g.Explain([]sat.Lit{}, path...)
		}
	}
	return nil
}
