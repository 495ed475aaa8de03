package logic

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/stack"
)

// Substitute replaces the free occurrences of vars in t by values.
func Substitute(t *Term, vars []*Var, values []*Term) *Term {
	return Instantiate(t, nil, nil, vars, values)
}

// Instantiate replaces both sort variables and variables. Bound variables are
// renamed, so none is captured.
func Instantiate(t *Term, params, sorts []*Sort, vars []*Var, values []*Term) *Term {
	if len(params)+len(vars) == 0 {
		return t
	}
	s := substitution{params: params, sorts: sorts, vars: slices.Clip(vars), values: slices.Clip(values[:len(vars)])}
	return s.apply(t)
}

// Renamed returns t with a new variable for each that it binds, so that it may go under any binder.
func Renamed(t *Term) *Term { return new(substitution).apply(t) }

type substitution struct {
	params, sorts []*Sort
	vars          []*Var // later ones shadow earlier ones
	values        []*Term
	visits        int
	done          map[*Term]*Term // kept for large terms only
}

// smallTerm is how many nodes a walk visits before it starts to remember them.
const smallTerm = 64

func (s *substitution) sort(sort *Sort) *Sort { return sort.Instantiate(s.params, s.sorts) }

func (s *substitution) apply(t *Term) *Term {
	if t.Op == OpVar {
		for i, v := range slices.Backward(s.vars) {
			if v == t.Var {
				return s.values[i]
			}
		}
		return t
	}
	if result := s.done[t]; result != nil {
		return result
	}
	result := s.rebuild(t)
	if s.visits++; s.visits > smallTerm {
		if s.done == nil {
			s.done = map[*Term]*Term{}
		}
		s.done[t] = result
	}
	return result
}

func (s *substitution) rebuild(t *Term) *Term {
	if len(t.Vars) > 0 {
		return s.binder(t)
	}
	args, changed := mapped(t.Args, s.apply)
	typeArgs, retyped := mapped(t.TypeArgs, s.sort)
	if sort := s.sort(t.Sort); retyped || sort != t.Sort {
		other := *t
		other.Sort, other.TypeArgs = sort, typeArgs
		return other.With(args)
	}
	if changed {
		return t.With(args)
	}
	return t
}

func (s *substitution) binder(t *Term) *Term {
	other := *t
	other.Sort, other.Vars, other.Triggers = s.sort(t.Sort), make([]*Var, len(t.Vars)), nil
	for i, v := range t.Vars {
		other.Vars[i] = NewVar(v.Name, s.sort(v.Sort()))
	}
	inner := substitution{params: s.params, sorts: s.sorts, vars: slices.Concat(s.vars, t.Vars), values: slices.Concat(s.values, Terms(other.Vars))}
	for _, trigger := range t.Triggers {
		patterns, _ := mapped(trigger, inner.apply)
		other.Triggers = append(other.Triggers, patterns)
	}
	if t.Op == OpLet {
		return other.With([]*Term{s.apply(t.Args[0]), inner.apply(t.Args[1])})
	}
	return other.With([]*Term{inner.apply(t.Args[0])})
}

// Rewrite rebuilds t from the leaves up, passing each part through change.
// Where change brings in variables, free or bound, no binder in t may bind them.
func Rewrite(t *Term, change func(*Term) *Term) *Term {
	done := map[*Term]*Term{}
	var walk func(*Term) *Term
	walk = func(t *Term) *Term {
		stack.Descend()
		if done[t] == nil {
			rebuilt := t
			if args, changed := mapped(t.Args, walk); changed {
				rebuilt = t.With(args)
			}
			done[t] = change(rebuilt)
		}
		return done[t]
	}
	return walk(t)
}

// Walk visits terms and their parts, parents first, for as long as visit asks
// for the parts. A shared part may be visited only once.
func Walk(visit func(*Term) bool, terms ...*Term) {
	var seen map[*Term]bool
	visits := 0
	var walk func([]*Term)
	walk = func(terms []*Term) {
		stack.Descend()
		for _, t := range terms {
			if visits++; visits > 8*smallTerm && len(t.Args) > 0 {
				if seen == nil {
					seen = map[*Term]bool{}
				}
				if seen[t] {
					continue
				}
				seen[t] = true
			}
			if visit(t) {
				walk(t.Args)
			}
		}
	}
	walk(terms)
}

// Contains reports whether some part of t satisfies wanted.
func Contains(t *Term, wanted func(*Term) bool) (found bool) {
	Walk(func(t *Term) bool {
		found = found || wanted(t)
		return !found
	}, t)
	return found
}

// Occurs reports whether one of vars occurs in t.
func Occurs(t *Term, vars ...*Var) bool {
	return Contains(t, func(t *Term) bool { return t.Op == OpVar && slices.Contains(vars, t.Var) })
}

// Free returns the free variables of terms, in order of first occurrence. No
// variable is ever both bound and free in one task.
func Free(terms ...*Term) []*Var {
	var free []*Var
	seen := map[*Var]bool{}
	Walk(func(t *Term) bool {
		for _, v := range t.Vars {
			seen[v] = true
		}
		if t.Op == OpVar && !seen[t.Var] {
			seen[t.Var], free = true, append(free, t.Var)
		}
		return true
	}, terms...)
	return free
}

// Equal reports whether two terms differ only in the names that they bind.
func Equal(a, b *Term) bool {
	stack.Descend()
	switch {
	case a == b:
		return true
	case a.Op != b.Op || a.Op == OpVar || !a.SameInstance(b) || len(a.Args) != len(b.Args) || a.Op == OpNumber && a.Int.Cmp(b.Int) != 0 ||
		!slices.EqualFunc(a.Vars, b.Vars, func(x, y *Var) bool { return x.Sort().Equal(y.Sort()) }):
		return false
	}
	return slices.EqualFunc(a.Args, b.Args, func(x, y *Term) bool { return Equal(x, Substitute(y, b.Vars, Terms(a.Vars))) })
}

// Unfold returns the guard and the body of the definition that t applies.
func Unfold(t *Term) (guard, body *Term) {
	d := t.Symbol.Definition
	at := func(e *Term) *Term { return Instantiate(e, t.Symbol.TypeParams, t.TypeArgs, d.Params, t.Args) }
	return at(d.Guard), at(d.Body)
}
