package interp

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/types"
)

// A truth is a truth value that may be unknown. "And" is min, and "or" is max.
type truth int8

const (
	no      truth = -1
	unknown truth = 0
	yes     truth = 1
)

func truthOf(b bool) truth {
	if b {
		return yes
	}
	return no
}

func (t truth) decided() bool {
	if t == unknown {
		panic(undecided{})
	}
	return t == yes
}

// attempt evaluates a specification. What would stop a run only makes it unknown.
func (m *Machine) attempt(do func() truth) (result truth) {
	frame, depth, inSpec, ending := m.frame, m.depth, m.inSpec, m.ending
	defer func() {
		m.frame, m.depth, m.inSpec, m.ending, m.inFlight = frame, depth, inSpec, ending, false
		switch cause := recover().(type) {
		case nil, undecided, raised:
		default:
			panic(cause)
		}
	}()
	m.inSpec = true
	return do()
}

func (m *Machine) all(clauses []types.Expr, env *scope) truth {
	holds := yes
	for i := 0; i < len(clauses) && holds != no; i++ {
		holds = min(holds, m.attempt(func() truth { return m.truth(clauses[i], env) }))
	}
	return holds
}

// Holds evaluates a formula with values for its variables.
func (m *Machine) Holds(formula types.Expr, vars []*types.Value, values []Value) (holds, known bool) {
	t := m.all([]types.Expr{formula}, (*scope)(nil).withAll(vars, values))
	return t == yes, t != unknown
}

func (m *Machine) truth(e types.Expr, env *scope) truth {
	switch e := e.(type) {
	case *types.Quantifier:
		return m.quantify(e, 0, env)
	case *types.Connective:
		left := m.truth(e.Left, env)
		switch {
		case e.Op == types.And && left == no, e.Op == types.Or && left == yes:
			return left
		case e.Op == types.Implies && left == no:
			return yes
		}
		right := m.truth(e.Right, env)
		return [...]truth{types.Implies: max(-left, right), types.Iff: left * right, types.And: min(left, right), types.Or: max(left, right)}[e.Op]
	}
	return m.attempt(func() truth { return truthOf(m.eval(e, env).(bool)) })
}

func (m *Machine) quantify(q *types.Quantifier, next int, env *scope) truth {
	if next == len(q.Vars) {
		return m.truth(q.Body, env)
	}
	sign := truthOf(!q.Exists) // an existential is the negation of a universal
	v, t := q.Vars[next], env.resolve(q.Vars[next].Type)
	values, complete := m.domain(t, v, q, env)
	holds := yes
	if !complete {
		holds = unknown
	}
	for _, value := range values {
		if m.Fuel--; m.Fuel < 0 {
			return unknown
		}
		allowed := yes
		if types.HasInvariant(t) {
			allowed = m.valid(value, t)
		}
		if holds = min(holds, max(-allowed, sign*m.quantify(q, next+1, env.with(v, value)))); holds == no {
			break
		}
	}
	return sign * holds
}

// maxRange bounds the integers that a quantifier goes through.
const maxRange = 2000

// domain returns values for a quantified variable, and whether no other can matter.
func (m *Machine) domain(t *types.Type, v *types.Value, q *types.Quantifier, env *scope) (values []Value, complete bool) {
	if values := Enumerate(t); values != nil {
		return values, true
	}
	guards := guardsOf(q)
	for _, guard := range guards {
		if collection := collectionOf(v, guard); collection != nil {
			switch all, ok := m.known(collection, env).(*Data); {
			case ok && all.Array:
				return slices.Clone(all.Fields), true
			case ok:
				return elements(all), true
			}
		}
	}
	if !t.Is(types.Int) {
		return nil, false
	}
	low, hasLow := m.bound(v, guards, env, -1, len(q.Vars))
	high, hasHigh := m.bound(v, guards, env, 1, len(q.Vars))
	if hasLow && hasHigh && high/2-low/2 < maxRange/2 {
		for i := low; i <= high; i++ {
			values = append(values, i)
		}
		return values, true
	}
	for _, n := range m.Samples {
		values = append(values, n)
	}
	return values, false
}

// collectionOf returns the list or sequence that guard says v is a member of, or nil.
func collectionOf(v *types.Value, guard types.Expr) types.Expr {
	call, ok := guard.(*types.Apply)
	if !ok {
		return nil
	}
	switch f, ok := call.Func.(*types.Use); {
	case !ok:
	case f.Value.LibraryName() == "List.mem" && isUse(call.Args[0], v):
		return call.Args[1]
	case f.Value.LibraryName() == "Sequence.mem" && isUse(call.Args[1], v):
		return call.Args[0]
	}
	return nil
}

// Enumerate returns all the values of a small type, or nil.
func Enumerate(t *types.Type) (values []Value) {
	switch t = t.Head(); {
	case t.Is(types.Bool):
		return []Value{false, true}
	case t.Is(types.Unit):
		return []Value{unit}
	case IsOpen(t):
		for i := range int64(Domain) {
			values = append(values, i)
		}
	case t.Is(types.Char):
		for c := range 256 {
			values = append(values, byte(c))
		}
	case t.Kind == types.NamedKind && !slices.ContainsFunc(t.Decl.Constructors, func(k *types.Constructor) bool { return k.Args != nil }):
		for _, k := range t.Decl.Constructors {
			values = append(values, &Data{Constructor: k})
		}
	}
	return values
}

// IsOpen reports whether t may be any type: it is a variable, or a functor's plain abstract type.
func IsOpen(t *types.Type) bool {
	t = t.Head()
	return t.Kind == types.VarKind || t.Kind == types.NamedKind && t.Decl.Origin() == types.Parameter && !t.Decl.Ephemeral &&
		len(t.Decl.Constructors)+len(t.Decl.Fields)+len(t.Decl.Models)+len(t.Decl.Invariants) == 0
}

// guardsOf returns formulas that hold of every value that can decide q.
func guardsOf(q *types.Quantifier) (guards []types.Expr) {
	if q.Exists {
		return types.Conjuncts(q.Body)
	}
	for e, ok := q.Body.(*types.Connective); ok && e.Op == types.Implies; e, ok = e.Right.(*types.Connective) {
		guards = append(guards, types.Conjuncts(e.Left)...)
	}
	return guards
}

func isUse(e types.Expr, v *types.Value) bool {
	use, ok := e.(*types.Use)
	return ok && use.Value == v
}

// known returns the value of e, or nil if it has none yet.
func (m *Machine) known(e types.Expr, env *scope) (v Value) {
	if use, ok := e.(*types.Use); ok && use.Value.Kind == types.Local {
		return env.lookup(use.Value)
	}
	m.attempt(func() truth { v = m.eval(e, env); return yes })
	return v
}

// bound returns how far the guards let v go in a direction, through at most hops other variables.
func (m *Machine) bound(v *types.Value, guards []types.Expr, env *scope, direction int64, hops int) (limit int64, found bool) {
	for _, guard := range guards {
		if candidate, ok := m.boundFrom(v, guard, guards, env, direction, hops); ok && (!found || candidate*direction < limit*direction) {
			limit, found = candidate, true
		}
	}
	return limit, found
}

func (m *Machine) boundFrom(v *types.Value, guard types.Expr, guards []types.Expr, env *scope, direction int64, hops int) (int64, bool) {
	if either, ok := guard.(*types.Connective); ok && either.Op == types.Or {
		a, left := m.bound(v, types.Conjuncts(either.Left), env, direction, hops)
		b, right := m.bound(v, types.Conjuncts(either.Right), env, direction, hops)
		return max(a*direction, b*direction) * direction, left && right
	}
	call, ok := guard.(*types.Apply)
	if !ok || len(call.Args) != 2 {
		return 0, false
	}
	relation, other, toward := types.Primitive(call.Func), call.Args[1], direction
	if isUse(other, v) {
		other, toward = call.Args[0], -direction
	} else if !isUse(call.Args[0], v) {
		return 0, false
	}
	if relation != "%eq" && (toward > 0 && relation != "%lt" && relation != "%le" || toward < 0 && relation != "%gt" && relation != "%ge") {
		return 0, false
	}
	limit, ok := m.known(other, env).(int64)
	if use, isVariable := other.(*types.Use); !ok && isVariable && hops > 0 {
		limit, ok = m.bound(use.Value, guards, env, direction, hops-1)
	}
	if relation == "%lt" || relation == "%gt" {
		limit -= direction
	}
	return limit, ok && max(limit, -limit) <= maxInt
}
