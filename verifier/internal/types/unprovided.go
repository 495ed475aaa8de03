package types

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/source"
)

// A signature may declare a logic symbol of its own, and say what it is by axioms
// or by a contract. If the module has none of that name, it is as though the module
// began with those declarations: the axioms are assumptions, and are listed as such.

// An unprovidedSymbol has no body in a signature, and no namesake in the module.
type unprovidedSymbol struct {
	*Value
	site      source.Span        // of the signature's match
	complaint *source.Diagnostic // nil once something says what it is
}

func (c *checker) leaveUnprovided(def *LogicDef, want *expectation) {
	const missing = "The logic symbol %s is required but not provided"
	if want.argument { // the functor asks for it
		c.mismatch(def.Span, want, missing, def.Value.Name)
	}
	symbol := &unprovidedSymbol{Value: def.Value, site: want.site}
	if k := def.Value.Contract; c.refusal == nil && (k == nil || k.Ensures == nil) {
		symbol.complaint = want.unmet(def.Span, missing+"\nHint: Define it in the module, or give it a body or axioms in the signature.", def.Value.Name)
	} else if slices.ContainsFunc(valuesIn(contractTerms(k)...), isOwnCode) {
		c.mismatch(def.Span, want, missing, def.Value.Name)
	}
	c.unprovided = append(c.unprovided, symbol)
}

// specifiesUnprovided reports whether an axiom is about such a symbol of this
// signature. One that also speaks of code is a claim about the module, to be proved.
func (c *checker) specifiesUnprovided(formula Expr, want *expectation) (specifies bool) {
	mentioned := valuesIn(formula)
	if want.argument || slices.ContainsFunc(mentioned, isOwnCode) {
		return false
	}
	for _, symbol := range c.unprovided {
		if symbol.site == want.site && slices.Contains(mentioned, symbol.Value) {
			symbol.complaint, specifies = nil, true
		}
	}
	return specifies
}

func (c *checker) reportUnprovided() {
	for _, symbol := range c.unprovided {
		if symbol.complaint != nil {
			c.report(symbol.complaint)
		}
	}
}

func isOwnCode(v *Value) bool { return v.Kind == Global && v.Origin != Library }

func contractTerms(k *Contract) []Expr {
	if k == nil {
		return nil
	}
	return slices.Concat(k.Requires, k.Ensures)
}

func valuesIn(terms ...Expr) (values []*Value) {
	for _, term := range terms {
		Walk(term, func(e Expr) {
			if use, ok := e.(*Use); ok {
				values = append(values, use.Value)
			}
		})
	}
	return values
}

// hoist moves the last item before the module's code, which takes its contracts from
// the signature and so needs it, but not before a symbol that the item's terms mention.
func (c *checker) hoist(want *expectation, terms ...Expr) {
	items, mentioned := *c.items, valuesIn(terms...)
	last := len(items) - 1
	to := last
	for i := last - 1; i >= 0 && !definesAny(items[i], mentioned); i-- {
		if code, ok := items[i].(*Define); ok && want.inherits && definedSince(code, want.inheritSince) {
			to = i
		}
	}
	moved := items[last]
	copy(items[to+1:], items[to:last])
	items[to] = moved
}

func definesAny(item Item, symbols []*Value) bool {
	switch item := item.(type) {
	case *LogicDefs:
		return slices.ContainsFunc(item.Defs, func(def *LogicDef) bool { return slices.Contains(symbols, def.Value) })
	case *Inductive:
		return slices.Contains(symbols, item.Value)
	}
	return false
}

func definedSince(code *Define, age int) bool {
	return slices.ContainsFunc(code.Bindings, func(b *Binding) bool { return b.Value() != nil && b.Value().binding.age > age })
}
