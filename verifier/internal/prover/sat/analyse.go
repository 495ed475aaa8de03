package sat

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/kernel"
)

func (s *Solver) reason(l Lit) *Clause {
	v := &s.vars[l.Var()]
	if v.reason == nil {
		v.reason = s.Explain(l)
	}
	*s.Steps += int64(1 + len(v.reason.Lits)/4)
	return v.reason
}

// unit returns the clause that holds only l, which is true at level 0.
func (s *Solver) unit(l Lit) *Clause {
	if s.vars[l.Var()].unit == nil {
		unit := s.reason(l)
		if len(unit.Lits) > 1 {
			var premises []*Clause
			for _, other := range unit.Lits {
				if other != l {
					premises = append(premises, s.unit(other.Not()))
				}
			}
			unit = &Clause{Lits: []Lit{l}, Rule: kernel.Resolution, Premises: append(premises, unit)}
		}
		s.vars[l.Var()].unit = unit
	}
	return s.vars[l.Var()].unit
}

// Analyse resolves a false clause back to its first unique implication point.
// The result is empty if there is no model. Otherwise, back at the given level,
// all its literals but the first are false.
func (s *Solver) Analyse(conflict *Clause) (learnt *Clause, level int) {
	top := int32(0)
	for _, l := range conflict.Lits {
		top = max(top, s.vars[l.Var()].level)
	}
	lits, chain, pending := []Lit{0}, []*Clause{conflict}, 0
	var units []*Clause
	var marked []Var
	take := func(c *Clause) {
		for _, l := range c.Lits {
			v := &s.vars[l.Var()]
			if v.seen {
				continue
			}
			v.seen, v.activity, marked = true, v.activity+s.bump, append(marked, l.Var())
			switch v.level {
			case 0:
				units = append(units, s.unit(l.Not()))
			case top:
				pending++
			default:
				lits = append(lits, l)
			}
		}
	}
	take(conflict)
	for i := len(s.Trail) - 1; pending > 0; i-- {
		l := s.Trail[i]
		if v := &s.vars[l.Var()]; !v.seen || v.level != top {
			continue
		}
		if pending--; pending == 0 {
			lits[0] = l.Not()
			break
		}
		chain = append(chain, s.reason(l))
		take(chain[len(chain)-1])
	}
	for _, v := range marked {
		s.vars[v].seen = false
	}
	s.decay()
	slices.Reverse(chain)
	learnt = &Clause{Lits: lits, Rule: kernel.Resolution, Premises: append(units, chain...)}
	if top == 0 {
		learnt.Lits = nil
	}
	for i := 1; i < len(lits); i++ {
		if at := int(s.vars[lits[i].Var()].level); at > level {
			level, lits[1], lits[i] = at, lits[i], lits[1]
		}
	}
	return learnt, level
}

func (s *Solver) decay() {
	const growth, ceiling = 1.0625, 0x1p300
	if s.bump *= growth; s.bump > ceiling {
		s.bump /= ceiling
		for i := range s.vars {
			s.vars[i].activity /= ceiling
		}
	}
}

// Learn adds the result of [Solver.Analyse], once its level is restored.
func (s *Solver) Learn(c *Clause) {
	if len(c.Lits) > 1 {
		s.watch(c.Lits[0], c)
		s.watch(c.Lits[1], c)
	}
	s.Imply(c.Lits[0], c)
}
