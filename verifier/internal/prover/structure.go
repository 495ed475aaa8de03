package prover

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/kernel"
	"github.com/drover-ml/drover/verifier/internal/logic/fol"
	"github.com/drover-ml/drover/verifier/internal/prover/euf"
)

// splitDatatypes asks which constructor built the values where that matters:
// records, enumerations, and those whose fields are read. With eagerly, it also
// does so for those that are said to differ from a constructor.
func (s *solver) splitDatatypes(eagerly bool) (added bool) {
	s.steps += int64(len(s.graph.Nodes) / 32)
	for _, n := range s.graph.Nodes {
		sort := n.Term.Sort
		if n.Root != n || n.Value != nil || sort.Kind != fol.DatatypeSort {
			continue
		}
		telling := func(p *euf.Node) bool {
			return p.Term.Op == fol.OpField || eagerly && p.Term.Op == fol.OpEq && (p.Args[0].Root.Value != nil || p.Args[1].Root.Value != nil)
		}
		if len(sort.Constructors) > 1 && !isFinite(sort, 0) && !slices.ContainsFunc(n.Parents, telling) {
			continue
		}
		oldest := n
		for member := n.Next; member != n; member = member.Next {
			if member.Generation < oldest.Generation {
				oldest = member
			}
		}
		generation := oldest.Generation
		if len(sort.Constructors) > 1 {
			generation++
		}
		if generation <= max(s.tier, eagerGenerations)+1 {
			added = s.addAxiom(generation, []*euf.Node{oldest}, kernel.Exhaustive, oldest.Term) || added
		}
	}
	return added
}

// branching is how many generations later the fields of a constructor come, so
// that unfolding a recursive type is paid for by how fast it grows.
func branching(c *fol.Func) (generations int32) {
	for _, param := range c.Params {
		if param.Kind == fol.DatatypeSort && len(c.Result.Constructors) > 1 {
			generations++
		}
	}
	return min(generations, 2)
}

func isFinite(sort *fol.Sort, depth int) bool {
	return sort == fol.Bool || sort.Kind == fol.DatatypeSort && depth < 3 && !slices.ContainsFunc(sort.Constructors, func(c *fol.Func) bool {
		return slices.ContainsFunc(c.Params, func(p *fol.Sort) bool { return !isFinite(p, depth+1) })
	})
}

// readOverWrite relates what is read from an updated map and from the original.
func (s *solver) readOverWrite() (added bool) {
	for _, store := range s.graph.Nodes {
		if store.Term.Op != fol.OpStore || store.Duplicate {
			continue
		}
		for _, class := range []*euf.Node{store.Root, store.Args[0].Root} {
			s.steps += int64(len(class.Parents) / 4)
			for _, read := range class.Parents {
				if read.Term.Op != fol.OpSelect || read.Duplicate || read.Args[0].Root != class || read.Args[1].Root == store.Args[1].Root {
					continue
				}
				after, before := s.graph.Lookup(read.Term, []*euf.Node{store, read.Args[1]}), s.graph.Lookup(read.Term, []*euf.Node{store.Args[0], read.Args[1]})
				if after == nil || before == nil || after.Root != before.Root {
					added = s.addAxiom(max(store.Generation, read.Generation), []*euf.Node{store, read}, kernel.ReadOther, store.Term, read.Args[1].Term) || added
				}
			}
		}
	}
	return added
}

// extend gives two maps that differ a key at which they do.
func (s *solver) extend() (added bool) {
	for _, n := range s.graph.Nodes {
		if t := n.Term; t.Op == fol.OpEq && t.Args[0].Sort.Kind == fol.ArraySort && n.Root.Value == s.graph.False && !n.Duplicate {
			e := s.entry(t)
			if e.axiom == nil {
				e.axiom = s.axiom(kernel.Extensionality, t.Args[0], t.Args[1], s.table.NewVar("key", t.Args[0].Sort.Index))
			}
			added = s.addLemma(e.axiom, n.Generation, []*euf.Node{n}) || added
		}
	}
	return added
}
