package logic

import (
	"math/big"
)

// An Op is the outermost operator of a term.
type Op uint8

// The operators. The comments give the arguments.
const (
	OpTrue Op = iota
	OpFalse
	OpNot
	OpAnd // two or more
	OpOr  // two or more
	OpImplies
	OpEq // on formulas, "if and only if"
	OpIte
	OpForall // body, under Vars
	OpExists // body, under Vars
	OpLambda // body, under one of Vars
	OpLet    // value, then body under one of Vars
	OpMatch  // subject, then one OpCase for each way that it may be built
	OpCase   // body, under Vars, for the constructor Symbol; with none, for the others

	OpVar
	OpApply  // those of Symbol, at TypeArgs
	OpIs     // a value, tested for the constructor Symbol
	OpSelect // map, key
	OpStore  // map, key, value

	OpNumber
	OpAdd
	OpSub
	OpNeg
	OpMul
	OpDiv // rounds toward zero
	OpMod // has the sign of the dividend
	OpLe
	OpLt
)

// A Term is a term or a formula.
type Term struct {
	Op       Op
	Flipped  bool // a comparison that was written with > or >=
	Sort     *Sort
	Args     []*Term
	Symbol   *Symbol
	TypeArgs []*Sort
	Var      *Var
	Vars     []*Var
	Triggers [][]*Term
	Int      *big.Int
}

// A Var is a variable. Its name is only a wish: printing makes names distinct.
type Var struct {
	Name string
	Term *Term
}

// NewVar returns a fresh variable.
func NewVar(name string, sort *Sort) *Var {
	both := &struct {
		v Var
		t Term
	}{}
	both.v, both.t = Var{name, &both.t}, Term{Op: OpVar, Sort: sort, Var: &both.v}
	return &both.v
}

// Sort returns the sort of v.
func (v *Var) Sort() *Sort { return v.Term.Sort }

// Terms returns the variables as terms.
func Terms(vars []*Var) []*Term {
	terms := make([]*Term, len(vars))
	for i, v := range vars {
		terms[i] = v.Term
	}
	return terms
}

// Copies returns fresh variables like the given ones.
func Copies(vars []*Var) []*Var {
	copies := make([]*Var, len(vars))
	for i, v := range vars {
		copies[i] = NewVar(v.Name, v.Sort())
	}
	return copies
}

// The constant formulas.
var (
	True  = &Term{Op: OpTrue, Sort: Bool}
	False = &Term{Op: OpFalse, Sort: Bool}
)

// IsConstruction reports whether t applies a constructor.
func (t *Term) IsConstruction() bool { return t.Op == OpApply && t.Symbol.Kind == Constructor }

// CaseCondition says when the match t takes its argument i, in terms of that case's variables.
func CaseCondition(t *Term, i int) *Term {
	subject, arm := t.Args[0], t.Args[i]
	if arm.Symbol != nil {
		return Eq(subject, Apply(arm.Symbol, subject.Sort.Args, Terms(arm.Vars)...))
	}
	var others []*Term
	for _, other := range t.Args[1:i] {
		others = append(others, Not(Is(other.Symbol, subject)))
	}
	return And(others...)
}

// AsRule takes a formula apart into its variables, premises and conclusion.
func AsRule(t *Term) *Rule {
	rule := &Rule{Conclusion: t}
	for {
		switch t := rule.Conclusion; t.Op {
		case OpForall:
			rule.Vars, rule.Conclusion = append(rule.Vars, t.Vars...), t.Args[0]
		case OpImplies:
			rule.Premises, rule.Conclusion = append(rule.Premises, t.Args[0]), t.Args[1]
		default:
			return rule
		}
	}
}
