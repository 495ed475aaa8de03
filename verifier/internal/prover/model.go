package prover

import (
	"math/big"

	"github.com/drover-ml/drover/verifier/internal/logic/fol"
	"github.com/drover-ml/drover/verifier/internal/prover/euf"
	"github.com/drover-ml/drover/verifier/internal/prover/sat"
)

// A Model is a candidate counterexample. It satisfies the ground facts that the
// search had reached, and may well break a quantified one.
type Model struct {
	solver *solver
	values map[*euf.Node]*Value
	count  map[*fol.Sort]int64
}

// A Value is an element of a sort.
type Value struct {
	Sort        *fol.Sort
	Bool        bool
	Int         *big.Int  // an integer, or the number of an element of an uninterpreted sort
	Constructor *fol.Func // of a datatype value; nil if the search left it open
	Fields      []*Value

	class *euf.Node
}

// An Entry is a known point of a function.
type Entry struct {
	Func   *fol.Func // nil if the value is a map, and this is one of its own points
	Args   []*Value  // those after the first
	Result *Value
}

// Value returns the value of a closed term of the problem, or nil if it played
// no part in the search.
func (m *Model) Value(t *fol.Term) *Value {
	if n := m.solver.Find(t); n != nil {
		return m.valueOf(n.Root)
	}
	if l := m.solver.entry(t).lit; l != 0 && m.solver.sat.Value(l) != sat.Unknown {
		return &Value{Sort: fol.Bool, Bool: m.solver.sat.Value(l) == sat.True}
	}
	return nil
}

func (m *Model) valueOf(class *euf.Node) *Value {
	if v := m.values[class]; v != nil {
		return v
	}
	if m.values == nil {
		m.values, m.count = map[*euf.Node]*Value{}, map[*fol.Sort]int64{}
	}
	v := &Value{Sort: class.Term.Sort, Bool: class.Value == m.solver.graph.True, class: class}
	switch m.values[class] = v; {
	case class.Counted != nil:
		v.Int = m.solver.value(class.Counted).Floor().BigInt()
	case v.Sort.Kind == fol.DatatypeSort && class.Value != nil:
		var fields []*Value // a value that is part of itself stays open there
		for _, arg := range class.Value.Args {
			field := *m.valueOf(arg.Root)
			fields = append(fields, &field)
		}
		v.Constructor, v.Fields = class.Value.Term.Func, fields
	default:
		v.Int = big.NewInt(m.count[v.Sort])
		m.count[v.Sort]++
	}
	return v
}

// Entries returns what the model knows of the functions whose first argument is v.
func (m *Model) Entries(v *Value) (entries []Entry) {
	if v.class == nil {
		return nil
	}
	for _, p := range v.class.Parents {
		if op := p.Term.Op; (op == fol.OpApply || op == fol.OpSelect) && p.Args[0].Root == v.class && !p.Duplicate {
			entry := Entry{Func: p.Term.Func, Result: m.valueOf(p.Root)}
			for _, arg := range p.Args[1:] {
				entry.Args = append(entry.Args, m.valueOf(arg.Root))
			}
			entries = append(entries, entry)
		}
	}
	return entries
}
