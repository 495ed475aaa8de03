// Package quant finds the instances of quantifiers that the terms at hand call
// for, by matching triggers modulo equality. It looks again only at terms that
// have changed, and hands out the instances of the lowest generation first.
package quant

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/logic/fol"
	"github.com/drover-ml/drover/verifier/internal/prover/sat"
)

// A Quantifier is a formula that holds for all values while Lit is true.
type Quantifier struct {
	Term       *fol.Term
	Lit        sat.Lit
	Generation int32
	Grounds    []*fol.Term // the closed arguments in its triggers

	live      []*Match       // the instances that are in force
	older     map[uint64]int // counts those that are not recent, by id
	triggers  [][]*pattern
	hasSingle bool  // some trigger is one pattern
	matchedAt int32 // the round when it was last matched; 0 since it came into force
	hashedAt  int32 // the round when its live instances were last entered as seen
}

type patternKind uint8

const (
	variable patternKind = iota
	ground
	application
	linear // arithmetic, which is solved for its one unbound variable
)

type pattern struct {
	kind  patternKind
	term  *fol.Term
	index int // of a variable
	args  []*pattern

	nested   bool // it is an argument of its own function, or has one
	descends bool // of a whole trigger: see [descends]
}

// NewQuantifier prepares the triggers of a closed quantifier.
func (m *Matcher) NewQuantifier(t *fol.Term, lit sat.Lit) *Quantifier {
	q := m.quantifiers.New()
	q.Term, q.Lit = t, lit
	for _, trigger := range t.Binder.Triggers {
		var patterns []*pattern
		var covered []*fol.Term
		for _, part := range trigger {
			if p := m.compile(q, part); p != nil && p.kind == application {
				p.descends = m.Thorough && len(trigger) == 1 && descends(part, t.Args[0])
				patterns, covered = m.patternLists.Append(patterns, p), m.termLists.Append(covered, part.Free...)
			}
		}
		if !slices.ContainsFunc(t.Binder.Vars, func(v *fol.Term) bool { return !slices.Contains(covered, v) }) {
			q.triggers, q.hasSingle = append(q.triggers, patterns), q.hasSingle || len(patterns) == 1
		}
	}
	return q
}

func (m *Matcher) compile(q *Quantifier, t *fol.Term) *pattern {
	p := m.patterns.New()
	p.term = t
	switch {
	case t.Closed():
		p.kind, q.Grounds = ground, m.termLists.Append(q.Grounds, t)
		return p
	case t.Op == fol.OpVar:
		p.kind, p.index = variable, slices.Index(q.Term.Binder.Vars, t)
		return p
	case t.IsLinearOperation():
		p.kind = linear
		return p
	case head(t) < 0:
		return nil
	}
	p.kind, p.args = application, m.patternLists.Make(len(t.Args))
	for i, arg := range t.Args {
		p.args[i] = m.compile(q, arg)
		if p.args[i] == nil {
			return nil
		}
		if arg.Op == fol.OpApply && arg.Func == t.Func && len(t.Args) == 2 && t.Args[0].Sort == t.Args[1].Sort {
			p.nested, p.args[i].nested = true, true
		}
	}
	return p
}

// descends reports whether all that an instance adds is the trigger's function
// at parts of its arguments, as when a read passes a write. That cannot go on for ever.
func descends(trigger, body *fol.Term) bool {
	isVariable := func(t *fol.Term) bool { return t.Op == fol.OpVar }
	var adds func(t *fol.Term, depth int) bool
	adds = func(t *fol.Term, depth int) bool {
		switch {
		case t == trigger || t.Closed() || isVariable(t):
			return false
		case t.Op == trigger.Op && t.Func == trigger.Func:
			return slices.ContainsFunc(t.Args, func(arg *fol.Term) bool { return !isVariable(arg) })
		case depth == 0 || t.IsQuantifier() || head(t) >= 0 && !slices.Contains(trigger.Args, t) && t.Sort != fol.Int:
			return true
		}
		return slices.ContainsFunc(t.Args, func(arg *fol.Term) bool { return adds(arg, depth-1) })
	}
	builds := func(t *fol.Term) bool { return t.Op == fol.OpApply && !t.Closed() }
	return slices.ContainsFunc(trigger.Args, builds) && !adds(body, 5)
}

// head numbers the operators that patterns may have, and is -1 for the others.
func head(t *fol.Term) int {
	switch t.Op {
	case fol.OpApply, fol.OpConstruct, fol.OpField:
		return int(fol.OpWitness) + int(t.Func.ID)
	case fol.OpSelect, fol.OpStore, fol.OpMul, fol.OpDiv, fol.OpMod:
		return int(t.Op)
	}
	return -1
}
