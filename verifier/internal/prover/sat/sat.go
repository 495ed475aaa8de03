// Package sat is the Boolean core of the prover: the trail, learnt clauses with
// watched literals, and conflict analysis. Every clause records how it was
// derived, so a refutation can be read off the empty one.
package sat

import (
	"math/big"

	"github.com/drover-ml/drover/verifier/internal/kernel"
	"github.com/drover-ml/drover/verifier/internal/logic/fol"
	"github.com/drover-ml/drover/verifier/internal/logic/slab"
)

// A Var is a propositional variable. Variable 0 is not used.
type Var int32

// A Lit is a variable with a sign. The zero Lit means none.
type Lit int32

// Lit returns the literal that says v is true.
func (v Var) Lit() Lit { return Lit(v << 1) }

// Var returns the variable of l.
func (l Lit) Var() Var { return Var(l >> 1) }

// Not returns the negation of l.
func (l Lit) Not() Lit { return l ^ 1 }

// Negated reports whether l says that its variable is false.
func (l Lit) Negated() bool { return l&1 == 1 }

// NotIf negates l if the condition holds.
func (l Lit) NotIf(condition bool) Lit {
	if condition {
		return l.Not()
	}
	return l
}

// A Clause is a disjunction with its justification. Only learnt ones are
// watched, and only theirs may change order.
type Clause struct {
	Lits     []Lit
	Rule     kernel.Rule
	Schema   kernel.Schema
	Index    int
	Terms    []*fol.Term
	Weights  func() []*big.Int // worked out only for the clauses of the final proof
	Premises []*Clause
	Place    int // in the certificate, from 1; or 0
}

// A Value is a truth value that may be unknown.
type Value int8

// The values.
const (
	False   Value = -1
	Unknown Value = 0
	True    Value = 1
)

type variable struct {
	level    int32
	seen     bool    // during an analysis
	reason   *Clause // nil for a decision, or until Explain is asked
	unit     *Clause // at level 0: the clause of this literal alone, once derived
	activity float64
}

// A Solver holds an assignment in the making.
type Solver struct {
	// Explain returns the reason of a literal that was implied without one.
	Explain func(Lit) *Clause
	Steps   *int64

	Trail   []Lit
	starts  []int              // starts[i] is the length of Trail when level i+1 began
	values  []Value            // by literal
	lists   slab.Slab[*Clause] // the memory of watches
	watches [][]*Clause        // by literal: the clauses to visit when it becomes false
	vars    []variable
	head    int // the literals before it have had their clauses visited
	bump    float64
}

// Reset leaves the solver without variables.
func (s *Solver) Reset(steps *int64) {
	*s = Solver{Steps: steps, bump: 1, Trail: s.Trail[:0], starts: s.starts[:0], values: s.values[:0], watches: s.watches[:0], vars: s.vars[:0], lists: s.lists.Emptied()}
	s.NewVar()
}

// NewVar adds a variable.
func (s *Solver) NewVar() Var {
	s.vars, s.values = append(s.vars, variable{}), append(s.values, Unknown, Unknown)
	return Var(len(s.vars) - 1)
}

// Value returns what l is.
func (s *Solver) Value(l Lit) Value { return s.values[l] }

// Level returns the number of decisions on the trail.
func (s *Solver) Level() int { return len(s.starts) }

// IsRuledOut reports whether l is false whatever is decided.
func (s *Solver) IsRuledOut(l Lit) bool { return s.values[l] == False && s.vars[l.Var()].level == 0 }

// Activity says how much v has taken part in recent conflicts.
func (s *Solver) Activity(v Var) float64 { return s.vars[v].activity }

// Imply makes an unassigned literal true. With a nil reason, Explain must be
// able to give one for as long as the literal stays true.
func (s *Solver) Imply(l Lit, reason *Clause) {
	v := &s.vars[l.Var()]
	v.level, v.reason = int32(s.Level()), reason
	s.values[l], s.values[l.Not()], s.Trail = True, False, append(s.Trail, l)
}

// Decide opens a level with an unassigned literal.
func (s *Solver) Decide(l Lit) {
	s.starts = append(s.starts, len(s.Trail))
	s.Imply(l, nil)
}

// Backtrack undoes the levels above the given one.
func (s *Solver) Backtrack(level int) {
	if level >= s.Level() {
		return
	}
	for _, l := range s.Trail[s.starts[level]:] {
		s.values[l], s.values[l.Not()] = Unknown, Unknown
	}
	s.Trail, s.starts = s.Trail[:s.starts[level]], s.starts[:level]
	s.head = min(s.head, len(s.Trail))
}

func (s *Solver) watch(l Lit, c *Clause) {
	if missing := len(s.values) - len(s.watches); missing > 0 {
		s.watches = append(s.watches, make([][]*Clause, missing)...)
	}
	s.watches[l] = s.lists.Append(s.watches[l], c)
}

// Propagate draws the consequences of the learnt clauses, and returns one that
// has become false, or nil.
func (s *Solver) Propagate() *Clause {
	for s.head < len(s.Trail) {
		falsified := s.Trail[s.head].Not()
		if s.head++; int(falsified) >= len(s.watches) {
			continue
		}
		list, kept := s.watches[falsified], 0
		*s.Steps += int64(len(list) / 8)
		for i, c := range list {
			if s.rewatch(c, falsified) {
				continue
			}
			list[kept], kept = c, kept+1
			switch s.values[c.Lits[0]] {
			case Unknown:
				s.Imply(c.Lits[0], c)
			case False:
				s.watches[falsified] = append(list[:kept], list[i+1:]...)
				return c
			}
		}
		s.watches[falsified] = list[:kept]
	}
	return nil
}

// rewatch moves a watch off a false literal if it can. If not, the other watched literal comes first.
func (s *Solver) rewatch(c *Clause, falsified Lit) bool {
	lits := c.Lits
	if lits[0] == falsified {
		lits[0], lits[1] = lits[1], lits[0]
	}
	if s.values[lits[0]] == True {
		return false
	}
	for i := 2; i < len(lits); i++ {
		if s.values[lits[i]] != False {
			lits[1], lits[i] = lits[i], lits[1]
			s.watch(lits[1], c)
			return true
		}
	}
	return false
}

// Above returns the literals of the levels above the given one, which is not the last.
func (s *Solver) Above(level int) []Lit { return s.Trail[s.starts[level]:] }
