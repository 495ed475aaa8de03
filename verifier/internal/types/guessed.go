package types

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/syntax"
)

// Where Drover cannot type the body of a trusted definition, a variable of its type is
// a guess: OCaml may have a float there, or any record. Whatever else the program then
// says of that type must be true, or OCaml would reject it. That leaves two places where
// OCaml uses what it knows without a clash: a comparison, and a name that two types have.

// IsUndetermined reports whether t is such a variable, which nothing has settled and no caller will.
func (t *Type) IsUndetermined() bool {
	t = t.resolve()
	return t.Kind == VarKind && t.guessed && !t.isGiven
}

// markGiven notes the variables that the parameters of these values have.
func markGiven(values []*Value) {
	for _, v := range values {
		for t := v.Type.Head(); v.Arity > 0 && t.Kind == ArrowKind; t = t.Args[1].Head() {
			for _, variable := range generics(t.Args[0], v.level, nil) {
				variable.isGiven = true
			}
		}
	}
}

// markGuessed records that the type of a trusted value is a guess.
func markGuessed(v *Value) {
	for _, variable := range generics(v.scheme, -1, generics(v.Type, -1, nil)) {
		variable.guessed = true
	}
}

// rivalOf returns another type with a constructor or a field of that name, in scope or not, or nil.
func (w *World) rivalOf(name string, decl *TypeDecl) *TypeDecl {
	owners := w.owners[name]
	if k, ok := w.predefined.find(constructorSpace, name).(*Constructor); ok {
		owners = append(slices.Clip(owners), k.Decl)
	}
	for _, owner := range owners {
		isCopy := owner.Span == decl.Span && owner.Builtin == decl.Builtin && decl.Invariants == nil // as each use of a functor makes
		if owner != decl && !isCopy {
			return owner
		}
	}
	return nil
}

// refusesGuess refuses a name that was taken from decl for want of a type, if OCaml may know of another.
// Inside a trusted body, that leaves the types that follow from it open.
func (c *checker) refusesGuess(path syntax.Path, want *Type, decl *TypeDecl, inScope []any) bool {
	head := want.Head()
	mayBeKnown := head.Kind == VarKind && (head.guessed || c.refusal != nil)
	if c.inSpec || decl == nil || !mayBeKnown || path.Modules != nil && len(inScope) < 2 {
		return false
	}
	rival := c.rivalOf(path.Name.Text, decl)
	for _, member := range inScope {
		if other := declOf(member); other != nil && other != decl {
			rival = other
		}
	}
	if rival != nil {
		c.refuse(path.Pos(), "Drover cannot tell whether OCaml takes this %s from the type %s or %s\nHint: Write the type of the trusted definition that the value comes from.",
			path.Name.Text, decl.Name, rival.Name)
	}
	return rival != nil
}
