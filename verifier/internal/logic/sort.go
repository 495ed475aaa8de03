// Package logic is the polymorphic logic in which goals are stated: terms,
// symbols with their definitions and facts, and tasks. It prints them in GOSPEL
// syntax.
//
// Terms never change, and share their parts. A variable is identified by its
// address; one that no binder of a task binds is a constant of that task. Every
// sort has a value and every function is total.
package logic

import "slices"

// A Sort is a declaration applied to arguments, or else a variable, which is
// identified by its address.
type Sort struct {
	Decl *SortDecl
	Args []*Sort
}

// A SortDecl is a datatype if it has Constructors, and otherwise abstract.
type SortDecl struct {
	Name         string
	Params       []*Sort
	Constructors []*Symbol
	Shape        Shape
	Same         *Symbol   // stands for an equality that is to be proved by extensionality, or nil
	Builders     []*Symbol // of an abstract sort: what the search may build a witness with
}

// A Shape says how the values of a datatype are written.
type Shape uint8

// The shapes.
const (
	Variant Shape = iota
	Record
	Tuple // the empty one is unit
)

// The built-in sorts.
var (
	Int     = &Sort{Decl: &SortDecl{Name: "integer"}}
	Bool    = &Sort{Decl: &SortDecl{Name: "bool"}}
	mapDecl = &SortDecl{Name: "->"}
)

// Map returns the sort of total functions.
func Map(from, to *Sort) *Sort { return &Sort{Decl: mapDecl, Args: []*Sort{from, to}} }

// IsMap reports whether s was made by [Map].
func (s *Sort) IsMap() bool { return s.Decl == mapDecl }

// IsDatatype reports whether s has constructors.
func (s *Sort) IsDatatype() bool { return s.Decl != nil && s.Decl.Constructors != nil }

// Equal reports whether two sorts are the same.
func (s *Sort) Equal(other *Sort) bool {
	return s == other || s.Decl != nil && s.Decl == other.Decl && slices.EqualFunc(s.Args, other.Args, (*Sort).Equal)
}

// Instantiate returns s with args in place of the variables params.
func (s *Sort) Instantiate(params, args []*Sort) *Sort {
	if s.Decl == nil {
		if i := slices.Index(params, s); i >= 0 {
			return args[i]
		}
	}
	if changed, ok := mapped(s.Args, func(arg *Sort) *Sort { return arg.Instantiate(params, args) }); ok {
		return &Sort{Decl: s.Decl, Args: changed}
	}
	return s
}

// Match extends args, where nil is an unknown, so that s instantiates to actual.
func (s *Sort) Match(actual *Sort, params, args []*Sort) bool {
	if i := slices.Index(params, s); i >= 0 {
		if args[i] == nil {
			args[i] = actual
		}
		return args[i].Equal(actual)
	}
	return s.Decl == actual.Decl && (s.Decl != nil || s == actual) &&
		slices.EqualFunc(s.Args, actual.Args, func(a, b *Sort) bool { return a.Match(b, params, args) })
}

// Mentions reports whether v occurs in s.
func (s *Sort) Mentions(v *Sort) bool {
	return s == v || slices.ContainsFunc(s.Args, func(arg *Sort) bool { return arg.Mentions(v) })
}

// mapped applies f to a list, and reports whether that changed it.
func mapped[T comparable](list []T, f func(T) T) (result []T, changed bool) {
	result = list
	for i, item := range list {
		if image := f(item); image != item {
			if !changed {
				result, changed = slices.Clone(list), true
			}
			result[i] = image
		}
	}
	return result, changed
}
