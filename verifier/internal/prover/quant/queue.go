package quant

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/logic/fol"
	"github.com/drover-ml/drover/verifier/internal/prover/euf"
)

// A Match is values for the variables of a quantifier.
type Match struct {
	Quantifier *Quantifier
	Values     []*fol.Term
	Keys       []*euf.Node // it matters while these are active
	Generation int32

	nodes   []*euf.Node // of Values, or nil where one has none
	id      uint64
	dropped bool
}

type queue struct {
	pending [][]*Match        // by generation
	queued  map[uint64]*Match // the same, by their values
	seen    map[uint64]bool   // this round: the classes of the instances in force
	visits  int
	offered int

	evaluated map[uint64]bool // the instances at numerals that came early
}

// emptiedQueue keeps the maps, unless clearing them would cost every later search.
func (q *queue) emptiedQueue() queue {
	if q.queued == nil || q.offered > 2000 {
		return queue{queued: map[uint64]*Match{}, seen: map[uint64]bool{}}
	}
	clear(q.queued)
	clear(q.seen)
	return queue{queued: q.queued, seen: q.seen}
}

func mix(h uint64, id int32) uint64 {
	h = (h ^ uint64(id)) * 0x9e3779b97f4a7c15
	return h ^ h>>32
}

// classes hashes an instance up to equality. A collision only loses an instance.
func classes(q *Quantifier, values []*fol.Term, nodes []*euf.Node) uint64 {
	h := mix(1, q.Term.ID)
	for i, n := range nodes {
		if n != nil {
			h = mix(h, n.Root.Term.ID)
		} else {
			h = mix(h, values[i].ID)
		}
	}
	return h
}

// offer queues the current values.
func (m *Matcher) offer(generation int32) {
	q := m.quantifier
	if *m.steps++; generation > m.Limit {
		return
	}
	id := mix(0, q.Term.ID)
	for _, value := range m.values {
		id = mix(id, value.ID)
	}
	// The usual case: a term has changed, and matches as it did before.
	if q.isLive(id) {
		return
	}
	if earlier := m.queued[id]; earlier != nil {
		if earlier.Generation <= generation && allActive(earlier.Keys) {
			return
		}
		earlier.dropped = true
	}
	match := m.matches.New()
	*match = Match{
		Quantifier: q, Values: m.termLists.Copy(m.values...), nodes: m.nodeLists.Copy(m.bound...), Keys: m.nodeLists.Copy(m.keys...),
		Generation: generation, id: id,
	}
	m.Requeue(match)
}

// Enter adds an instance to those in force.
func (q *Quantifier) Enter(match *Match) {
	if len(q.live) >= recentInstances {
		if q.older == nil {
			q.older = map[uint64]int{}
		}
		q.older[q.live[len(q.live)-recentInstances].id]++
	}
	q.live = append(q.live, match)
}

// Leave takes back the latest instance that has entered.
func (q *Quantifier) Leave() {
	q.live = q.live[:len(q.live)-1]
	if len(q.live) >= recentInstances {
		q.older[q.live[len(q.live)-recentInstances].id]--
	}
}

// recentInstances is how many are looked through one by one. Most quantifiers never have more.
const recentInstances = 24

func (q *Quantifier) isLive(id uint64) bool {
	return q.older[id] > 0 || slices.ContainsFunc(q.live[max(0, len(q.live)-recentInstances):], func(live *Match) bool { return live.id == id })
}

// Requeue queues a match that was found redundant, once that may no longer be so.
func (m *Matcher) Requeue(match *Match) {
	if m.pending == nil {
		m.pending = make([][]*Match, m.Limit+1)
	}
	m.offered++
	m.queued[match.id], m.pending[match.Generation] = match, append(m.pending[match.Generation], match)
}

func allActive(nodes []*euf.Node) bool {
	return !slices.ContainsFunc(nodes, func(n *euf.Node) bool { return !n.Active })
}

// isNew reports whether a match is of a term that has just appeared, and so is unlikely to repeat an instance in force.
func (m *Matcher) isNew(match *Match) bool {
	return slices.ContainsFunc(match.Keys, func(key *euf.Node) bool { return key.Born == m.round })
}

// Take removes the matches of the lowest generation that has any, unless that is
// above the given one. It parts the new ones from those that repeat an instance in force.
func (m *Matcher) Take(upTo int32, inForce func(*Quantifier) bool) (fresh, redundant []*Match) {
	for generation := 0; generation < len(m.pending) && generation <= int(upTo) && fresh == nil; generation++ {
		for _, match := range m.pending[generation] {
			if m.queued[match.id] == match {
				delete(m.queued, match.id)
			}
			q := match.Quantifier
			if match.dropped || !inForce(q) || !allActive(match.Keys) { // it is found again when they are back
				continue
			}
			if q.hashedAt != m.round && (len(q.live) <= many || !m.isNew(match)) {
				q.hashedAt = m.round
				*m.steps += int64(len(q.live) / 16)
				for _, live := range q.live {
					m.seen[classes(q, live.Values, live.nodes)] = true
				}
			}
			if h := classes(q, match.Values, match.nodes); m.seen[h] {
				redundant = append(redundant, match)
			} else {
				m.seen[h], fresh = true, append(fresh, match)
			}
		}
		m.pending[generation] = m.pending[generation][:0]
	}
	return fresh, redundant
}
