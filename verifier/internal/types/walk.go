package types

import "github.com/drover-ml/drover/verifier/internal/stack"

// Walk calls visit on e and on every expression inside it, parents first. It
// leaves out the contracts and loop specifications that code carries.
func Walk(e Expr, visit func(Expr)) {
	if e == nil {
		return
	}
	stack.Descend()
	visit(e)
	for _, child := range children(e) {
		Walk(child, visit)
	}
}

func children(e Expr) []Expr {
	switch e := e.(type) {
	case *Apply:
		return append([]Expr{e.Func}, e.Args...)
	case *Fun:
		return []Expr{e.Body}
	case *Let:
		var list []Expr
		for _, b := range e.Bindings {
			list = append(list, b.Expr)
		}
		return append(list, e.Body)
	case *Match:
		list := []Expr{e.Subject}
		for _, arms := range [][]*Case{e.Cases, e.Handlers} {
			for _, arm := range arms {
				list = append(list, arm.Guard, arm.Body)
			}
		}
		return list
	case *If:
		return []Expr{e.Cond, e.Then, e.Else}
	case *Tuple:
		return e.Elems
	case *Component:
		return []Expr{e.Tuple}
	case *Construct:
		return e.Args
	case *Record:
		return append([]Expr{e.Base}, e.Fields...)
	case *GetField:
		return []Expr{e.Record}
	case *ArrayLiteral:
		return e.Elems
	case *SetField:
		return []Expr{e.Record, e.Value}
	case *Block:
		return e.Exprs
	case *While:
		return []Expr{e.Cond, e.Body}
	case *For:
		return []Expr{e.From, e.To, e.Body}
	case *Assert:
		return []Expr{e.Cond}
	case *LetException:
		return []Expr{e.Body}
	case *Pure:
		return []Expr{e.Expr}
	case *Ghost:
		return []Expr{e.Expr}
	case *Quantifier:
		return []Expr{e.Body}
	case *Connective:
		return []Expr{e.Left, e.Right}
	case *Old:
		return []Expr{e.Expr}
	}
	return nil
}

// Variables returns the variables that p binds, from left to right.
func Variables(p Pattern) []*Value {
	var parts []Pattern
	switch p := p.(type) {
	case *VarPattern:
		return []*Value{p.Value}
	case *AliasPattern:
		return append(Variables(p.Pattern), p.Value)
	case *OrPattern:
		return Variables(p.Left)
	case *TuplePattern:
		parts = p.Elems
	case *ConstructPattern:
		parts = p.Args
	case *RecordPattern:
		parts = p.Fields
	case *ArrayPattern:
		parts = p.Elems
	}
	var vars []*Value
	for _, part := range parts {
		vars = append(vars, Variables(part)...)
	}
	return vars
}

// Conjuncts splits a clause at its outermost conjunctions.
func Conjuncts(e Expr) []Expr {
	if both, ok := e.(*Connective); ok && both.Op == And {
		return append(Conjuncts(both.Left), Conjuncts(both.Right)...)
	}
	return []Expr{e}
}
