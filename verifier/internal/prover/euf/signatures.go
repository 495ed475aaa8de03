package euf

import "github.com/drover-ml/drover/verifier/internal/logic/fol"

// signatures is a hash table from an operator and the classes of its arguments
// to a node. An entry that a merge outdates stays, and no longer matches; so
// entries only ever leave in the reverse order of their coming.
type signatures struct {
	buckets []int32 // one more than the index of the latest entry; a power of two long
	entries []signature
}

type signature struct {
	node *Node
	hash uint32
	next int32
}

func hashOf(t *fol.Term, args []*Node) uint32 {
	h := uint32(t.Op)
	if t.Func != nil {
		h += uint32(t.Func.ID) << 8
	}
	if t.Op == fol.OpEq { // symmetric
		a, b := uint32(args[0].Root.Term.ID), uint32(args[1].Root.Term.ID)
		h += (a + b + a*b<<8) * 0x9e3779b1
		return h ^ h>>15
	}
	for _, arg := range args {
		h = (h*31 + uint32(arg.Root.Term.ID)) * 0x9e3779b1
		h ^= h >> 15
	}
	return h
}

func sameClasses(a, b []*Node) bool {
	for i := range a {
		if a[i].Root != b[i].Root {
			return false
		}
	}
	return true
}

func crossed(a, b []*Node) bool { return a[0].Root == b[1].Root && a[1].Root == b[0].Root }

// Lookup returns an active node that applies the operator of t to terms equal to args, or nil.
func (g *Graph) Lookup(t *fol.Term, args []*Node) *Node {
	return g.table.find(hashOf(t, args), t, args, nil)
}

func (s *signatures) find(hash uint32, t *fol.Term, args []*Node, except *Node) *Node {
	if s.buckets == nil {
		return nil
	}
	for i := s.buckets[hash&uint32(len(s.buckets)-1)]; i != 0; i = s.entries[i-1].next {
		n := s.entries[i-1].node
		if s.entries[i-1].hash == hash && n != except && !n.Duplicate && n.Term.Op == t.Op && n.Term.Func == t.Func && len(n.Args) == len(args) &&
			(sameClasses(n.Args, args) || t.Op == fol.OpEq && crossed(n.Args, args)) {
			return n
		}
	}
	return nil
}

func (s *signatures) push(n *Node, hash uint32) {
	if len(s.entries) >= len(s.buckets) {
		s.buckets = make([]int32, max(64, 4*len(s.buckets)))
		for i := range s.entries {
			s.link(i)
		}
	}
	s.entries = append(s.entries, signature{node: n, hash: hash})
	s.link(len(s.entries) - 1)
}

func (s *signatures) link(i int) {
	bucket := &s.buckets[s.entries[i].hash&uint32(len(s.buckets)-1)]
	s.entries[i].next, *bucket = *bucket, int32(i+1)
}

func (s *signatures) pop() {
	last := s.entries[len(s.entries)-1]
	s.buckets[last.hash&uint32(len(s.buckets)-1)], s.entries = last.next, s.entries[:len(s.entries)-1]
}

// file enters n under its current signature, or merges it with the node that has it.
func (g *Graph) file(n *Node) {
	hash := hashOf(n.Term, n.Args)
	twin := g.table.find(hash, n.Term, n.Args, n)
	if twin == nil {
		g.table.push(n, hash)
		g.trail = append(g.trail, change{kind: inserted})
		return
	}
	if sameClasses(n.Args, twin.Args) {
		g.follows(n, twin)
	} else {
		g.follows(n, twin, [2]*Node{n.Args[0], twin.Args[1]}, [2]*Node{n.Args[1], twin.Args[0]})
	}
	if n.Generation < twin.Generation { // keep the one that makes instances cheaper
		g.table.push(n, hash)
		n, g.trail = twin, append(g.trail, change{kind: inserted})
	}
	n.Duplicate, g.trail = true, append(g.trail, change{kind: duplicated, node: n})
}
