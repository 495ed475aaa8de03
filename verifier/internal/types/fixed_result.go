package types

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/syntax"
)

// A val that is not marked pure may still stand in a specification, if its
// contract gives its result as a term over its arguments. It then means a logic
// function whose body is that term, so nothing is assumed of the code behind it.

// programFunction returns what a specification means by a function that is not in the logic, or fails.
func (c *checker) programFunction(v *Value, path syntax.Path) *Value {
	if v.binding != nil {
		c.fail(path.Pos(), "The program function %s cannot be used in a specification\n"+
			"Hint: If it is pure, mark it [@logic].", path)
	}
	term := fixedResult(v)
	if term == nil || c.items == nil {
		c.fail(path.Pos(), "The program function %s cannot be used in a specification: its val does not say that it is pure\n"+
			"Hint: Mark it [@logic] in the signature, or add 'pure' to its contract.", path)
	}
	if known := c.results[v]; known != nil && slices.Contains(*c.items, Item(known)) {
		return known.Defs[0].Value
	}
	k := v.Contract
	symbol := &Value{
		Name: v.Name, Qualified: v.Qualified + "'result", Span: v.Span, Kind: Logic, Origin: c.origin, Ghost: true,
		Type: v.Type, TypeParams: v.TypeParams, Arity: v.Arity, level: v.level, written: v.written,
	}
	if k.Requires != nil {
		symbol.Contract = &Contract{Span: k.Span, Params: k.Params, Result: k.Result, Requires: k.Requires}
	}
	// It is not recursive and promises nothing, so it has no goal and no place in the report.
	item := &LogicDefs{ItemInfo: ItemInfo{Span: k.Span, Origin: Parameter, Names: c.predefined}}
	item.Defs = []*LogicDef{{Span: k.Span, Value: symbol, Params: k.Params, Body: term, Names: c.predefined}}
	if c.results == nil {
		c.results = map[*Value]*LogicDefs{}
	}
	c.results[v], c.values, *c.items = item, append(c.values, symbol), append(*c.items, item)
	return symbol
}

// fixedResult returns e if a val always returns, leaves its arguments alone, and ensures result = e.
func fixedResult(v *Value) Expr {
	k := v.Contract
	if k == nil || k.Diverges || k.Iterator != nil ||
		len(k.Checks)+len(k.Raises)+len(k.Modifies)+len(k.Footprints)+len(k.GhostParams)+len(k.GhostResults) > 0 {
		return nil
	}
	if !v.framed && !k.HasModifies && slices.ContainsFunc(k.Params, func(p *Value) bool { return Holds(p.Type, IsMutable) }) {
		return nil
	}
	for _, clause := range k.Ensures {
		for _, conjunct := range Conjuncts(clause) {
			sides := equated(conjunct)
			for i, side := range sides {
				if use, ok := side.(*Use); ok && use.Value == k.Result && dependsOnArgumentsOnly(sides[1-i], k) {
					return sides[1-i]
				}
			}
		}
	}
	return nil
}

// equated returns the two sides of an equation or an equivalence, or nil.
func equated(formula Expr) []Expr {
	switch e := formula.(type) {
	case *Connective:
		if e.Op == Iff {
			return []Expr{e.Left, e.Right}
		}
	case *Apply:
		if Primitive(e.Func) == "%eq" && len(e.Args) == 2 {
			return e.Args
		}
	}
	return nil
}

func dependsOnArgumentsOnly(term Expr, k *Contract) bool {
	only := HeapsRead(term) == nil
	Walk(term, func(e Expr) {
		use, ok := e.(*Use)
		if ok && (use.Value == k.Result || use.Value.Kind == Global && use.Value.Arity == 0 && Holds(use.Type, IsMutable)) {
			only = false
		}
	})
	return only
}
