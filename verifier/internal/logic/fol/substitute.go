package fol

import "slices"

// Substitute replaces the free occurrences of vars in t by values. No
// quantifier within t may bind a variable that is free in values; closed values
// are always safe.
func (tb *Table) Substitute(t *Term, vars, values []*Term) *Term {
	s := substitution{table: tb, vars: vars, values: values}
	return s.apply(t)
}

// memoAfter is the number of terms that a substitution rebuilds before it
// starts to remember them. Most bodies are too small to repay a map.
const memoAfter = 64

type substitution struct {
	table        *Table
	vars, values []*Term
	rebuilt      int
	memo         map[*Term]*Term
}

func (s *substitution) apply(t *Term) *Term {
	if t.Closed() {
		return t
	}
	if t.Op == OpVar {
		if i := slices.Index(s.vars, t); i >= 0 {
			return s.values[i]
		}
		return t
	}
	if s.rebuilt++; s.rebuilt <= memoAfter {
		return s.rebuild(t)
	}
	if s.memo == nil {
		s.memo = map[*Term]*Term{}
	}
	result := s.memo[t]
	if result == nil {
		result = s.rebuild(t)
		s.memo[t] = result
	}
	return result
}

func (s *substitution) rebuild(t *Term) *Term {
	if t.IsQuantifier() {
		return s.quantifier(t)
	}
	var buffer [4]*Term
	args := buffer[:0]
	for _, arg := range t.Args {
		args = append(args, s.apply(arg))
	}
	return s.table.Rebuild(t, args)
}

func (s *substitution) quantifier(q *Term) *Term {
	// Keeping only what is free in q drops the variables that q binds again.
	inner := &substitution{table: s.table}
	for i, v := range s.vars {
		if slices.Contains(q.Free, v) {
			inner.vars, inner.values = append(inner.vars, v), append(inner.values, s.values[i])
		}
	}
	if len(inner.vars) == 0 {
		return q
	}
	if !slices.ContainsFunc(s.vars, func(v *Term) bool { return slices.Contains(q.Binder.Vars, v) }) {
		inner = s // its memo holds here too; without it, shared quantifiers take exponential time
	}
	binder := Binder{Vars: q.Binder.Vars, Weight: q.Binder.Weight}
	for _, trigger := range q.Binder.Triggers {
		patterns := make([]*Term, len(trigger))
		for i, pattern := range trigger {
			patterns[i] = inner.apply(pattern)
		}
		binder.Triggers = append(binder.Triggers, patterns)
	}
	return s.table.quantify(q.Op, binder, inner.apply(q.Args[0]))
}
