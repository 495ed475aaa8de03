package interp

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/types"
)

// enterLibrary does what a library function's contract says of bad arguments.
func (m *Machine) enterLibrary(v *types.Value, args []Value, env *scope, at site) *scope {
	k := v.Contract
	if k == nil {
		return env
	}
	env = env.withAll(k.Params, args)
	m.check("precondition", k.Requires, env, at, Outcome{})
	if m.all(k.Requires, env) != yes {
		panic(undecided{})
	}
	if !m.all(k.Checks, env).decided() {
		panic(m.raising(raised{&Data{Constructor: m.exceptions["Invalid_argument"], Fields: []Value{unspecified}}, at}))
	}
	return env
}

// byContract runs a function that has no code, where its contract says what it
// does: each equation there gives the result, or the new value of a model.
func (m *Machine) byContract(v *types.Value, env *scope) Value {
	k := v.Contract
	if k == nil || v.Nondeterministic {
		panic(undecided{})
	}
	call := func(args []Value, at site) Value {
		inner, outer := m.enterLibrary(v, args, env, at), m.frame
		m.frame = &frame{outer: outer, entry: len(m.journal), library: v.Origin == types.Library, made: m.Made, depth: m.depth}
		forCode := m.forCode
		m.forCode = forCode || !m.inSpec
		defer func() { m.frame, m.forCode = outer, forCode }()
		for _, r := range k.Raises {
			if v.Origin == types.Library && m.all([]types.Expr{r.Post}, inner).decided() {
				panic(m.raising(raised{&Data{Constructor: r.Pattern.Constructor, Fields: slices.Repeat([]Value{unspecified}, len(r.Pattern.Args))}, at}))
			}
		}
		result := m.solve(v, inner)
		if n, ok := result.(int64); ok && v.Overflows && (!m.inSpec || forCode) && (n < minInt || n > maxInt) {
			m.stop("overflow", at, at)
		}
		return result
	}
	if v.Arity == 0 {
		return call(nil, site{})
	}
	return &Function{Arity: v.Arity, Call: call}
}

// A solution is a result in the making.
type solution struct {
	*Machine
	contract *types.Contract
	env      *scope
	result   Value
	changed  int // how many models have been given a value
}

func (m *Machine) solve(v *types.Value, env *scope) Value {
	k, t := v.Contract, env.resolve(v.Contract.Result.Type)
	s := &solution{Machine: m, contract: k, env: env}
	if t.Is(types.Unit) {
		s.result = unit
	} else if t.Kind == types.NamedKind && t.Decl.Models != nil {
		s.result = &Data{Decl: t.Decl, Fields: make([]Value, len(t.Decl.Models))}
	}
	for _, clause := range k.Ensures {
		for _, conjunct := range types.Conjuncts(clause) {
			s.use(conjunct)
		}
	}
	// A functor's parameter may be any function that meets its contract.
	choices := append(Enumerate(t), int64(0), int64(-1), int64(1))
	for i := 0; s.result == nil && v.Origin == types.Parameter && (t.Is(types.Int) || i < len(choices)-3) && i < len(choices); i++ {
		if m.all(k.Ensures, env.with(k.Result, choices[i])) == yes {
			s.result = choices[i]
		}
	}
	data, _ := s.result.(*Data)
	if s.result == nil || data != nil && slices.Contains(data.Fields, nil) || s.changed < len(k.Modifies) {
		panic(undecided{})
	}
	if holds := m.all(k.Ensures, env.with(k.Result, s.result)); holds == no || holds == unknown && v.Origin == types.Parameter {
		panic(undecided{})
	}
	return s.result
}

func (s *solution) use(conjunct types.Expr) {
	var sides []types.Expr
	if iff, ok := conjunct.(*types.Connective); ok && iff.Op == types.Iff {
		sides = []types.Expr{iff.Left, iff.Right}
	} else if call, ok := conjunct.(*types.Apply); ok && types.Primitive(call.Func) == "%eq" {
		sides = call.Args
	}
	for i := range sides {
		if s.isUnknown(sides[i]) {
			if value := s.known(sides[1-i], s.env); value != nil {
				s.assign(sides[i], value)
			}
			return
		}
	}
}

// isUnknown reports whether e is made of constructors, the result, and models that the call sets.
func (s *solution) isUnknown(e types.Expr) bool {
	switch e := e.(type) {
	case *types.Use:
		return e.Value == s.contract.Result
	case *types.Construct:
		return slices.ContainsFunc(e.Args, s.isUnknown)
	case *types.GetField:
		owner, ok := e.Record.(*types.Use)
		return ok && e.Field.Model && (owner.Value == s.contract.Result ||
			slices.ContainsFunc(s.contract.Modifies, func(path types.Expr) bool { return isUse(path, owner.Value) }))
	}
	return false
}

func (s *solution) assign(e types.Expr, value Value) {
	switch e := e.(type) {
	case *types.Use:
		s.result = value
	case *types.Construct:
		for i, arg := range e.Args {
			if d := value.(*Data); d.Constructor == e.Constructor && s.isUnknown(arg) {
				s.assign(arg, d.Fields[i])
			}
		}
	case *types.GetField:
		if owner, ok := s.known(e.Record, s.env.with(s.contract.Result, s.result)).(*Data); ok {
			s.set(owner, e.Field.Index, value)
			s.changed++
		}
	}
}
