package translate

import (
	"fmt"
	"reflect"
	"slices"

	"github.com/drover-ml/drover/verifier/internal/memory/place"
	"github.com/drover-ml/drover/verifier/internal/types"
	"github.com/drover-ml/drover/verifier/internal/vcgen"
)

// A Cache spares the translator the goals of the functions that an earlier run
// has proved. It keeps no summary: each run works those out again. It is told,
// in the order of the program, of each item that defines one function.
type Cache interface {
	// Recall is given the function's whole summary, spelt out, since later goals
	// depend on it. It returns the item's goals, without tasks, if it knows them.
	Recall(item *types.Define, summary []byte) (goals []*vcgen.Goal, known bool)
	// Note gives the goals of an item that was not recalled.
	Note(*types.Define, []*vcgen.Goal, []*vcgen.Probe)
	// Refused says that later goals depend on more of an item than a summary that Recall was given.
	Refused(*types.Define)
}

// spelt returns a text that is the same in two runs only if all that is known of
// a function's code is. It goes by reflection, so that it cannot leave out a field.
func (t *Translator) spelt(f *types.Value, isRun bool) []byte {
	s, sp := t.summaries[f], &speller{text: fmt.Append(nil, isRun, t.Conjuring[f], t.Functions[f].Bounded)}
	for _, v := range slices.Concat(s.Params, s.Results) {
		sp.variables = append(sp.variables, v)
	}
	sp.value(reflect.ValueOf(s).Elem())
	return sp.text
}

type speller struct {
	text      []byte
	variables []any // local variables and type variables, which go by their order of appearance
}

func (sp *speller) number(variable any) {
	if !slices.Contains(sp.variables, variable) {
		sp.variables = append(sp.variables, variable)
	}
	sp.text = fmt.Appendf(sp.text, "#%d ", slices.Index(sp.variables, variable))
}

func (sp *speller) value(v reflect.Value) {
	switch v.Kind() {
	case reflect.Struct:
		for i := range v.NumField() {
			sp.value(v.Field(i))
		}
	case reflect.Slice, reflect.Array:
		sp.text = fmt.Appendf(sp.text, "[%d ", v.Len())
		for i := range v.Len() {
			sp.value(v.Index(i))
		}
	case reflect.Pointer:
		if v.IsNil() {
			sp.text = append(sp.text, "nil "...)
		} else {
			sp.symbol(v.Interface())
		}
	default:
		sp.text = fmt.Appendf(sp.text, "%v ", v)
	}
}

// symbol tells globals of one name apart by where they are declared.
// Anything else goes by its address, which no other run has.
func (sp *speller) symbol(symbol any) {
	switch symbol := symbol.(type) {
	case *types.Value:
		if symbol.Kind == types.Local {
			sp.number(symbol)
			sp.typ(symbol.Type)
		} else {
			sp.text = fmt.Appendf(sp.text, "%q %q %d ", symbol.Qualified, symbol.Span.File.Path, symbol.Span.Start)
		}
	case *types.Constructor:
		sp.text = fmt.Appendf(sp.text, "%q %d ", symbol.Qualified, symbol.Index)
	case *place.Shape:
		sp.typ(symbol.Type)
	default:
		sp.text = fmt.Appendf(sp.text, "%p ", symbol)
	}
}

func (sp *speller) typ(t *types.Type) {
	switch t = t.Head(); t.Kind {
	case types.VarKind:
		sp.number(t)
	case types.NamedKind:
		sp.text = fmt.Appendf(sp.text, "%q %q ", t.Decl.Unit(), t.Decl.Qualified)
	}
	sp.text = fmt.Appendf(sp.text, "%d/%d ", t.Kind, len(t.Args))
	for _, arg := range t.Args {
		sp.typ(arg)
	}
}
