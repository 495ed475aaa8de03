package quant

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/logic/fol"
	"github.com/drover-ml/drover/verifier/internal/prover/euf"
)

// maxGuesses bounds the instances of one quantifier that are tried without a trigger.
const maxGuesses = 200

// Guess queues instances that no trigger calls for, from the terms of the
// problem itself. It does so for quantifiers without triggers, and for denied
// existentials, whose witnesses need not occur in any pattern.
func (m *Matcher) Guess() {
	for _, q := range m.Active {
		if q.triggers != nil && q.Term.Op != fol.OpExists {
			continue
		}
		vars, each := q.Term.Binder.Vars, 1
		for power(each+1, len(vars)) <= maxGuesses && each < 40 {
			each++
		}
		choices := make([][]*fol.Term, len(vars))
		for i := range vars {
			choices[i] = m.choices(q.Term, i, each)
		}
		m.quantifier, m.bound, m.values = q, make([]*euf.Node, len(vars)), make([]*fol.Term, len(vars))
		m.combine(choices, 0)
	}
}

func power(base, exponent int) int {
	result := 1
	for ; exponent > 0 && result <= maxGuesses; exponent-- {
		result *= base
	}
	return result
}

func (m *Matcher) combine(choices [][]*fol.Term, i int) {
	if i == len(choices) {
		m.offer(m.quantifier.Generation + 2)
		return
	}
	for _, value := range choices[i] {
		m.values[i], m.bound[i] = value, m.terms.Find(value)
		m.combine(choices, i+1)
	}
}

// choices returns likely values for a variable: what the body compares it with,
// and then one term from each early class.
func (m *Matcher) choices(q *fol.Term, index, limit int) (terms []*fol.Term) {
	v := q.Binder.Vars[index]
	if v.Sort == fol.Bool {
		return []*fol.Term{m.table.True(), m.table.False()}
	}
	var taken []*euf.Node
	add := func(t *fol.Term) {
		n := m.terms.Find(t)
		if len(terms) >= limit || slices.Contains(terms, t) || n != nil && slices.Contains(taken, n.Root) {
			return
		}
		if terms = append(terms, t); n != nil {
			taken = append(taken, n.Root)
		}
	}
	m.hints(q.Args[0], v, map[*fol.Term]bool{}, add)
	*m.steps += int64(len(m.graph.Nodes) / 8)
	for _, n := range m.graph.Nodes {
		if n.Term.Sort == v.Sort && n.Generation <= 1 && len(terms) < limit {
			add(n.Term)
		}
	}
	if isFactor(v, q.Args[0], 4) {
		m.combinations(add)
	}
	if v.Sort == fol.Int {
		add(m.table.Number(0))
		add(m.table.Number(1))
	}
	for _, c := range v.Sort.Constructors {
		if len(c.Params) == 0 {
			add(m.table.Apply(c))
		}
	}
	if terms == nil {
		add(m.table.Witness(q, index)) // as good a constant as any
	}
	return terms
}

func isFactor(v, t *fol.Term, depth int) bool {
	return t.Op == fol.OpMul && slices.Contains(t.Args, v) ||
		depth > 0 && slices.ContainsFunc(t.Args, func(arg *fol.Term) bool { return !arg.Closed() && isFactor(v, arg, depth-1) })
}

// combinations offers what the witnesses of two existentials make together,
// as the quotient of a sum is the sum of the quotients.
func (m *Matcher) combinations(add func(*fol.Term)) {
	var witnesses []*fol.Term
	for _, n := range m.graph.Nodes {
		if t := n.Term; t.Op == fol.OpWitness && t.Sort == fol.Int && t.Args[0].Op == fol.OpExists && len(witnesses) < 3 {
			witnesses = append(witnesses, t)
		}
	}
	for i, a := range witnesses {
		add(m.table.Neg(a))
		add(m.table.Add(a, m.table.Number(1)))
		for _, b := range witnesses[:i] {
			add(m.table.Add(a, b))
			add(m.table.Sub(a, b))
			add(m.table.Sub(b, a))
			add(m.table.Mul(a, b))
		}
	}
}

func (m *Matcher) hints(t, v *fol.Term, seen map[*fol.Term]bool, add func(*fol.Term)) {
	if seen[t] || !slices.Contains(t.Free, v) {
		return
	}
	seen[t] = true
	for side := 0; side < 2 && (t.Op == fol.OpEq || t.Op == fol.OpLe || t.Op == fol.OpLt); side++ {
		own, other := t.Args[side], t.Args[1-side]
		if !other.Closed() || len(own.Free) != 1 {
			continue
		}
		if t.Op == fol.OpLt {
			other = m.table.Add(other, m.table.Number(int64(2*side-1)))
		}
		if own == v && t.Op != fol.OpLt {
			add(other)
		} else if own.Sort == fol.Int && v.Sort == fol.Int {
			if solution := m.terms.Solve(own, v, nil, nil, other); solution != nil {
				add(solution)
			}
		}
	}
	for _, arg := range t.Args {
		m.hints(arg, v, seen, add)
	}
}
