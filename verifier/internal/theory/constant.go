package theory

import (
	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// DescribeConstant says what is known of a constant's value, or of its first one
// if it is mutable, and returns its symbol. If its code, which may be nil, is no
// term, learnt says what running it taught. So it does if narrowed: the goals then took
// a function in the code to give valid results everywhere, which its term may not.
func (x *Reader) DescribeConstant(v *types.Value, code types.Expr, narrowed bool, learnt func(symbol *logic.Term) *logic.Term) *logic.Term {
	symbol := logic.Apply(x.SymbolOf(v, v.Span), x.SortsOf(v.TypeParams, v.Span))
	known := []*logic.Term{x.Valid(symbol, v.Type, AllInvariants)}
	var body *logic.Term
	if code != nil {
		body = x.TermOfCode(code, nil, View{})
	}
	if body != nil && !narrowed {
		x.admit(symbol.Symbol, v.Span, nil, body)
		x.forbidCycle(symbol.Symbol, v.Span, body)
		symbol.Symbol.Definition = &logic.Definition{Standing: x.Next(), Guard: logic.True, Body: body}
	}
	if k := v.Contract; k != nil {
		_ = source.Attempt(func() { // a contract that speaks of mutable state says nothing for good
			known = append(known, x.Terms(k.Ensures, (*Env)(nil).With(k.Result, symbol), View{})...)
		})
	}
	if body != nil && narrowed || body == nil && (v.Contract == nil || x.Mutable(v.Type)) {
		known = append(known, learnt(symbol))
	}
	x.publishAbout(v, symbol, logic.And(known...))
	return symbol
}

// AssumeConstant takes a constant at its contract, and returns its symbol.
func (x *Reader) AssumeConstant(v *types.Value) *logic.Term {
	symbol := logic.Apply(x.SymbolOf(v, v.Span), x.SortsOf(v.TypeParams, v.Span))
	known := x.Valid(symbol, v.Type, AllInvariants)
	if v.Contract != nil {
		_, pre, post := x.ContractFormula(v, func([]*logic.Term) *logic.Term { return symbol })
		known = logic.And(known, logic.Implies(pre, post))
	}
	x.publishAbout(v, symbol, known)
	return symbol
}

func (x *Reader) publishAbout(v *types.Value, symbol, formula *logic.Term) {
	fact := x.NewFact(x.Home, x.Next(), v.Qualified+"'value", v.TypeParams, formula, v.Span)
	fact.Keys = [][]*logic.Term{{symbol}}
	x.Publish(fact)
}
