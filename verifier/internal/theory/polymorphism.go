package theory

import (
	"slices"
	"strings"

	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/source"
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
	Sequence.tl Sequence.set Array.to_seq Option.value
	List.cons List.append List.rev List.rev_append List.concat List.filter
	List.tl List.nth_opt List.find_opt List.assoc_opt List.remove_assoc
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

// ForbidNarrowCallbacks refuses an instance of v if v may be given a function
// that is verified for fewer arguments than the proof of v counts on, and no
// goal can ask for the rest. With conjures, v makes values of its type variables.
func (x *Reader) ForbidNarrowCallbacks(v *types.Value, typeArgs []*types.Type, conjures bool, at source.Span) {
	if v.Origin == types.Library || !slices.ContainsFunc(typeArgs, x.Constrained) {
		return
	}
	narrowed := func(t *types.Type) bool {
		i := slices.Index(v.TypeParams, t)
		return i >= 0 && x.Constrained(typeArgs[i])
	}
	eachCallback(v, func(f *types.Type, isArgument bool) {
		if !core.Reaches(narrowed, f.Args[0]) {
			return
		}
		if !isArgument && x.Constrained(f.Args[1]) {
			source.NotSupported(at, "this use of "+v.Name+": it hands out a function that takes a polymorphic function, between types that both have invariants here")
		}
		if conjures && core.Reaches(hasGenericGhostField, f.Args[0]) {
			source.NotSupported(at, "this use of "+v.Name+": it may fill a ghost field with a value that breaks an invariant, and pass that to a function of yours")
		}
	})
}

func hasGenericGhostField(t *types.Type) bool {
	return t.Kind == types.NamedKind && slices.ContainsFunc(t.Decl.Fields, func(f *types.Field) bool { return f.Ghost && holdsVariable(f.Type) })
}

// A side says who makes the values at some part of a value's type.
type side uint8

const (
	argumentSide side = iota // its user, who passes them in a call of the value itself
	userSide                 // its user, who passes them later
	ownSide
)

func (s side) opposite() side {
	if s == ownSide {
		return userSide
	}
	return ownSide
}

// eachCallback visits the types of the functions that v may be given, and says
// whether its arguments hold them.
func eachCallback(v *types.Value, visit func(f *types.Type, isArgument bool)) {
	seen := map[side][]*types.Type{}
	var walk func(*types.Type, side)
	walk = func(t *types.Type, s side) {
		t = t.Head()
		if slices.ContainsFunc(seen[s], func(other *types.Type) bool { return types.Equal(other, t) }) {
			return
		}
		seen[s] = append(seen[s], t)
		if core.IsFunction(t) {
			if s != ownSide {
				visit(t, s == argumentSide)
			}
			walk(t.Args[0], s.opposite())
			walk(t.Args[1], s)
			return
		}
		if s == argumentSide && types.IsMutable(t) {
			walk(t, ownSide) // v may write to it
		}
		for _, member := range types.Members(t) {
			walk(member, s)
		}
		if t.Kind == types.NamedKind {
			for _, m := range t.Decl.Models {
				walk(fieldType(m, t), s)
			}
		}
	}
	params, result := core.Signature(v.Type, v.Arity)
	for _, param := range params {
		walk(param, argumentSide)
	}
	walk(result, ownSide)
}
