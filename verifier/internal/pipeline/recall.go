package pipeline

import (
	"context"
	"crypto/sha256"
	"fmt"
	"slices"

	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
	"github.com/drover-ml/drover/verifier/internal/vcgen"
)

// A recall lets a run skip the functions that its cache knows to be proved.
//
// A function's goals follow from its own code, from the outline of the files,
// and from the summaries of the functions before it. Its key is a hash of these
// and of the run's settings. So an edit inside one function, if it leaves the
// type and the summary as they were, costs only that function's goals.
type recall struct {
	*outline // its hash also takes in the summaries, as they become known
	cache    *Cache
	known    map[functionKey]*provedFunction // the next cache
	key      functionKey                     // of the item last asked about

	recalled map[*vcgen.Goal]*provedGoal
	pending  []pendingFunction
}

type functionKey [sha256.Size]byte

type provedFunction struct {
	goals []provedGoal
}

type provedGoal struct {
	definition  string
	kind        vcgen.Kind
	anchors     []anchor // the clause, the site, and then the path
	fingerprint logic.Fingerprint
	outcome
}

// A pendingFunction is remembered once its goals are proved.
type pendingFunction struct {
	key    functionKey
	code   source.Span
	goals  []*vcgen.Goal
	probes []*vcgen.Probe
}

func (r *run) newRecall(units []*unit) *recall {
	m := &recall{outline: newOutline(), cache: r.Cache, known: map[functionKey]*provedFunction{}, recalled: map[*vcgen.Goal]*provedGoal{}}
	_, _ = fmt.Fprintf(m, "%q %t %t", r.settings, r.Overflow, r.Specified)
	for _, u := range units {
		if _, _ = fmt.Fprintf(m, "%q %t %q", u.Path, u.failed, u.stored); !u.failed {
			m.add(u.program)
		}
	}
	return m
}

// Recall implements [translate.Cache].
func (m *recall) Recall(item *types.Define, summary []byte) ([]*vcgen.Goal, bool) {
	code, ok := m.holes[item]
	if !ok {
		return nil, false
	}
	_, _ = fmt.Fprintf(m, "%q", summary)
	m.key = sha256.Sum256(append(m.Sum(nil), code.Text()...))
	known := m.cache.function(m.key)
	if known == nil {
		return nil, false
	}
	m.known[m.key] = known
	goals := make([]*vcgen.Goal, len(known.goals))
	for i := range goals {
		proved := &known.goals[i]
		goals[i] = &vcgen.Goal{Item: item, Definition: proved.definition, Kind: proved.kind, Span: m.span(proved.anchors[0]), Site: m.span(proved.anchors[1])}
		m.recalled[goals[i]] = proved
	}
	return goals, true
}

// Note implements [translate.Cache].
func (m *recall) Note(item *types.Define, goals []*vcgen.Goal, probes []*vcgen.Probe) {
	if code, ok := m.holes[item]; ok {
		m.pending = append(m.pending, pendingFunction{m.key, code, goals, probes})
	}
}

// Refused implements [translate.Cache]. What follows may depend on anything in the item's code.
func (m *recall) Refused(item *types.Define) {
	_, _ = fmt.Fprintf(m, "refused %q", m.holes[item].Text())
}

// proved returns what is known of a goal that was recalled, or nil.
func (m *recall) proved(goal *vcgen.Goal) *provedGoal {
	if m == nil {
		return nil
	}
	return m.recalled[goal]
}

// keep stores the functions that this run has proved or recalled, unless they are vacuous.
func (m *recall) keep(ctx context.Context, r *run, units []*unit, vacuous []*vcgen.Probe) {
	works := map[*vcgen.Goal]*work{}
	for _, u := range units {
		for _, w := range u.work {
			if w.recalled == nil {
				works[w.Goal] = w
			}
		}
	}
	for _, f := range m.pending {
		known, ok := &provedFunction{}, !slices.ContainsFunc(f.probes, func(p *vcgen.Probe) bool { return slices.Contains(vacuous, p) })
		for _, goal := range f.goals {
			source.Stop(ctx)
			w := works[goal]
			if ok = ok && w != nil && w.result.Proved; !ok {
				break
			}
			proved := provedGoal{definition: w.Definition, kind: w.Kind, fingerprint: w.fingerprint, outcome: w.outcome}
			for _, span := range append([]source.Span{w.Span, w.Site}, r.path(w)...) {
				a, stays := m.anchor(span, f.code)
				proved.anchors, ok = append(proved.anchors, a), ok && stays
			}
			known.goals = append(known.goals, proved)
		}
		if ok {
			m.known[f.key] = known
		}
	}
	m.cache.keepFunctions(m.known, len(m.recalled))
}
