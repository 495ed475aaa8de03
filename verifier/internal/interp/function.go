package interp

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// global returns a module-level value at some types.
func (m *Machine) global(v *types.Value, typeArgs []*types.Type) Value {
	if v.Maps != nil { // the real heap stands for it
		return unit
	}
	if m.belated > 0 && core.IsState(v) { // what it held when the module was loaded is not known
		panic(undecided{})
	}
	if known := m.Globals[v]; known != nil {
		return known
	}
	env := &scope{params: v.TypeParams, args: typeArgs}
	switch def := m.logic[v]; {
	case m.Meanings[v] != nil:
		return m.Meanings[v]
	case m.functions[v] != nil:
		return m.named(m.function(m.functions[v], env))
	case v.Impl != nil:
		return m.use(v.Impl, env)
	case m.constants[v] != nil:
		if !onlyNames(m.constants[v]) {
			m.belated++
			defer func() { m.belated-- }()
		}
		m.initialise(m.constants[v])
		return m.Globals[v]
	case v.Primitive != "" || natives[v.LibraryName()] != nil:
		return m.builtin(v, env)
	case def != nil && def.Body != nil:
		return m.logicFunction(def, env)
	case v.Kind == types.Global && (v.Origin == types.Library || v.Origin == types.Parameter && !v.InLogic):
		return m.byContract(v, env)
	case v.Arity > 0: // it may never be applied
		return &Function{Arity: v.Arity, Call: func([]Value, site) Value { panic(undecided{}) }}
	}
	panic(undecided{})
}

// onlyNames reports whether a definition reads and writes nothing.
func onlyNames(f *core.Function) bool {
	return !slices.ContainsFunc(f.Body.Stmts, func(s *core.Stmt) bool {
		switch s.Op.(type) {
		case *core.Name, *core.Make, *core.Literal:
			return false
		}
		return true
	})
}

// initialise runs the definition of some constants.
func (m *Machine) initialise(f *core.Function) {
	if f == nil {
		panic(undecided{})
	}
	inSpec := m.inSpec
	if m.frame != nil || m.depth > 0 { // its own goals are not about this run
		m.inSpec = true
	}
	results := m.block(f.Body, &scope{frame: map[*core.Var]Value{}})
	m.inSpec = inSpec
	if m.Globals == nil {
		m.Globals = map[*types.Value]Value{}
	}
	for i, v := range f.Results {
		if m.Globals[v] == nil {
			m.Globals[v] = results[i]
		}
	}
}

// function returns f as a value, whose captures are in env.
func (m *Machine) function(f *core.Function, env *scope) *Function {
	return &Function{Arity: len(f.Params), born: m.Fuel, Call: func(args []Value, at site) Value {
		body := func() Value {
			inner := env.extended()
			inner.frame = make(map[*core.Var]Value, 2*len(f.Body.Stmts))
			inner.bind(f.Params, args)
			return m.block(f.Body, inner)[0]
		}
		if k := f.Value.Contract; k != nil {
			return m.under(k, f, args, env, f.Span, at, body)
		}
		m.checkValid(f.Params, args, env, at)
		result := body()
		m.checkValid(f.Params, args, env, f.Span)
		return result
	}}
}

// closing returns an empty scope at the types of env, for what some functions capture.
func closing(env *scope) *scope {
	return &scope{frame: map[*core.Var]Value{}, params: env.params, args: env.args, exceptions: env.exceptions}
}

// capture copies what f lists, and nothing else, from env.
func (s *scope) capture(f *core.Function, env *scope) *scope {
	for _, v := range f.Captures {
		if v.Kind == types.Local {
			s.frame[v] = env.lookup(v)
		}
	}
	return s
}

func (m *Machine) define(d *core.Definition, env *scope) {
	shared := closing(env)
	for _, f := range d.Functions {
		env.frame[f.Value] = m.named(m.function(f, shared))
	}
	for _, f := range d.Functions {
		shared.capture(f, env)
	}
}
