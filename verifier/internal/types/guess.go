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
