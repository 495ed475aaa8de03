package core

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/types"
)

// Signature splits a function's type after arity parameters.
func Signature(t *types.Type, arity int) (params []*types.Type, result *types.Type) {
	for result = t; len(params) < arity; result = result.Head().Args[1] {
		params = append(params, result.Head().Args[0])
	}
	return params, result
}

// PartTypes returns the types of the arguments of k in a value of type t or,
// if k is nil, those of its fields or components.
func PartTypes(t *types.Type, k *types.Constructor) []*types.Type {
	if k == nil {
		return types.Members(t)
	}
	list := make([]*types.Type, len(k.Args))
	for i, arg := range k.Args {
		list[i] = types.Substitute(arg, k.Decl.Params, t.Head().Args)
	}
	return list
}

// FieldOf returns the nth field of a record type, or nil for any other type.
func FieldOf(t *types.Type, n int) *types.Field {
	if decl := t.Head().Decl; decl != nil && decl.Fields != nil {
		return decl.Fields[n]
	}
	return nil
}

// IsAbstract reports whether t is a named type with no fields or constructors that is not predefined.
func IsAbstract(t *types.Type) bool {
	t = t.Head()
	return t.Kind == types.NamedKind && t.Decl.Builtin == types.NotBuiltin && len(t.Decl.Fields)+len(t.Decl.Constructors) == 0
}

// Declared returns the types that a declaration's own text mentions.
func Declared(d *types.TypeDecl) (list []*types.Type) {
	for _, f := range slices.Concat(d.Fields, d.Models) {
		list = append(list, f.Type)
	}
	for _, k := range d.Constructors {
		list = append(list, k.Args...)
	}
	return list
}

// Reaches reports whether wanted holds of one of roots or of any type that
// their declarations mention, inside functions and models too. A declaration's
// parameters and its arguments are visited apart.
func Reaches(wanted func(*types.Type) bool, roots ...*types.Type) bool {
	var seen map[*types.TypeDecl]bool
	var walk func(*types.Type) bool
	walk = func(t *types.Type) bool {
		t = t.Head()
		if wanted(t) {
			return true
		}
		if t.Kind == types.NamedKind && !seen[t.Decl] && len(t.Decl.Fields)+len(t.Decl.Models)+len(t.Decl.Constructors) > 0 {
			if seen == nil {
				seen = map[*types.TypeDecl]bool{}
			}
			seen[t.Decl] = true
			if slices.ContainsFunc(Declared(t.Decl), walk) {
				return true
			}
		}
		return slices.ContainsFunc(t.Args, walk)
	}
	return slices.ContainsFunc(roots, walk)
}

// IsFunction reports whether t is an arrow.
func IsFunction(t *types.Type) bool { return t.Head().Kind == types.ArrowKind }

// HoldsMutable reports whether a value of type t may be or hold a mutable cell.
// A function holds none: the ownership rules see to that.
func HoldsMutable(t *types.Type) bool {
	return types.Holds(t, func(part *types.Type) bool {
		return types.IsMutable(part) || part.Kind == types.NamedKind && slices.ContainsFunc(part.Decl.Keeps, HoldsMutable)
	})
}

// IsState reports whether v is a module-level variable that holds mutable data.
// Code names it directly, as it does a local one.
func IsState(v *Var) bool {
	if v.Impl != nil {
		return IsState(v.Impl.Value)
	}
	return v.Kind == types.Global && v.Arity == 0 && len(v.TypeParams) == 0 && v.Origin != types.Library && HoldsMutable(v.Type)
}

// IsImmediate reports whether == is the same as = at type t.
func IsImmediate(t *types.Type) bool {
	return t.Is(types.Int) || t.Is(types.Bool) || t.Is(types.Char) || t.Is(types.Unit) || HasIdentity(t)
}
