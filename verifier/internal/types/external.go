package types

import (
	"strings"

	"github.com/drover-ml/drover/verifier/internal/stdlib"
	"github.com/drover-ml/drover/verifier/internal/syntax"
)

// primitives has the library's function for some of the compiler's primitives, with its arity.
var primitives = map[string]struct {
	name  string
	arity int
}{
	"%array_length": {"Array.length", 1}, "%array_safe_get": {"Array.get", 2}, "%array_safe_set": {"Array.set", 3},
	"%array_unsafe_get": {"Array.unsafe_get", 2}, "%array_unsafe_set": {"Array.unsafe_set", 3},
	"caml_make_vect": {"Array.make", 2}, "caml_array_make": {"Array.make", 2}, "caml_array_append": {"Array.append", 2},
	"caml_array_concat": {"Array.concat", 1}, "%string_length": {"String.length", 1}, "%string_safe_get": {"String.get", 2},
}

// asDefinition returns an external without a contract as a let that names the library's function, or nil.
func asDefinition(item *syntax.Val, env *Env) *syntax.Values {
	if len(item.Primitive) != 1 || item.Spec != nil || item.Attrs != nil {
		return nil
	}
	known, ok := primitives[item.Primitive[0]]
	arrows := 0
	for t, isArrow := item.Type.(*syntax.ArrowType); isArrow; t, isArrow = t.Result.(*syntax.ArrowType) {
		arrows++
	}
	name := func(text string) syntax.Name { return syntax.Name{Text: text, Span: item.Name.Span} }
	if !ok || arrows != known.arity || innermost(env, codeView, moduleSpace, syntax.Path{Name: name(stdlib.Opened)}) != nil {
		return nil
	}
	home, member, _ := strings.Cut(known.name, ".")
	pattern := &syntax.VarPattern{Name: item.Name}
	value := &syntax.Ident{Path: syntax.Path{Modules: []syntax.Name{name(stdlib.Opened), name(home)}, Name: name(member)}}
	let := &syntax.Values{Bindings: []*syntax.Binding{{Loc: item.Loc, Pattern: pattern, Type: item.Type, Value: value}}}
	pattern.Span, value.Span, let.Span = item.Name.Span, item.Name.Span, item.Span
	return let
}
