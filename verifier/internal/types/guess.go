package types

import "github.com/drover-ml/drover/verifier/internal/source"

// Guess types a term that no user wrote, or returns nil. It must not make the
// program's types any less general, so it cannot solve the variables in generic.
func (w *World) Guess(text string, names *Env, generic []*Type, want *Type) (term Expr, uses []*Program) {
	for _, v := range generic {
		if v = v.resolve(); v.Kind == VarKind && !v.rigid {
			v.rigid = true
			defer func() { v.rigid = false }()
		}
	}
	term, uses, _ = w.Term(source.Span{File: &source.File{Text: text}, End: len(text)}, names, nil, want)
	return term, uses
}

// VariablesOf returns the type variables of some code.
func VariablesOf(code Expr) (variables []*Type) {
	Walk(code, func(e Expr) { variables = generics(e.TypeOf(), -1, variables) })
	return variables
}

// EmptyContract returns one that says nothing of a function.
func EmptyContract(v *Value, params []*Value) *Contract {
	_, result := arrowsOf(v.Type, len(params))
	return &Contract{Span: v.Span, Params: params, Result: &Value{Name: "result", Span: v.Span, Type: result, level: monomorphic}}
}

// A Callback is a function that is written out in a call of an iterator, and has no invariant.
type Callback struct {
	*Fun
	*Iterator
	Blank *Iteration // what it would have, without the invariants
	Scope *Env       // where those would stand
}

// CallbackOf returns that of a call, or nil.
func (w *World) CallbackOf(call *Apply) *Callback {
	it := iteratorOf(call.Func)
	if it == nil || it.Source == Direct || it.Callback >= len(call.Args) {
		return nil
	}
	fun, ok := call.Args[it.Callback].(*Fun)
	if !ok || fun.Iteration != nil || fun.Contract != nil || fun.Names == nil || len(fun.Params) != len(it.Roles) {
		return nil
	}
	params, _ := arrowsOf(fun.Type, len(fun.Params))
	seen := &Value{Name: "seen", Span: fun.Span, Type: w.Builtin(Sequence, it.ElementOf(params)), Ghost: true, level: monomorphic}
	return &Callback{fun, it, &Iteration{Span: fun.Span, Seen: seen}, fun.Names.with(termSpace, seen.Name, seen)}
}
