package interp

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// named makes an exception that leaves f seem to come from the call, as the goals have it.
func (m *Machine) named(f *Function) *Function {
	call := f.Call
	f.born, f.Call = 0, func(args []Value, at site) (result Value) {
		if r := m.catch(func() { result = call(args, at) }); r != nil {
			panic(m.raising(raised{r.exception, at}))
		}
		return result
	}
	return f
}

// under runs a function's body, and checks its contract.
func (m *Machine) under(k *types.Contract, fun *core.Function, args []Value, env *scope, name, at site, body func() Value) (result Value) {
	env = env.withAll(k.Params, args).withAll(k.VariantParams, args)
	ending := m.ending
	m.ending = false
	m.checkValid(k.Params, args, env, at)
	m.check("precondition", k.Requires, env, at, Outcome{})
	// Outside its precondition a function owes nothing. The outermost call must be known to be inside.
	if holds := m.all(k.Requires, env); holds == no || holds == unknown && (m.frame == nil || m.inSpec) {
		panic(undecided{})
	}
	f := &frame{outer: m.frame, fun: fun, entry: len(m.journal), variant: k.Variant, measure: m.measure(k.Variant, env)}
	f.contract, f.env, f.made, f.depth = k, env, m.Made, m.depth
	if caller := f.outer; caller != nil && caller.fun == fun && fun != nil {
		m.checkDecrease(f.measure, caller.measure, k.Variant, env, at)
	}
	checks := m.all(k.Checks, env)
	m.frame = f
	r := m.catch(func() { result = body() })
	m.ending = true
	if r != nil {
		m.checkRaises(k, *r, checks, env)
		m.frame, m.ending = f.outer, ending
		panic(m.raising(*r))
	}
	m.checkValid(append(slices.Clone(k.Params), k.Result), append(slices.Clone(args), result), env, name)
	if checks == no {
		m.before(f.entry, func() Value { m.check("postcondition", k.Checks, env, name, Outcome{Value: result}); return unit })
	}
	m.check("postcondition", k.Ensures, env.with(k.Result, result), name, Outcome{Value: result})
	m.frame, m.ending = f.outer, ending
	return result
}

func (m *Machine) checkRaises(k *types.Contract, r raised, checks truth, env *scope) {
	outcome, allowed := Outcome{Value: r.exception, Raising: true}, false
	if k.Checks != nil && r.exception.Constructor == m.exceptions["Invalid_argument"] {
		if allowed = true; checks != yes {
			return
		}
		if !slices.ContainsFunc(k.Raises, func(c *types.Raises) bool { return c.Pattern.Constructor == r.exception.Constructor }) {
			m.fails(Check{"exceptional-postcondition", spanOf(k.Checks), r.at}, outcome)
		}
	}
	taken := false // by a case of the current clause
	for _, clause := range k.Raises {
		taken = taken && clause.Follows
		if inner, ok := matches(clause.Pattern, r.exception, env); ok && !taken {
			allowed, taken = true, true
			m.check("exceptional-postcondition", []types.Expr{clause.Post}, inner, r.at, outcome)
		}
	}
	if !allowed {
		m.fails(Check{"unexpected-exception", r.at, r.at}, outcome)
	}
}

func spanOf(list []types.Expr) site { return list[0].Pos().To(list[len(list)-1].Pos()) }

// check evaluates the conjuncts that are watched.
func (m *Machine) check(kind string, clauses []types.Expr, env *scope, at site, outcome Outcome) {
	for _, clause := range clauses {
		for _, conjunct := range types.Conjuncts(clause) {
			if c := (Check{kind, conjunct.Pos(), at}); m.watches(c) && m.all([]types.Expr{conjunct}, env) == no {
				why := m.blame(conjunct, env)
				outcome.State, outcome.Witnesses, outcome.Part = mentioned(conjunct, env), why.witnesses, why.text()
				m.fails(c, outcome)
			}
		}
	}
}

// mentioned returns the variables of env that e uses, with copies of their values.
func mentioned(e types.Expr, env *scope) (state []Binding) {
	types.Walk(e, func(e types.Expr) {
		use, ok := e.(*types.Use)
		if ok && env.lookup(use.Value) != nil && !slices.ContainsFunc(state, func(b Binding) bool { return b.Variable == use.Value }) {
			v := env.lookup(use.Value)
			if use.Value.ShowsContents {
				v = v.(*Data).Fields[0]
			}
			state = append(state, Binding{use.Value, Copy(v)})
		}
	})
	return state
}

func invariantScope(v Value, t *types.Type) *scope {
	params := slices.Clone(t.Decl.Self.Type.Head().Args)
	for i, p := range params {
		params[i] = p.Head()
	}
	return (&scope{params: params, args: t.Args}).with(t.Decl.Self, v)
}

func (m *Machine) checkInvariants(v Value, t *types.Type, at site) {
	m.check("type-invariant", t.Decl.Invariants, invariantScope(v, t), at, Outcome{})
}

func (m *Machine) checkValid(vars []*types.Value, values []Value, env *scope, at site) {
	for i, v := range vars {
		if t := v.Type.Head(); t.Decl != nil && t.Decl.Invariants != nil {
			m.checkInvariants(values[i], env.resolve(t), at)
		}
		if _, hasParts := values[i].(*Data); !hasParts || m.Watches == nil {
			continue
		}
		if t := env.resolve(v.Type); m.mayBreak(t) && walkable(values[i]) {
			m.checkParts(values[i], t, at)
		}
	}
}

// mayBreak reports whether a write can break an invariant in a value of type t. Each call asks, so it remembers.
func (m *Machine) mayBreak(t *types.Type) bool {
	may, known := m.breakable[t]
	if !known {
		if m.breakable == nil {
			m.breakable = map[*types.Type]bool{}
		}
		may = types.HasInvariant(t) && core.HoldsMutable(t)
		m.breakable[t] = may
	}
	return may
}

// checkParts checks the invariants of all the owned data inside a value.
func (m *Machine) checkParts(v Value, t *types.Type, at site) {
	d, ok := v.(*Data)
	if !ok || d.IsShared() {
		return
	}
	for i, part := range PartTypes(d, t) {
		if part = part.Head(); part.Decl != nil && part.Decl.Invariants != nil {
			m.checkInvariants(d.Fields[i], part, at)
		}
		m.checkParts(d.Fields[i], part, at)
	}
}

// valid says whether a value and all that it holds meet their types' invariants.
func (m *Machine) valid(v Value, t *types.Type) truth {
	if !walkable(v) {
		return unknown
	}
	return m.validParts(v, t, map[*Data]bool{})
}

func (m *Machine) validParts(v Value, t *types.Type, seen map[*Data]bool) truth {
	d, isData := v.(*Data)
	if seen[d] {
		return yes
	}
	t, holds := t.Head(), yes
	if t.Decl != nil && t.Decl.Invariants != nil {
		holds = m.all(t.Decl.Invariants, invariantScope(v, t))
	}
	if !isData {
		return holds
	}
	if d.IsShared() {
		seen[d] = true
	}
	for i, part := range PartTypes(d, t) {
		holds = min(holds, m.validParts(d.Fields[i], part, seen))
	}
	return holds
}

// PartTypes returns the types of the fields of d, whose type is t.
func PartTypes(d *Data, t *types.Type) (parts []*types.Type) {
	switch t = t.Head(); {
	case d.Array:
		return slices.Repeat(t.Args[:1], len(d.Fields))
	case d.Constructor != nil:
		parts = slices.Clone(d.Constructor.Args)
	case d.Decl != nil:
		for _, f := range slices.Concat(d.Decl.Fields, d.Decl.Models) {
			parts = append(parts, f.Type)
		}
	default:
		return t.Args
	}
	for i, part := range parts {
		parts[i] = types.Substitute(part, t.Decl.Params, t.Args)
	}
	return parts
}

// Valid reports whether a value is known to meet the invariants of its type.
func (m *Machine) Valid(v Value, t *types.Type) bool {
	hasInvariant := func(part *types.Type) bool { return part.Kind == types.NamedKind && part.Decl.Invariants != nil }
	if !core.Reaches(hasInvariant, t) {
		return true
	}
	hidden := core.Reaches(core.IsFunction, t) || core.Reaches(core.IsAbstract, t) && !hasInvariant(t.Head())
	return !hidden && m.valid(v, t) == yes
}

// measure returns the components of a variant as integers, or nil.
func (m *Machine) measure(variant []types.Expr, env *scope) (measure []Value) {
	if variant == nil || !m.watches(Check{Kind: "termination", Clause: spanOf(variant)}) {
		return nil
	}
	if m.attempt(func() truth {
		for _, e := range variant {
			measure = append(measure, m.eval(e, env))
		}
		return yes
	}) != yes || slices.ContainsFunc(measure, func(v Value) bool { _, ok := v.(int64); return !ok }) {
		return nil
	}
	return measure
}

func (m *Machine) checkDecrease(after, before []Value, variant []types.Expr, env *scope, at site) {
	if after == nil || before == nil {
		return
	}
	for i := range before {
		if a, b := after[i].(int64), before[i].(int64); a < b && b >= 0 {
			return
		} else if a != b {
			break
		}
	}
	m.fails(Check{"termination", spanOf(variant), at}, Outcome{State: mentioned(variant[0], env)})
}

func (m *Machine) logicFunction(def *types.LogicDef, env *scope) Value {
	call := func(args []Value, _ site) Value {
		inSpec, inner := m.inSpec, env.withAll(def.Params, args)
		if k := def.Value.Contract; k != nil && m.all(k.Requires, inner) != yes {
			panic(undecided{})
		}
		m.inSpec = true
		result := m.eval(def.Body, inner)
		m.inSpec = inSpec
		return result
	}
	if len(def.Params) == 0 {
		return call(nil, site{})
	}
	return &Function{Arity: len(def.Params), Call: call}
}
