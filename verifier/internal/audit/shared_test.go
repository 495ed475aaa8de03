package audit

import (
	"maps"
	"slices"
	"testing"

	"github.com/drover-ml/drover/internal/programs"
	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/interp"
	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/theory"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// This file describes real shared records to the prover. Each is a constant with an address
// of its own, on the right side of each clock, and each heap maps it to what it then held.

func TestAuditOfSharedData(t *testing.T) {
	var total tally
	for start := 0; start < *count/4 && !t.Failed(); start += 50 {
		var batch []programs.Program
		var texts []string
		for i := start; i < min(start+50, *count/4); i++ {
			p := programs.Shared.Program(*seed, i)
			batch, texts = append(batch, p), append(texts, p.Source())
		}
		total.add(auditPrograms(t, batch, texts, 1, func(i int, fault string) { t.Errorf("%s\n%s", fault, texts[i]) }))
	}
	t.Logf("%d programs, %v", *count/4, &total)
	if total.complete < total.runs/3 || total.questions == 0 {
		t.Error("too few runs were audited")
	}
}

// maxRecords bounds those of one moment, and those of one question.
const maxRecords = 16

// A moment is the real heap before a statement, with the terms that stand for it.
type moment struct {
	heaps    map[*types.Field]*logic.Term
	made     int
	contents map[*interp.Data][]interp.Value
}

func heapsOf(scope []*core.Var, state theory.State) map[*types.Field]*logic.Term {
	heaps := map[*types.Field]*logic.Term{}
	for _, v := range scope {
		for _, f := range types.SharedFields(v.Type) {
			heaps[f] = state.Value(f.Heap)
		}
	}
	return heaps
}

// moment returns the equation of the present heap, unless the call has it already.
func (a *auditor) moment(c *call, b *belief, context symbolic) []equation {
	if len(context.heaps) == 0 || context.clock == nil {
		return nil
	}
	now, budget := &moment{context.heaps, *a.made, map[*interp.Data][]interp.Value{}}, 10*maxDescribed
	var visit func(interp.Value)
	visit = func(v interp.Value) {
		d, ok := v.(*interp.Data)
		if budget--; !ok || budget < 0 || now.contents[d] != nil || len(now.contents) == maxRecords {
			return
		}
		if d.IsShared() {
			now.contents[d] = slices.Clone(d.Fields)
		}
		for _, field := range d.Fields {
			visit(field)
		}
	}
	for _, v := range b.scope {
		visit(c.value(v))
	}
	if slices.ContainsFunc(c.equations, func(e equation) bool {
		was, ok := e.value.(*moment)
		return ok && e.term == context.clock && was.made == now.made && maps.Equal(was.heaps, now.heaps) && maps.EqualFunc(was.contents, now.contents, slices.Equal)
	}) {
		return nil
	}
	return []equation{{context.clock, now}}
}

// A description is what one question says of a run.
type description struct {
	*auditor
	records []record
}

// A record is the constant for a real one, at one of the sorts that it is seen at.
type record struct {
	*interp.Data
	term *logic.Term
}

func (a *auditor) facts(equations []equation) (facts []*logic.Term) {
	d := &description{auditor: a}
	var moments []equation
	for _, e := range equations {
		if _, ok := e.value.(*moment); ok {
			moments = append(moments, e)
		} else {
			facts = append(facts, d.describe(e.term, e.value))
		}
	}
	for i := 0; i < len(d.records); i++ { // describing one may bring in others
		facts = append(facts, d.identity(i), d.history(d.records[i], moments))
	}
	return facts
}

func (a *description) describeRecord(t *logic.Term, d *interp.Data) *logic.Term {
	if !t.Sort.IsDatatype() {
		return logic.True
	}
	for _, r := range a.records {
		if r.Data == d && r.term.Sort.Equal(t.Sort) {
			return logic.Eq(t, r.term)
		}
	}
	if len(a.records) < maxRecords {
		a.records = append(a.records, record{d, t})
	}
	return logic.True
}

// identity says what never changes of the ith record: its address and its immutable fields.
func (a *description) identity(i int) *logic.Term {
	r := a.records[i]
	var facts []*logic.Term
	for _, other := range a.records[:i] {
		same := logic.Eq(a.Address(r.term), a.Address(other.term))
		if r.Data != other.Data {
			same = logic.Not(same)
		}
		facts = append(facts, same)
	}
	parts, size := logic.Fields(theory.Only(r.term.Sort), r.term), maxDescribed
	for j, f := range r.Decl.Fields {
		if !f.Mutable {
			facts = append(facts, a.describe(parts[j], snapshot(r.Fields[j], &size)))
		}
	}
	return logic.And(facts...)
}

// history says at each moment whether a record had been made, and what it held.
func (a *description) history(r record, moments []equation) *logic.Term {
	var facts []*logic.Term
	for _, e := range moments {
		then := e.value.(*moment)
		existed := logic.Lt(a.Address(r.term), e.term)
		if r.Born > then.made {
			existed = logic.Not(existed)
		}
		facts = append(facts, existed)
		for j, f := range r.Decl.Fields {
			if heap, fields, size := then.heaps[f], then.contents[r.Data], maxDescribed; heap != nil && fields != nil {
				facts = append(facts, a.describe(a.SharedField(heap, f, r.term), snapshot(fields[j], &size)))
			}
		}
	}
	return logic.And(facts...)
}
