package theory

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// A State gives the variables of core their values at one point of a run.
type State interface {
	// Value returns nil for a variable that has none there.
	Value(*types.Value) *logic.Term
}

// A View is the states in which a term is read. Now is nil where there is no
// state, as in a lemma, and Old where it is the same as Now.
type View struct{ Now, Old State }

// An Env gives meaning to the variables that a term binds or that a contract
// takes, and to the type variables of what is being called. The empty one is nil.
type Env struct {
	outer    *Env
	variable *types.Value
	// One of these is set.
	term   *logic.Term
	actual *types.Value // a variable of core, which the view gives its value
	fun    *types.Fun   // in the scope outer

	params, args []*types.Type
}

func (e *Env) extended(v *types.Value) *Env {
	inner := &Env{outer: e, variable: v}
	if e != nil {
		inner.params, inner.args = e.params, e.args
	}
	return inner
}

// With lets v stand for t.
func (e *Env) With(v *types.Value, t *logic.Term) *Env {
	inner := e.extended(v)
	inner.term = t
	return inner
}

// Passing lets each of formals stand for the matching variable of core.
func (e *Env) Passing(formals, actuals []*types.Value) *Env {
	for i, v := range formals {
		e = e.extended(v)
		e.actual = actuals[i]
	}
	return e
}

func (e *Env) withFunction(v *types.Value, fun *types.Fun) *Env {
	inner := e.extended(v)
	inner.fun = fun
	return inner
}

func (e *Env) instantiating(params, args []*types.Type) *Env {
	if len(params) == 0 {
		return e
	}
	inner := e.extended(nil)
	inner.params, inner.args = slices.Concat(params, inner.params), slices.Concat(args, inner.args)
	return inner
}

// Instantiation returns the scope of a value's definition, at some types.
func Instantiation(v *types.Value, args []*types.Type) *Env {
	return (*Env)(nil).instantiating(v.TypeParams, args)
}

func (e *Env) lookup(v *types.Value) *Env {
	for e != nil && e.variable != v {
		e = e.outer
	}
	return e
}

func (e *Env) resolve(t *types.Type) *types.Type {
	if e == nil {
		return t
	}
	return types.Substitute(t, e.params, e.args)
}

// typeArguments returns the types at which a use takes its value.
func (e *Env) typeArguments(use *types.Use) []*types.Type {
	args := make([]*types.Type, len(use.Value.TypeParams))
	for i := range args {
		args[i] = e.resolve(use.TypeArgs[i])
	}
	return args
}
