package syntax

import (
	"context"
	"reflect"
	"slices"

	"github.com/drover-ml/drover/verifier/internal/source"
)

// An Edit replaces the text under a span.
type Edit struct {
	Span source.Span
	Text string
}

// Annotate returns the edit that gives clauses to the loop, the call of an iterator or
// the function's name at site. For any other code they go to the contract that it answers
// to, which may be in one of the other trees. It returns nil if they have no place.
func Annotate(ctx context.Context, trees []*File, site source.Span, clauses []string) *Edit {
	var around []Node // the outermost first
	eachNode(reflect.ValueOf(trees), func(n Node) {
		if n.Pos().Contains(site) {
			around = append(around, n)
		}
	})
	w := clauseWriter{ctx, site.File, clauses}
	for _, n := range slices.Backward(around) {
		if edit := w.at(n, site); edit != nil {
			return edit
		}
	}
	if w.areForLoop() {
		return nil
	}
	for _, n := range slices.Backward(around) {
		if contract := contractFor(n, trees); contract != nil {
			w.file = contract.Span.File
			return w.extend(contract.Span)
		}
	}
	return nil
}

// at returns the edit for a node that is itself the site, or nil.
func (w clauseWriter) at(n Node, site source.Span) *Edit {
	isSite := n.Pos() == site && w.areForLoop()
	switch n := n.(type) {
	case *While:
		if isSite {
			return w.inLoop(n.Spec, n.Cond)
		}
	case *For:
		if isSite {
			return w.inLoop(n.Spec, n.To)
		}
	case *Apply:
		if callback := callbackOf(n); isSite && callback != nil {
			return w.inCallback(callback)
		}
	case *Binding:
		if boundName(n.Pattern).Span == site {
			return w.afterBinding(n)
		}
	case *LogicDecl:
		if n.Name.Span == site {
			return w.afterLogic(n)
		}
	}
	return nil
}

// callbackOf returns the function that is written out in a call, and has no invariant.
func callbackOf(call *Apply) *Fun {
	if operator, ok := call.Func.(*Ident); ok && operator.Path.Name.Text == "|>" {
		if inner, ok := call.Args[len(call.Args)-1].Value.(*Apply); ok {
			return callbackOf(inner)
		}
	}
	for _, arg := range call.Args {
		if fun, ok := arg.Value.(*Fun); ok && fun.Iteration == nil {
			return fun
		}
	}
	if inner, ok := call.Args[0].Value.(*Apply); ok { // f (fun ...) @@ l
		return callbackOf(inner)
	}
	return nil
}

// contractFor returns a function's own contract, or else that of the only val of its name.
func contractFor(n Node, trees []*File) *Contract {
	switch n := n.(type) {
	case *Fun:
		return n.Spec
	case *Val:
		return n.Spec
	case *Binding:
		if n.Spec != nil {
			return n.Spec
		}
		var found []*Contract
		eachNode(reflect.ValueOf(trees), func(other Node) {
			if val, ok := other.(*Val); ok && val.Spec != nil && val.Name.Text == boundName(n.Pattern).Text {
				found = append(found, val.Spec)
			}
		})
		if len(found) == 1 {
			return found[0]
		}
	}
	return nil
}

// eachNode visits the nodes under v, each before its parts. No pass of the verifier needs a
// general walk, so this one is by reflection, which a new kind of node cannot escape.
func eachNode(v reflect.Value, visit func(Node)) {
	switch v.Kind() {
	case reflect.Interface:
		eachNode(v.Elem(), visit)
	case reflect.Pointer:
		if v.IsNil() || v.Type() == reflect.TypeFor[*source.File]() {
			return
		}
		if n, ok := v.Interface().(Node); ok {
			visit(n)
		}
		eachNode(v.Elem(), visit)
	case reflect.Slice:
		for i := range v.Len() {
			eachNode(v.Index(i), visit)
		}
	case reflect.Struct:
		for i := range v.NumField() {
			if field := v.Field(i); field.CanInterface() {
				eachNode(field, visit)
			}
		}
	}
}
