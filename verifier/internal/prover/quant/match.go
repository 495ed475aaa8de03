package quant

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/logic/fol"
	"github.com/drover-ml/drover/verifier/internal/logic/slab"
	"github.com/drover-ml/drover/verifier/internal/prover/arith"
	"github.com/drover-ml/drover/verifier/internal/prover/euf"
	"github.com/drover-ml/drover/verifier/internal/prover/sat"
)

// Terms is what the matcher needs to know of ground terms beyond the graph.
type Terms interface {
	// Find returns an active node that equals t, or nil.
	Find(t *fol.Term) *euf.Node
	// Solve returns the value of unknown at which pattern equals target, once the
	// other variables have the given values; or nil.
	Solve(pattern, unknown *fol.Term, vars, values []*fol.Term, target *fol.Term) *fol.Term
	// Agrees reports whether t has the value of target in the current model.
	Agrees(t *fol.Term, target *euf.Node) bool
	// Number returns the value in the current model of a node that arithmetic knows.
	Number(n *euf.Node) arith.Rat
}

// A Matcher follows a graph as it grows and shrinks.
type Matcher struct {
	Active []*Quantifier // those in force; its owner keeps this up to date
	Limit  int32         // the last generation to consider
	// Thorough lets a read pass any number of writes within one generation, and
	// keeps associativity from feeding on a neutral element.
	Thorough bool

	graph *euf.Graph
	table *fol.Table
	terms Terms
	steps *int64
	spent func() bool

	byHead    [][]*euf.Node // the active nodes
	recent    [][]*euf.Node // by head: those stamped since the last [Matcher.Collect]
	changed   []int32       // by head: the latest stamp of such a node
	indexed   []int         // the head of each node of the graph that byHead has seen
	round     int32
	collected int32       // the round of the last Collect
	above     []*euf.Node // room for stampAll

	queue
	search
	memory
}

type memory struct {
	quantifiers  slab.Slab[Quantifier]
	patterns     slab.Slab[pattern]
	patternLists slab.Slab[*pattern]
	matches      slab.Slab[Match]
	nodeLists    slab.Slab[*euf.Node]
	termLists    slab.Slab[*fol.Term]
}

// search is the state of matching one trigger.
type search struct {
	quantifier *Quantifier
	parts      []*pattern
	pivot      int // the part that must match a changed node; those before it must not
	bound      []*euf.Node
	values     []*fol.Term
	keys       []*euf.Node
	todo       []obligation
	deferred   []obligation // linear patterns, which go last
	byValue    bool         // integers match if the model gives them one value
	liberties  int          // how often the match so far relies on that
}

type obligation struct {
	*pattern
	node *euf.Node
}

// Reset empties the matcher. It counts its work in the graph's steps, and stops once spent says so.
// None of its quantifiers and matches may be used any more.
func (m *Matcher) Reset(graph *euf.Graph, table *fol.Table, terms Terms, spent func() bool) {
	*m = Matcher{
		graph: graph, table: table, terms: terms, steps: graph.Steps, spent: spent,
		Active: m.Active[:0], byHead: m.byHead[:0], changed: m.changed[:0], recent: m.recent[:0], indexed: m.indexed[:0], above: m.above,
		queue: m.emptiedQueue(),
		memory: memory{
			m.quantifiers.Emptied(), m.patterns.Emptied(), m.patternLists.Emptied(),
			m.matches.Emptied(), m.nodeLists.Emptied(), m.termLists.Emptied(),
		},
	}
}

// Enforce adds a quantifier to those in force.
func (m *Matcher) Enforce(q *Quantifier) { q.matchedAt, m.Active = 0, append(m.Active, q) }

// Backtracked must follow each Undo of the graph.
func (m *Matcher) Backtracked() {
	for len(m.indexed) > len(m.graph.Nodes) {
		if h := m.indexed[len(m.indexed)-1]; h >= 0 {
			m.byHead[h] = m.byHead[h][:len(m.byHead[h])-1]
		}
		m.indexed = m.indexed[:len(m.indexed)-1]
	}
	if len(m.graph.Touched) > 4*len(m.graph.Nodes) {
		m.round++
		m.stampAll()
	}
}

// patternDepth is how far below its top a pattern is sure to notice a change.
const patternDepth = 4

func (m *Matcher) stampAll() {
	for _, n := range m.graph.Nodes[len(m.indexed):] {
		h := head(n.Term)
		if n.Args == nil {
			h = -1
		}
		if missing := h + 1 - len(m.byHead); missing > 0 {
			m.byHead, m.changed = append(m.byHead, make([][]*euf.Node, missing)...), append(m.changed, make([]int32, missing)...)
			m.recent = append(m.recent, make([][]*euf.Node, missing)...)
		}
		n.Born = m.round
		if m.indexed = append(m.indexed, h); h >= 0 {
			m.byHead[h] = m.nodeLists.Append(m.byHead[h], n)
		}
	}
	layer := slices.DeleteFunc(m.graph.Touched, func(n *euf.Node) bool { return !n.Active })
	for _, n := range layer {
		m.stamp(n)
	}
	above := m.above[:0]
	for range patternDepth {
		start := len(above)
		for _, n := range layer {
			if n.Root.Spread == m.round || n.Term.Sort == fol.Bool {
				continue
			}
			n.Root.Spread = m.round
			*m.steps += int64(len(n.Root.Parents) / 16)
			for _, parent := range n.Root.Parents {
				if parent.Stamp != m.round && !parent.Duplicate {
					m.stamp(parent)
					above = append(above, parent)
				}
			}
		}
		layer = above[start:]
	}
	m.above = above
	m.graph.Touched = m.graph.Touched[:0]
}

func (m *Matcher) stamp(n *euf.Node) {
	if h := head(n.Term); n.Args != nil && h >= 0 {
		m.changed[h] = m.round
		if n.Stamp <= m.collected {
			m.recent[h] = m.nodeLists.Append(m.recent[h], n)
		}
	}
	n.Stamp = m.round
}

// Collect queues the matches that have appeared since the last time.
func (m *Matcher) Collect() {
	m.round++
	m.stampAll()
	clear(m.seen)
	*m.steps += int64(len(m.Active) / 8)
	for _, q := range m.Active {
		m.begin(q)
		for _, m.parts = range q.triggers {
			if slices.ContainsFunc(m.parts, func(p *pattern) bool { return m.candidates(p) == nil }) {
				continue
			}
			for m.pivot = range m.parts {
				if m.changed[head(m.parts[m.pivot].term)] > q.matchedAt && (m.pivot == 0 || q.matchedAt > 0) {
					m.part(0)
				}
			}
		}
		q.matchedAt = m.round
	}
	for h := range m.recent {
		m.recent[h] = m.recent[h][:0]
	}
	m.collected = m.round
}

func (m *Matcher) begin(q *Quantifier) {
	n := len(q.Term.Binder.Vars)
	m.quantifier, m.bound, m.values = q, slices.Grow(m.bound[:0], n)[:n], slices.Grow(m.values[:0], n)[:n]
	clear(m.bound)
	clear(m.values)
}

// CollectByValue queues the matches that need integers to be equal which only the
// model makes so, unless it satisfies them. It must follow [Matcher.Collect].
func (m *Matcher) CollectByValue() {
	m.byValue, m.pivot = true, 0
	for _, q := range m.Active {
		m.begin(q)
		for _, m.parts = range q.triggers {
			m.part(0)
		}
	}
	m.byValue = false
}

// nextIfEqual goes on if two nodes are equal, or may be taken to be. The first may be nil.
func (m *Matcher) nextIfEqual(a, b *euf.Node, step int) {
	switch {
	case a == nil:
	case a.Root == b.Root:
		m.next(step)
	case m.byValue && a.Root.Counted != nil && m.terms.Agrees(a.Root.Counted.Term, b):
		m.liberties++
		m.next(step)
		m.liberties--
	}
}

func (m *Matcher) candidates(p *pattern) []*euf.Node {
	if h := head(p.term); h < len(m.byHead) && len(m.byHead[h]) > 0 {
		return m.byHead[h]
	}
	return nil
}

// many is how many nodes or instances are too many to go through at each round.
const many = 96

// part matches the parts of the trigger from the given one on, the pivot first.
func (m *Matcher) part(step int) {
	if step == len(m.parts) {
		m.finish(0)
		return
	}
	i := step
	if step == 0 {
		i = m.pivot
	} else if step <= m.pivot {
		i = step - 1
	}
	p, since := m.parts[i], m.quantifier.matchedAt
	candidates := m.candidates(p)
	if i == m.pivot && since > 0 && !m.byValue && len(candidates) > many {
		candidates = m.recent[head(p.term)]
	}
	for _, arg := range p.args {
		if m.byValue && arg.term.Sort == fol.Int {
			continue
		}
		if arg.kind == variable && m.bound[arg.index] != nil && len(m.bound[arg.index].Root.Parents) < len(candidates) {
			candidates = m.bound[arg.index].Root.Parents
		}
	}
	*m.steps += int64(len(candidates) / 16)
	for _, n := range candidates {
		if fresh := n.Stamp > since; !n.Active || !m.byValue && (i == m.pivot && !fresh || i < m.pivot && fresh) {
			continue
		}
		m.descend(p, n, step)
	}
}

// descend matches the arguments of n, and then all that is left to do.
func (m *Matcher) descend(p *pattern, n *euf.Node, step int) {
	if n.Duplicate || n.Term.Func != p.term.Func || n.Term.Op != p.term.Op || n.Generation >= m.Limit+1 || m.spent() ||
		n.Term.Func == nil && n.Args[0].Term.Sort != p.term.Args[0].Sort {
		return
	}
	if m.Thorough && p.nested && slices.ContainsFunc(n.Args, func(arg *euf.Node) bool { return arg.Root == n.Root }) {
		return
	}
	if m.visits++; m.visits%4 == 0 {
		*m.steps++
	}
	todo := len(m.todo)
	for i := len(p.args) - 1; i >= 0; i-- {
		m.todo = append(m.todo, obligation{p.args[i], n.Args[i]})
	}
	m.keys = append(m.keys, n)
	m.next(step)
	m.todo, m.keys = m.todo[:todo], m.keys[:len(m.keys)-1]
}

func (m *Matcher) next(step int) {
	if len(m.todo) == 0 {
		m.part(step + 1)
		return
	}
	o := m.todo[len(m.todo)-1]
	m.todo = m.todo[:len(m.todo)-1]
	switch class := o.node.Root; {
	case o.kind == variable && m.bound[o.index] == nil:
		m.bound[o.index], m.values[o.index] = o.node, o.node.Term
		m.next(step)
		m.bound[o.index], m.values[o.index] = nil, nil
	case o.kind == variable:
		m.nextIfEqual(m.bound[o.index], o.node, step)
	case o.kind == ground:
		m.nextIfEqual(m.terms.Find(o.term), o.node, step)
	case o.kind == linear:
		m.deferred = append(m.deferred, o)
		m.next(step)
		m.deferred = m.deferred[:len(m.deferred)-1]
	default:
		for n := class.Next; ; n = n.Next {
			if m.descend(o.pattern, n, step); n == class {
				break
			}
		}
	}
	m.todo = append(m.todo, o)
}

// finish deals with the linear patterns from the given one on.
func (m *Matcher) finish(from int) {
	if from == len(m.deferred) {
		m.found()
		return
	}
	o, vars := m.deferred[from], m.quantifier.Term.Binder.Vars
	var known, values []*fol.Term
	unknown := -1
	for _, v := range o.term.Free {
		switch i := slices.Index(vars, v); {
		case m.values[i] != nil:
			known, values = append(known, v), append(values, m.values[i])
		case unknown >= 0:
			return
		default:
			unknown = i
		}
	}
	*m.steps += 2
	if unknown < 0 {
		if m.terms.Agrees(m.table.Substitute(o.term, known, values), o.node) {
			m.finish(from + 1)
		}
	} else if m.values[unknown] = m.terms.Solve(o.term, vars[unknown], known, values, o.node.Term); m.values[unknown] != nil {
		m.bound[unknown] = m.terms.Find(m.values[unknown])
		m.finish(from + 1)
		m.bound[unknown], m.values[unknown] = nil, nil
	}
}

func (m *Matcher) found() {
	q := m.quantifier
	if m.byValue {
		if m.liberties == 0 && len(m.deferred) == 0 {
			return
		}
		if holds, _ := m.judge(); holds == sat.True {
			return
		}
	}
	generation := q.Generation
	for _, key := range m.keys {
		generation = max(generation, key.Generation)
	}
	if m.Thorough && m.parts[0].descends && m.liberties == 0 {
		m.offer(generation)
		return
	}
	if generation += 1 + int32(q.Term.Binder.Weight); len(m.parts) > 1 && q.hasSingle {
		generation++ // such a trigger is a second resort
	}
	if !m.evaluates(generation) {
		m.offer(generation)
	}
}
