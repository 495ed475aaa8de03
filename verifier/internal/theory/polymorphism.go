package theory

import (
	"slices"
	"strings"

	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// This file says what validity means across a type variable.

// NoteBindings records what the instances of some module-level values depend on.
func (g *Theory) NoteBindings(bindings []*types.Binding) {
	conjures := g.Conjures(bindings)
	for _, b := range bindings {
		for _, v := range types.Variables(b.Pattern) {
			g.Conjuring[v] = conjures
			for _, s := range g.SortsOf(v.TypeParams, v.Span) {
				g.generic[s] = true
			}
		}
	}
}

// Conjures reports whether some code may get a value of a type variable that it was not given.
func (g *Theory) Conjures(bindings []*types.Binding) (conjures bool) {
	for _, b := range bindings {
		types.Walk(b.Expr, func(e types.Expr) {
			switch e := e.(type) {
			case *types.Pure:
				conjures = conjures || holdsVariable(e.Type)
			case *types.Fun:
				conjures = conjures || e.Pure && holdsVariable(e.Body.TypeOf())
			case *types.Use:
				conjures = conjures || slices.ContainsFunc(e.TypeArgs, holdsVariable) && (g.Conjuring[e.Value] || isInventive(e.Value))
			}
		})
	}
	return conjures
}

func holdsVariable(t *types.Type) bool {
	t = t.Head()
	return t.Kind == types.VarKind || slices.ContainsFunc(t.Args, holdsVariable)
}

// rearranging lists the library's logic functions whose results hold only what their arguments do.
var rearranging = strings.Fields(`
	Sequence.empty Sequence.singleton Sequence.cons Sequence.snoc Sequence.append Sequence.rev Sequence.of_list
	List.cons List.append List.rev List.rev_append List.concat List.filter
	Set.empty Set.singleton Set.add Set.remove Set.union Set.inter Set.diff Set.filter Set.of_list
	Bag.empty Bag.singleton Bag.add Bag.remove Bag.sum Bag.union Bag.inter Bag.diff Bag.of_list`)

// isInventive reports whether v is a logic function that may return any value of a type variable.
func isInventive(v *types.Value) bool {
	if v.Kind != types.Logic || slices.Contains(rearranging, v.LibraryName()) {
		return false
	}
	_, result := core.Signature(v.Type, v.Arity)
	return holdsVariable(result)
}

// ValidAsProved returns the formula that t is valid as the proof of v has it:
// at the type generic, with each type variable standing for a whole sort.
func (x *Reader) ValidAsProved(t *logic.Term, generic *types.Type, v *types.Value, typeArgs []*types.Type) *logic.Term {
	subject := logic.NewVar("x", x.SortOf(generic, v.Span))
	formula := x.Valid(subject.Term, generic, AllInvariants)
	return logic.Instantiate(formula, x.SortsOf(v.TypeParams, v.Span), x.SortsOf(typeArgs, v.Span), []*logic.Var{subject}, []*logic.Term{t})
}

// Narrows reports whether validity at an instance of a type may say less than
// at the type itself: a function's results are valid for valid arguments only.
func (x *Reader) Narrows(generic *types.Type, params, args []*types.Type) bool {
	hasFunction := core.Reaches(func(t *types.Type) bool { return core.IsFunction(t) && holdsVariable(t.Args[0]) }, generic)
	narrowed := func(t *types.Type) bool {
		i := slices.Index(params, t)
		return i >= 0 && x.Constrained(args[i])
	}
	return hasFunction && x.Constrained(generic) && core.Reaches(narrowed, generic)
}
