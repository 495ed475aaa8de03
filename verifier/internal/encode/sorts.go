package encode

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/logic/fol"
)

// ground returns the one pointer that stands for s in a scope. A variable that
// the scope does not bind is an uninterpreted sort.
func (e *encoder) ground(s *logic.Sort, in *scope) *logic.Sort {
	if s == logic.Int || s == logic.Bool {
		return s
	}
	if s.Decl == nil {
		if i := slices.Index(in.params, s); i >= 0 {
			return in.sorts[i]
		}
		if e.images[s] == nil {
			e.images[s] = e.tb.NewSort("a")
		}
		return s
	}
	var buffer [4]*logic.Sort
	args := buffer[:0]
	for _, arg := range s.Args {
		args = append(args, e.ground(arg, in))
	}
	for _, known := range e.sorts[s.Decl] {
		if slices.Equal(known.Args, args) {
			return known
		}
	}
	made := &logic.Sort{Decl: s.Decl, Args: slices.Clone(args)}
	e.sorts[s.Decl] = append(e.sorts[s.Decl], made)
	e.declare(made)
	return made
}

func (e *encoder) declare(s *logic.Sort) {
	switch {
	case s.IsMap():
		e.images[s] = e.tb.ArrayOf(e.images[s.Args[0]], e.images[s.Args[1]])
		return
	case !s.IsDatatype():
		e.images[s] = e.tb.NewSort(s.Decl.Name)
		return
	}
	datatype, in := e.tb.NewDatatype(s.Decl.Name), &scope{params: s.Decl.Params, sorts: s.Args}
	e.images[s] = datatype
	for _, k := range s.Decl.Constructors {
		fields := make([]fol.Field, len(k.Params))
		for i, param := range k.Params {
			fields[i] = fol.Field{Name: k.Selectors[i].Name, Sort: e.sort(param, in)}
		}
		fn := e.tb.AddConstructor(datatype, k.Name, fields...)
		e.instance(k, s.Args).fn, e.Symbols[fn] = fn, k
		for i, selector := range k.Selectors {
			e.instance(selector, s.Args).fn = fn.Fields[i]
		}
	}
}

func (e *encoder) sort(s *logic.Sort, in *scope) *fol.Sort { return e.images[e.ground(s, in)] }

func (e *encoder) instance(f *logic.Symbol, sorts []*logic.Sort) *instance {
	for _, known := range e.instances[f] {
		if slices.Equal(known.sorts, sorts) {
			return known
		}
	}
	made := e.made.New()
	made.symbol, made.sorts = f, slices.Clone(sorts)
	e.instances[f], e.queue = append(e.instances[f], made), append(e.queue, made)
	return made
}

// instanceIn returns the instance that an application has in a scope.
func (e *encoder) instanceIn(f *logic.Symbol, typeArgs []*logic.Sort, in *scope) *instance {
	var buffer [4]*logic.Sort
	sorts := buffer[:0]
	for _, s := range typeArgs {
		sorts = append(sorts, e.ground(s, in))
	}
	return e.instance(f, sorts)
}

func (e *encoder) scopeAt(i *instance) *scope { return e.scopeOf(i.symbol.TypeParams, i.sorts) }

func (e *encoder) function(i *instance) *fol.Func {
	if i.fn != nil {
		return i.fn
	}
	in, params := e.scopeAt(i), make([]*fol.Sort, len(i.symbol.Params))
	for j, param := range i.symbol.Params {
		params[j] = e.sort(param, in)
	}
	if result := e.sort(i.symbol.Result, in); i.fn == nil { // a constructor or selector comes with its sort
		i.fn = e.tb.NewFunc(i.symbol.Name, params, result)
		e.Symbols[i.fn] = i.symbol
	}
	return i.fn
}
