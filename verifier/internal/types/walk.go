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
	var room [4]Expr
	for _, child := range appendChildren(room[:0], e) {
		Walk(child, visit)
	}
}

func children(e Expr) []Expr { return appendChildren(nil, e) }

func appendChildren(list []Expr, e Expr) []Expr {
	switch e := e.(type) {
	case *Apply:
		return append(append(list, e.Func), e.Args...)
	case *Fun:
		return append(list, e.Body)
	case *Let:
		for _, b := range e.Bindings {
			list = append(list, b.Expr)
		}
		return append(list, e.Body)
	case *Match:
		list = append(list, e.Subject)
		for _, arms := range [][]*Case{e.Cases, e.Handlers} {
			for _, arm := range arms {
				list = append(list, arm.Guard, arm.Body)
			}
		}
		return list
	case *If:
		return append(list, e.Cond, e.Then, e.Else)
	case *Tuple:
		return append(list, e.Elems...)
	case *Component:
		return append(list, e.Tuple)
	case *Construct:
		return append(list, e.Args...)
	case *Record:
		return append(append(list, e.Base), e.Fields...)
	case *GetField:
		return append(list, e.Record)
	case *ArrayLiteral:
		return append(list, e.Elems...)
	case *SetField:
		return append(list, e.Record, e.Value)
	case *Block:
		return append(list, e.Exprs...)
	case *While:
		return append(list, e.Cond, e.Body)
	case *For:
		return append(list, e.From, e.To, e.Body)
	case *Assert:
		return append(list, e.Cond)
	case *LetException:
		return append(list, e.Body)
	case *Pure:
		return append(list, e.Expr)
	case *Ghost:
		return append(list, e.Expr)
	case *Quantifier:
		return append(list, e.Body)
	case *Connective:
		return append(list, e.Left, e.Right)
	case *Old:
		return append(list, e.Expr)
	}
	return list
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
