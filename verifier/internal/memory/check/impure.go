package check

import (
	"slices"
	"strings"

	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// An impure may hold or give out a function value that trusted code was seen to make against the rules.
type impure struct {
	value   *core.Var
	reached []*core.Var // the globals that its functions may use
}

// What the rules for function values say, besides [core.RefuseAsValue].
const (
	returnsAlias = "This function returns mutable data that is not its own, which could then be reached by two paths"
	keepsData    = "keep mutable data of type %s inside a function"
)

// BreaksFunctionValue reports whether a refusal, if any, is by the rules for function values.
func BreaksFunctionValue(d *source.Diagnostic) bool {
	keeps, _, _ := strings.Cut(keepsData, "%s")
	return d != nil && (core.IsRefusedAsValue(d) || d.Message == returnsAlias || strings.Contains(d.Message, keeps))
}

// AddImpure keeps checked code from wherever v may leave a function, which the logic would take to be pure:
// from v, or from the globals that it reaches. One that is marked for the logic is promised to be pure.
func (w *World) AddImpure(v *core.Var, reached []*core.Var) {
	if v.InLogic {
		return
	}
	params, result := core.Signature(v.Type, v.Arity)
	given := []*types.Type{result}
	for _, exception := range w.declaredExceptions(core.ContractOf(v)) {
		given = append(given, exception.Args...)
	}
	if core.Reaches(core.IsFunction, given...) || core.Reaches(storesFunction, params...) || core.Reaches(takesFunction, params...) {
		w.addImpure(v, reached)
	}
	for _, global := range w.withLinkedGlobals(slices.Clone(reached)) {
		if w.mayStoreFunction(global) {
			w.addImpure(global, reached)
		}
	}
}

func (w *World) mayStoreFunction(global *core.Var) bool {
	if global != nil && global.Maps != nil {
		return core.Reaches(func(t *types.Type) bool { return core.IsFunction(t) || w.Of(t).IsVariable() }, global.Maps.Type)
	}
	return slices.Contains(w.state, global) && core.Reaches(storesFunction, global.Type)
}

// CapturesImpure reports whether a summary is of code that uses a global which now holds an impure function.
func (w *World) CapturesImpure(s *Summary) bool {
	return s != nil && slices.ContainsFunc(s.Captures, func(v *core.Var) bool { return w.impureOf(v) != nil })
}

// Withdraw keeps checked code from a function whose proof took the functions in some global to be pure.
func (w *World) Withdraw(v *core.Var) { w.addImpure(v, nil) }

func takesFunction(t *types.Type) bool {
	return core.IsFunction(t) && core.Reaches(core.IsFunction, t.Args[0])
}

func storesFunction(t *types.Type) bool {
	return (types.IsMutable(t) || types.IsShared(t)) && core.Reaches(core.IsFunction, t)
}

func (w *World) addImpure(v *core.Var, reached []*core.Var) {
	if known := w.impureOf(v); known != nil {
		known.reached = including(known.reached, reached...)
	} else {
		w.impure = append(w.impure, impure{v, reached})
	}
}

// IsImpure reports whether v is among [World.Impure].
func (w *World) IsImpure(v *core.Var) bool { return v != nil && w.impureOf(v) != nil }

// Impure returns the definitions that [World.AddImpure] keeps checked code from.
func (w *World) Impure() (values []*core.Var) {
	for _, known := range w.impure {
		values = append(values, known.value)
	}
	return values
}

func (w *World) impureOf(v *core.Var) *impure {
	for v.Impl != nil {
		v = v.Impl.Value
	}
	if n := slices.IndexFunc(w.impure, func(known impure) bool { return known.value == v }); n >= 0 {
		return &w.impure[n]
	}
	return nil
}

// ReachedThrough returns the globals that the impure functions in v may use.
func (w *World) ReachedThrough(v *core.Var) []*core.Var {
	if known := w.impureOf(v); known != nil {
		return known.reached
	}
	return nil
}

func (w *World) forbidImpure(v *core.Var, at source.Span) {
	if w.impureOf(v) != nil {
		core.RefuseImpure(at, v.Name)
	}
}
