package vcgen

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// A value is what an expression yields. One of term, place, parts and closure is set.
type value struct {
	typ     *types.Type
	term    *logic.Term
	place   *place     // for a type that holds mutable data
	parts   []value    // a tuple that has not been stored anywhere
	closure *closure   // a function whose code is known
	thrown  *exception // beside term, for an exception whose constructor is known
	ghost   bool       // it depends on ghost data
}

func (v value) isGhost() bool { return v.ghost || slices.ContainsFunc(v.parts, value.isGhost) }

func (v value) ghostIf(ghost bool) value {
	v.ghost = v.ghost || ghost
	return v
}

type exception struct {
	constructor *types.Constructor
	args        []value
}

// A scope gives local variables their values, and the type variables of a
// function that is being called or inlined their types. The empty one is nil.
type scope struct {
	outer        *scope
	variable     *types.Value
	value        value
	params, args []*types.Type
}

func (e *scope) with(v *types.Value, to value) *scope {
	inner := &scope{outer: e, variable: v, value: to}
	if e != nil {
		inner.params, inner.args = e.params, e.args
	}
	return inner
}

func (e *scope) withTerm(v *types.Value, t *logic.Term) *scope {
	return e.with(v, value{typ: e.resolve(v.Type), term: t})
}

func (e *scope) withAll(vars []*types.Value, values []value) *scope {
	for i, v := range vars {
		e = e.with(v, values[i])
	}
	return e
}

func (e *scope) instantiating(params, args []*types.Type) *scope {
	if len(params) == 0 {
		return e
	}
	inner := e.with(nil, value{})
	inner.params, inner.args = slices.Concat(params, inner.params), slices.Concat(args, inner.args)
	return inner
}

// instantiation returns the scope of a module-level value's definition, at some types.
func instantiation(v *types.Value, args []*types.Type) *scope {
	return (*scope)(nil).instantiating(v.TypeParams, args)
}

func (e *scope) lookup(v *types.Value) (value, bool) {
	for ; e != nil; e = e.outer {
		if e.variable == v {
			return e.value, true
		}
	}
	return value{}, false
}

func (e *scope) resolve(t *types.Type) *types.Type {
	if e == nil {
		return t
	}
	return types.Substitute(t, e.params, e.args)
}

// typeArguments returns the types at which a use takes its value.
func (e *scope) typeArguments(use *types.Use) []*types.Type {
	args := make([]*types.Type, len(use.Value.TypeParams))
	for i := range args {
		args[i] = e.resolve(use.TypeArgs[i])
	}
	return args
}
