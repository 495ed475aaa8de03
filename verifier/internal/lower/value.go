package lower

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// A value is what an expression yields. At most one of held, parts and closure
// is set, and none if the expression never returns.
type value struct {
	typ     *types.Type
	held    *core.Var
	parts   []value // a tuple that has not been stored anywhere; unit has none
	closure *closure
	format  *types.Const // the literal, of a format
	ghost   bool         // it depends on ghost data
	term    types.Expr   // set alone, for a name that only specifications use
}

func held(v *core.Var) value { return value{typ: v.Type, held: v, ghost: v.Ghost} }

func (v value) never() bool { return v.held == nil && v.parts == nil && v.closure == nil }

func (v value) isGhost() bool { return v.ghost || slices.ContainsFunc(v.parts, value.isGhost) }

func (v value) ghostIf(ghost bool) value {
	v.ghost = v.ghost || ghost
	return v
}

// part returns a component of a tuple that is not stored.
func (v value) part(i int) value { return v.parts[i].ghostIf(v.ghost) }

func anyGhost(values ...value) bool { return slices.ContainsFunc(values, value.isGhost) }

func (l *lowerer) unit() value { return value{typ: l.World.Builtin(types.Unit), parts: []value{}} }

// unreachable follows a statement that does not return.
func (l *lowerer) unreachable(typ *types.Type, at source.Span) value {
	l.emit(&core.Absurd{}, false, at)
	return value{typ: typ}
}

func (l *lowerer) literal(k *types.Const) value {
	v := l.variable("", l.World.Builtin(k.Of), false, k.Span)
	l.emit(&core.Literal{Const: k}, false, k.Span, v)
	return value{typ: v.Type, held: v}
}

func (l *lowerer) truth(holds bool, at source.Span) value {
	k := &types.Const{Of: types.Bool, Bool: holds}
	k.Span = at
	return l.literal(k)
}

// atom returns a variable that holds v.
func (l *lowerer) atom(v value, at source.Span) *core.Var {
	switch {
	case v.held != nil:
		return v.held
	case v.closure != nil:
		return l.functionValue(v, nil, nil, at)
	case v.never():
		absent := l.variable("", v.typ, false, at)
		l.emit(&core.Absurd{}, false, at, absent)
		return absent
	case v.typ.Is(types.Format):
		source.NotSupported(at, "formats outside a call of Printf")
	case len(v.parts) == 0:
		return l.literal(&types.Const{Of: types.Unit}).held
	}
	args := make([]*core.Var, len(v.parts))
	for i := range args {
		args[i] = l.atom(v.part(i), at)
	}
	return l.compute(&core.Make{Args: args}, v.typ, v.isGhost(), at).held
}

func (l *lowerer) atoms(values []value, at source.Span) []*core.Var {
	vars := make([]*core.Var, len(values))
	for i, v := range values {
		vars[i] = l.atom(v, at)
	}
	return vars
}

// name returns v as the value of a variable of the source.
func (l *lowerer) name(v value, variable *types.Value) value {
	v = v.ghostIf(variable.Ghost)
	switch {
	case v.held != nil:
		named := l.variable(variable.Name, v.typ, v.ghost, variable.Span)
		l.emit(&core.Name{Of: v.held}, v.ghost, variable.Span, named)
		v.held = named
	case v.parts != nil:
		parts := make([]value, len(v.parts))
		for i := range parts {
			parts[i] = l.name(v.part(i), variable)
		}
		v.parts = parts
	}
	return v
}

// A scope gives meaning to the local names of the source, and to the type
// variables of a function that is being inlined. The empty one is nil.
type scope struct {
	outer        *scope
	name         any // a *types.Value or a *types.Constructor
	value        value
	exception    *types.Constructor
	params, args []*types.Type
}

func (e *scope) extended(name any) *scope {
	inner := &scope{outer: e, name: name}
	if e != nil {
		inner.params, inner.args = e.params, e.args
	}
	return inner
}

func (e *scope) with(v *types.Value, to value) *scope {
	inner := e.extended(v)
	inner.value = to
	return inner
}

func (e *scope) withException(k, to *types.Constructor) *scope {
	inner := e.extended(k)
	inner.exception = to
	return inner
}

func (e *scope) instantiating(params, args []*types.Type) *scope {
	if len(params) == 0 {
		return e
	}
	inner := e.extended(nil)
	inner.params, inner.args = slices.Concat(params, inner.params), slices.Concat(args, inner.args)
	return inner
}

// instantiation returns the scope of a module-level value's definition, at some types.
func instantiation(v *types.Value, args []*types.Type) *scope {
	return (*scope)(nil).instantiating(v.TypeParams, args)
}

func (e *scope) find(name any) *scope {
	for e != nil && e.name != name {
		e = e.outer
	}
	return e
}

func (e *scope) lookup(v *types.Value) (value, bool) {
	if found := e.find(v); found != nil {
		return found.value, true
	}
	return value{}, false
}

// constructor returns the exception that k means in this copy of its scope, or else k.
func (e *scope) constructor(k *types.Constructor) *types.Constructor {
	if k.Decl.Builtin != types.Exn {
		return k
	}
	if found := e.find(k); found != nil {
		return found.exception
	}
	return k
}

func (e *scope) resolve(t *types.Type) *types.Type {
	if e == nil {
		return t
	}
	return types.Substitute(t, e.params, e.args)
}

func (e *scope) resolveAll(list []*types.Type) []*types.Type { return mapped(list, e.resolve) }

// mapped keeps a nil list nil.
func mapped[A, B any](list []A, change func(A) B) (result []B) {
	for _, item := range list {
		result = append(result, change(item))
	}
	return result
}
