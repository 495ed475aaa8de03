package types

import (
	"math"
	"slices"

	"github.com/drover-ml/drover/verifier/internal/source"
)

// A signature's fields and constructors are those of its implementation. Where
// one holds a type that the signature makes abstract, code outside sees that type.

// A memberView is how a signature types a field, or the arguments of a constructor.
type memberView struct {
	types  []*Type
	module source.Span // the text that still sees behind the signature
}

// showing returns the views of a member, with that of the signature being matched if it differs.
func (c *checker) showing(views []memberView, declared source.Span, shown []*Type, want *expectation) []memberView {
	if !want.inherits || writtenIn(Product(shown...), func(d *TypeDecl) bool { return d.isOpen }) == nil {
		return views
	}
	module := want.site
	if want.isInterface && c.program.Unit.holds(declared) {
		module = source.Span{File: declared.File, End: math.MaxInt}
	}
	if !module.Contains(declared) { // it can be reached without the signature too
		return views
	}
	return append(views, memberView{shown, module})
}

// showMembers notes how a signature's copy of a record or a variant types the members of actual.
func (c *checker) showMembers(own *TypeDecl, actual *Type, want *expectation) {
	isParam := func(arg, param *Type) bool { return arg.Head() == param.Head() }
	if actual.Kind != NamedKind || !slices.EqualFunc(actual.Args, own.Params, isParam) {
		return
	}
	overActual := func(t *Type) *Type { return Substitute(t, own.Params, actual.Decl.Params) }
	c.showFields(own, actual.Decl, overActual, want)
	for _, k := range own.Constructors {
		if other, ok := constructorOf(actual.Decl, k.Name).(*Constructor); ok {
			c.showArguments(k, other, overActual, want)
		}
	}
}

func (c *checker) showFields(own, actual *TypeDecl, overActual func(*Type) *Type, want *expectation) {
	for _, f := range own.Fields {
		if other, ok := fieldOf(actual, f.Name).(*Field); ok && !f.Ghost {
			other.views = c.showing(other.views, other.Span, []*Type{overActual(f.Type)}, want)
		}
	}
}

func (c *checker) showArguments(own, actual *Constructor, overActual func(*Type) *Type, want *expectation) {
	ownRecord, actualRecord := inlineRecord(own), inlineRecord(actual)
	if ownRecord != nil && actualRecord != nil {
		c.showFields(ownRecord, actualRecord, overActual, want)
	}
	if ownRecord != nil || actualRecord != nil {
		return
	}
	var shown []*Type
	for _, arg := range own.Args {
		shown = append(shown, overActual(arg))
	}
	actual.views = c.showing(actual.views, actual.Span, shown, want)
}

// inlineRecord returns that of k, or nil.
func inlineRecord(k *Constructor) *TypeDecl {
	if len(k.Args) == 1 && k.Args[0].Kind == NamedKind && k.Args[0].Decl.inline {
		return k.Args[0].Decl
	}
	return nil
}

// viewed returns the types of a member where the current definition stands. Specifications see behind every signature.
func (c *checker) viewed(views []memberView, declared ...*Type) []*Type {
	for _, v := range slices.Backward(views) {
		if !c.transparent && !v.module.Contains(c.extent) {
			return v.types
		}
	}
	return declared
}

// argumentType returns the type of the ith argument of k in a value of type t.
func (c *checker) argumentType(k *Constructor, i int, t *Type) *Type {
	return Substitute(c.viewed(k.views, k.Args...)[i], k.Decl.Params, t.Args)
}
