package course

import (
	"reflect"

	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/syntax"
)

// A node is a part of a syntax tree, with its place in that tree.
type node struct {
	value  syntax.Node
	span   source.Span
	parent *node  // nil for a toplevel item
	field  string // of the parent
}

// nodes lists the tree, parents first. It goes by reflection, so that no
// construct that the parser learns can escape the checks.
func (s *sheet) nodes() (list []*node) {
	var visit func(v reflect.Value, parent *node, field string)
	visit = func(v reflect.Value, parent *node, field string) {
		switch v.Kind() {
		case reflect.Interface:
			visit(v.Elem(), parent, field)
		case reflect.Slice:
			for i := range v.Len() {
				visit(v.Index(i), parent, field)
			}
		case reflect.Pointer:
			if v.IsNil() {
				return
			}
			if value, ok := v.Interface().(syntax.Node); ok && value.Pos().File != nil {
				parent, field = &node{value, value.Pos(), parent, field}, ""
				list = append(list, parent)
			}
			visit(v.Elem(), parent, field)
		case reflect.Struct:
			if path, ok := v.Interface().(syntax.Path); ok && path.Name.Span.File != nil {
				list = append(list, &node{path, path.Pos(), parent, field})
				return
			}
			for i := range v.NumField() {
				if f := v.Type().Field(i); f.IsExported() && !f.Anonymous && f.Type != reflect.TypeFor[source.Span]() {
					visit(v.Field(i), parent, field+f.Name)
				}
			}
		}
	}
	visit(reflect.ValueOf(s.tree.Items), nil, "")
	return list
}

// isList tells the nodes that only hold statements or clauses. A learner's
// assertion or clause may bring one into being around fixed text.
func (n *node) isList() bool {
	switch n.value.(type) {
	case *syntax.Sequence, *syntax.Contract, *syntax.LoopSpec, *syntax.Iteration, *syntax.TypeSpec:
		return true
	}
	return false
}

// isToplevel reports whether n is an item of the file or of a module.
func (n *node) isToplevel() bool {
	if n.parent == nil {
		return true
	}
	return n.field == "Items"
}
