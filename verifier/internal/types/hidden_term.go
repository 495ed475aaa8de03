package types

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/syntax"
)

// A function that is not in the logic has no entry among the terms. So when it hides a
// value of the program that has one, a specification would still find that value, and
// say of it what reads as a claim about the function.

// unlessHidden returns the term that path names, or refuses it if such a function hides it.
func (c *checker) unlessHidden(term any, scope *Env, path syntax.Path) any {
	earlier, ok := term.(*Value)
	if !ok || earlier.Kind != Global || earlier.Origin == Library || isBoundBySpecification(scope, path) {
		return term
	}
	switch later := innermost(scope, specView, codeSpace, path).(type) {
	case *Value:
		if later.Kind != Global || later.Origin == Library || later.InLogic || later.Arity == 0 || original(later) == original(earlier) {
			return term
		}
		if later.binding != nil && later.binding.definition == c.definition || isSpecifiedBy(later, earlier) || !mayTakeSameArguments(earlier.Type, later.Type) {
			return term
		}
	case unmodelled:
		if later == notSpecified(path.Name.Text) || isListed(scope, path) {
			return term
		}
	default:
		return term
	}
	return unmodelled(path.String() + " is ambiguous: a definition that is not in the logic hides the one that is\nHint: Rename one of them.")
}

// isBoundBySpecification reports whether a comment, such as a ghost open, gave an unqualified name its meaning.
func isBoundBySpecification(scope *Env, path syntax.Path) bool {
	for e := range scope.meanings(specView, key{termSpace, path.Name.Text}) {
		return e.ghost && path.Modules == nil
	}
	return false
}

// mayTakeSameArguments reports whether a use of a value of one type could be read as a use of a function of the other.
func mayTakeSameArguments(value, function *Type) bool {
	value, function = value.Head(), function.Head()
	if value.Kind != ArrowKind || function.Kind != ArrowKind {
		return mayBeSame(value, function)
	}
	if value.label != function.label {
		return true
	}
	areLast := value.Args[1].Head().Kind != ArrowKind && function.Args[1].Head().Kind != ArrowKind
	return mayBeSame(value.Args[0], function.Args[0]) && (areLast || mayTakeSameArguments(value.Args[1], function.Args[1]))
}

// mayBeSame reports whether two types agree wherever both are known. Unlike unification, it changes neither.
func mayBeSame(a, b *Type) bool {
	a, b = a.Head(), b.Head()
	if a.Kind == VarKind || b.Kind == VarKind || a.isUnknown() || b.isUnknown() {
		return true
	}
	return a.Kind == b.Kind && a.Decl == b.Decl && slices.EqualFunc(a.Args, b.Args, mayBeSame)
}

// isListed reports whether the innermost value of a name is only known from a standard module's list.
func isListed(scope *Env, path syntax.Path) bool {
	for e := range scope.meanings(specView, key{codeSpace, path.Name.Text}) {
		return e.listed
	}
	return false
}

// original returns the value behind any signatures.
func original(v *Value) *Value {
	for v.Impl != nil {
		v = v.Impl.Value
	}
	return v
}

// isSpecifiedBy reports whether the contract of v mentions model, as that of a fast version does a plain one.
func isSpecifiedBy(v, model *Value) bool {
	return slices.ContainsFunc(valuesIn(contractTerms(v.Contract)...), func(used *Value) bool { return original(used) == original(model) })
}
