package translate

import (
	"cmp"
	"slices"
	"strings"

	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/memory/check"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// A body is the source of a module-level function.
type body struct {
	*types.Fun
	recursive bool
	opaque    bool // it is not whole
	followed  bool // its summary comes from it
}

// summary returns what calls know of a module-level value. A function whose code
// was not followed gets its own from its contract, once that is needed.
func (t *Translator) summary(v *types.Value) *check.Summary {
	if t.summaries[v] != nil || v.Arity == 0 {
		return t.summaries[v]
	}
	switch {
	case t.bodies[v] != nil && t.bodies[v].opaque:
		t.summaries[v] = t.heap.Opaque(v, t.reachedGlobals(t.bodies[v].Fun))
	case t.bodies[v] != nil:
		t.summaries[v] = t.heap.Unknown(v, t.reachedGlobals(t.bodies[v].Fun))
	case v.Impl != nil:
		t.summaries[v] = t.heap.Unknown(v, t.reachedGlobals(v.Impl))
	default:
		t.summaries[v] = t.heap.Declared(v)
	}
	return t.summaries[v]
}

// reachedGlobals returns the mutable globals that code names, or that the functions it names write or give out.
func (t *Translator) reachedGlobals(code types.Expr) (globals []*types.Value) {
	seen, unmodelled := map[*types.Value]bool{}, t.World.NewSpelling()
	var visit func(types.Expr)
	write := func(fields ...*types.Field) {
		for _, f := range fields {
			globals = append(globals, f.Heap, f.Overwrites)
		}
	}
	reach := func(v *types.Value) {
		if v.Kind != types.Global || seen[v] {
			return
		}
		seen[v] = true
		write(types.SharedFields(v.Type)...)
		globals = append(globals, t.heap.ReachedThrough(v)...)
		switch b := t.bodies[v]; {
		case core.IsState(v):
			globals = append(globals, core.Resolve(v))
		case v.Arity == 0 || v.Primitive != "":
		case b != nil && !b.followed:
			types.Walk(b.Fun, visit)
		case v.Impl != nil:
			visit(v.Impl)
		default:
			s := t.summary(v)
			globals = append(globals, slices.DeleteFunc(slices.Clone(s.Captures), func(g *types.Value) bool { return !s.Exposes(g) })...)
		}
	}
	visit = func(e types.Expr) {
		if use, ok := e.(*types.Use); ok {
			reach(use.Value)
			if v := use.Value; v.Kind == types.Global && v.Origin != types.Library && t.bodies[v] == nil && !core.IsState(v) {
				unmodelled.AddDefinitionsOf(v.Name)
			}
		} else if set, ok := e.(*types.SetField); ok && set.Field.Heap != nil {
			write(set.Field)
		} else if k, ok := e.(*types.Const); ok && k.Of == types.Unit { // it may stand for code that is not modelled
			unmodelled.Add(k.Span)
		}
	}
	types.Walk(code, visit)
	for searched := 0; searched < len(unmodelled.Keys); { // in batches, as a search goes through every definition
		write(t.heap.Types.SharedFieldsNamed(unmodelled.Keys[searched:])...)
		searched = len(unmodelled.Keys)
		for _, v := range t.spelledIn(unmodelled.MayName) {
			reach(v)
		}
	}
	return distinct(globals)
}

// spelledIn returns the mutable globals and the functions, of any module, that a text may name.
func (t *Translator) spelledIn(mayName func(string) bool) []*types.Value {
	named := slices.DeleteFunc(slices.Concat(t.heap.Globals(), t.heap.Impure()), func(v *types.Value) bool { return !mayName(v.Name) })
	for v := range t.Functions {
		if (t.bodies[v] != nil || v.Origin != types.Library && v.Impl == nil) && mayName(v.Name) {
			named = append(named, v)
		}
	}
	slices.SortFunc(named, func(a, b *types.Value) int {
		return cmp.Or(strings.Compare(a.Qualified, b.Qualified), a.Span.Start-b.Span.Start)
	})
	return named
}

// impurity says why v is not a function of its arguments, or is empty.
func (t *Translator) impurity(v *types.Value) string {
	switch s, k := t.summary(v), core.ContractOf(v); {
	case k.Iterator != nil && v.Origin != types.Library:
		return "is an iterator"
	case s.Writes != nil:
		return "writes to " + s.Writes[0].Holder.Root.Var.Name
	case s.Reads && (!v.Lemma || v.InLogic || slices.ContainsFunc(s.Captures, func(read *types.Value) bool { return read.Maps == nil })):
		return "reads mutable state"
	case len(s.Raises)+len(k.Raises) > 0:
		return "may raise an exception"
	case k.Diverges:
		return "may diverge"
	case s.Nondeterministic:
		return "may give different results for equal arguments"
	}
	return ""
}
