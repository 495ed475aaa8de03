package quant

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/logic/fol"
	"github.com/drover-ml/drover/verifier/internal/prover/euf"
	"github.com/drover-ml/drover/verifier/internal/prover/sat"
)

// An Exploration says where to look for instances that no trigger calls for.
type Exploration struct {
	Goal     []*fol.Term        // its closed terms
	Routine  map[*fol.Term]bool // the quantifiers whose triggers can be trusted to be enough
	Builders []*fol.Func        // with the constructors, they make witnesses
}

// The bounds and costs of an exploration.
const (
	beamWidth    = 14 // the partial instances that are kept after each variable
	domainSize   = 28 // the terms of one sort that are tried
	builtFrom    = 4  // the terms of one sort that witnesses are built from
	maxBuilt     = 24 // the witnesses that one function builds
	farAway      = 6  // the distance of what has no tie to the goal
	hintDistance = 2
	missingCost  = 3 // of each term that an instance would add
	brokenBonus  = 6 // of an instance that the model makes false
)

// A choice is a value for a variable. Its cost is its distance from the goal.
type choice struct {
	term *fol.Term
	node *euf.Node
	cost int
}

// A draft has values for the first variables of a quantifier.
type draft struct {
	values     []*fol.Term
	nodes      []*euf.Node
	cost, rank int
}

// Explore queues, for each quantifier, up to count instances that the model does
// not satisfy. It prefers values near the goal, and instances that add few terms.
// They get the generation upTo, so that what follows from them waits its turn.
func (m *Matcher) Explore(x *Exploration, upTo int32, count int) {
	domains := m.domains(x.Goal, upTo)
	for _, q := range m.Active {
		if x.Routine[q.Term] || q.Generation >= upTo || m.spent() {
			continue
		}
		m.quantifier = q
		drafts := m.drafts(domains, x.Builders)
		for _, d := range drafts[:min(len(drafts), count)] {
			m.values, m.bound = d.values, d.nodes
			for _, n := range d.nodes {
				if n != nil {
					m.keys = append(m.keys, n)
				}
			}
			m.offer(upTo)
			m.keys = m.keys[:0]
		}
	}
}

// drafts returns new instances of the current quantifier, the best first.
func (m *Matcher) drafts(domains map[*fol.Sort][]choice, builders []*fol.Func) []draft {
	q, vars := m.quantifier, m.quantifier.Term.Binder.Vars
	known := map[uint64]bool{}
	*m.steps += int64(len(q.live) / 8)
	for _, live := range q.live {
		known[classes(q, live.Values, live.nodes)] = true
	}
	beam := []draft{{values: make([]*fol.Term, len(vars)), nodes: make([]*euf.Node, len(vars))}}
	for i, v := range vars {
		var next []draft
		choices := m.choicesFor(v, domains, builders)
		for _, d := range beam[:min(len(beam), beamWidth)] {
			m.values, m.bound = d.values, d.nodes
			for _, c := range choices {
				d.values[i], d.nodes[i] = c.term, c.node
				if m.spent() || i == len(vars)-1 && known[classes(q, d.values, d.nodes)] {
					continue
				}
				holds, missing := m.judge()
				if holds == sat.True {
					continue
				}
				rank := d.cost + c.cost + missingCost*missing
				if holds == sat.False {
					rank -= brokenBonus
				}
				next = append(next, draft{slices.Clone(d.values), slices.Clone(d.nodes), d.cost + c.cost, rank})
			}
		}
		slices.SortStableFunc(next, func(a, b draft) int { return a.rank - b.rank })
		beam = next
	}
	return beam
}

// choicesFor adds to the terms of a variable's sort its bounds and, for an existential, new values.
func (m *Matcher) choicesFor(v *fol.Term, domains map[*fol.Sort][]choice, builders []*fol.Func) []choice {
	choices := slices.Clone(domains[v.Sort])
	add := func(t *fol.Term, cost int) {
		n := m.terms.Find(t)
		if !slices.ContainsFunc(choices, func(c choice) bool { return c.term == t || n != nil && c.node != nil && c.node.Root == n.Root }) {
			choices = append(choices, choice{t, n, cost})
		}
	}
	q := m.quantifier.Term
	m.hints(q.Args[0], v, map[*fol.Term]bool{}, func(t *fol.Term) { add(t, hintDistance) })
	if v.Sort == fol.Bool {
		add(m.table.True(), 0)
		add(m.table.False(), 0)
	}
	for _, f := range slices.Concat(v.Sort.Constructors, builders) {
		if f.Result == v.Sort && (q.Op == fol.OpExists || len(f.Params) == 0) {
			m.build(f, domains, add)
		}
	}
	return choices
}

// build applies f to the terms that are nearest to the goal.
func (m *Matcher) build(f *fol.Func, domains map[*fol.Sort][]choice, add func(*fol.Term, int)) {
	built := 0
	var extend func(args []*fol.Term, cost int)
	extend = func(args []*fol.Term, cost int) {
		if len(args) == len(f.Params) {
			built++
			*m.steps++
			add(m.table.Apply(f, args...), cost)
			return
		}
		domain := domains[f.Params[len(args)]]
		for _, c := range domain[:min(len(domain), builtFrom)] {
			if built < maxBuilt && !m.spent() {
				*m.steps++
				extend(append(args, c.term), cost+c.cost)
			}
		}
	}
	extend(nil, 1)
}

// domains returns, by sort, the oldest term of each class, the nearest to the goal first.
func (m *Matcher) domains(goal []*fol.Term, upTo int32) map[*fol.Sort][]choice {
	distance := m.distances(goal)
	var all []choice
	for _, root := range m.graph.Nodes {
		if root.Root != root || root.Term.Sort == fol.Bool {
			continue
		}
		oldest := root
		for n := root.Next; n != root; n = n.Next {
			if n.Generation < oldest.Generation || n.Generation == oldest.Generation && n.Term.ID < oldest.Term.ID {
				oldest = n
			}
		}
		if oldest.Generation < upTo {
			all = append(all, choice{oldest.Term, oldest, distance(root) + int(oldest.Generation)})
		}
	}
	slices.SortStableFunc(all, func(a, b choice) int { return a.cost - b.cost })
	domains := map[*fol.Sort][]choice{}
	for _, c := range all {
		if sort := c.term.Sort; len(domains[sort]) < domainSize {
			domains[sort] = append(domains[sort], c)
		}
	}
	return domains
}

// distances measures how many applications lie between a class and the goal or a witness.
func (m *Matcher) distances(goal []*fol.Term) func(*euf.Node) int {
	closeness := map[*euf.Node]int{}
	distance := func(n *euf.Node) int { return farAway - closeness[n.Root] }
	reach := func(n *euf.Node, d int) {
		if d < distance(n) && n.Term.Sort != fol.Bool {
			closeness[n.Root] = farAway - d
		}
	}
	for _, t := range goal {
		if n := m.terms.Find(t); n != nil {
			reach(n, 0)
		}
	}
	for range 3 {
		*m.steps += int64(len(m.graph.Nodes) / 4)
		for _, n := range m.graph.Nodes {
			if n.Term.Op == fol.OpWitness {
				reach(n, 0)
			}
			nearest := distance(n)
			for _, arg := range n.Args {
				if arg.Term.Op != fol.OpNumber {
					nearest = min(nearest, distance(arg)+2)
				}
			}
			reach(n, nearest)
			for _, arg := range n.Args {
				reach(arg, nearest+1)
			}
		}
	}
	return distance
}
