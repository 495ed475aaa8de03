package audit

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/encode"
	"github.com/drover-ml/drover/verifier/internal/interp"
	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/prover"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// This file holds the hypotheses of vcgen against a run. Each statement adds that the
// term of each variable equals its real value, and the prover must find no contradiction.
// A context includes those on the way to it, so one question covers many statements.

// evidence is what a call has shown so far.
type evidence struct {
	verified  bool // vcgen ran this function
	equations []equation
	latest    *core.Stmt // whose context has not been questioned yet, or nil
	others    [][]equation
}

// An equation says that a term had a value, which is a copy. That of a clock is a *moment.
type equation struct {
	term  *logic.Term
	value interp.Value
}

const (
	proverSteps  = 30_000
	maxDescribed = 200 // parts of one value
)

func (a *auditor) gather(c *call, s *core.Stmt, b *belief) {
	if a.proofs == 0 || b.contexts == nil {
		return
	}
	c.latest, c.others = s, nil
	for _, context := range b.contexts {
		var found []equation
		for i, term := range context.values {
			if term == nil {
				continue
			}
			value, size := c.value(b.scope[i]), maxDescribed
			if !slices.ContainsFunc(c.equations, func(e equation) bool { return e.term == term && matches(e.value, value) }) {
				found = append(found, equation{term, snapshot(value, &size)})
			}
		}
		found = append(found, a.moment(c, b, context)...)
		if len(b.contexts) == 1 {
			c.equations, found = append(c.equations, found...), nil
		}
		c.others = append(c.others, found)
	}
}

// snapshot copies the first parts of v, and leaves nil for the rest. A shared record stays itself.
func snapshot(v interp.Value, size *int) interp.Value {
	d, ok := v.(*interp.Data)
	if !ok || d.IsShared() {
		return v
	}
	if *size -= len(d.Fields); *size < 0 {
		return nil
	}
	copied := *d
	copied.Fields = make([]interp.Value, len(d.Fields))
	for i, field := range d.Fields {
		copied.Fields[i] = snapshot(field, size)
	}
	return &copied
}

func matches(snapshot, v interp.Value) bool {
	was, wasData := snapshot.(*interp.Data)
	now, isData := v.(*interp.Data)
	if !wasData || !isData || was.IsShared() {
		return snapshot == nil || snapshot == v
	}
	return was.Constructor == now.Constructor && slices.EqualFunc(was.Fields, now.Fields, matches)
}

// forgetIteration drops what one iteration has shown, as the next uses the same terms.
func (a *auditor) forgetIteration(c *call, l *loop) {
	if len(c.equations) > l.equations {
		a.checkHypotheses(c)
		c.equations = c.equations[:l.equations]
	}
}

func (a *auditor) checkHypotheses(c *call) {
	s := c.latest
	if c.latest = nil; s == nil || a.proofs == 0 || a.ended {
		return
	}
	a.proofs--
	a.questions++
	for i, context := range a.beliefs[s].contexts {
		task := context.task
		for _, fact := range a.facts(slices.Concat(c.equations, c.others[i])) {
			task = task.Assuming("Run", fact)
		}
		problem := encode.Encode(a.Context, task, nil)
		result, err := prover.Prove(a.Context, &problem.Problem, prover.Options{Steps: proverSteps})
		if err != nil {
			a.failf(s, "the prover: %v", err)
		}
		if result.Status != prover.Proved {
			return
		}
	}
	a.failf(s, "hypotheses: the run contradicts them")
}

// describe returns a formula that is true if t is v.
func (a *description) describe(t *logic.Term, v interp.Value) *logic.Term {
	switch v := v.(type) {
	case int64:
		if t.Sort.Equal(logic.Int) {
			return logic.Eq(t, logic.Number(v))
		}
	case bool:
		if t.Sort.Equal(logic.Bool) {
			return logic.Eq(t, logic.Truth(v))
		}
	case *interp.Data:
		return a.describeData(t, v)
	}
	return logic.True
}

func (a *description) describeData(t *logic.Term, d *interp.Data) *logic.Term {
	var facts, parts []*logic.Term
	switch builtin := a.Builtin(t.Sort); {
	case d.IsShared():
		return a.describeRecord(t, d)
	case t.Sort.IsDatatype():
		k := t.Sort.Decl.Constructors[0]
		if d.Constructor != nil {
			k = t.Sort.Decl.Constructors[d.Constructor.Index]
		}
		facts, parts = append(facts, logic.Is(k, t)), logic.Fields(k, t)
	case builtin == types.Array || builtin == types.Sequence:
		facts = append(facts, logic.Eq(a.Indexed("length", t), logic.Number(int64(len(d.Fields)))))
		for i := range d.Fields {
			parts = append(parts, a.Indexed("get", t, logic.Number(int64(i))))
		}
	case t.Sort.Decl != nil && d.Decl != nil && d.Decl.Fields == nil && a.TypeOf(t.Sort).Decl == d.Decl:
		parts = a.Models(t)
	}
	for i, part := range parts[:min(len(parts), len(d.Fields))] {
		facts = append(facts, a.describe(part, d.Fields[i]))
	}
	return logic.And(facts...)
}
