package kernel

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/logic/fol"
)

// A Schema is a family of valid formulas.
type Schema uint8

// The schemas, with the terms that each takes.
const (
	Conditional    Schema = iota // t, which is if c then a else b: if c then t = a else t = b
	Exhaustive                   // t: some constructor built t
	Constructed                  // the test "C built t": then t = C(the fields of t)
	ReadWritten                  // s, which is store(a, i, v): s[i] = v
	ReadOther                    // s, j: i = j, or s[j] = a[j]
	Extensionality               // a, b, a variable x: a = b, or not forall x. a[x] = b[x]
	Division                     // a, b: what a / b and a mod b are if b is not 0
	Trichotomy                   // a, b: a = b, or a < b, or b < a
	Product                      // a, b: if neither is negative, nor is a * b
)

var schemaArity = [...]int{Conditional: 1, Exhaustive: 1, Constructed: 1, ReadWritten: 1, ReadOther: 2, Extensionality: 3, Division: 2, Trichotomy: 2, Product: 2}

// Formula returns the member of the family for the given terms, or nil if they
// have the wrong shape. It is valid provided that it is closed and well sorted.
func (s Schema) Formula(tb *fol.Table, terms ...*fol.Term) *fol.Term {
	if int(s) >= len(schemaArity) || len(terms) != schemaArity[s] || slices.Contains(terms, nil) {
		return nil
	}
	switch t := terms[0]; {
	case s == Conditional && t.Op == fol.OpIte:
		return tb.Ite(t.Args[0], tb.Eq(t, t.Args[1]), tb.Eq(t, t.Args[2]))
	case s == Exhaustive && t.Sort.Kind == fol.DatatypeSort:
		var tests []*fol.Term
		for _, c := range t.Sort.Constructors {
			tests = append(tests, tb.Is(c, t))
		}
		return tb.Or(tests...)
	case s == Constructed && t.Op == fol.OpIs:
		var fields []*fol.Term
		for _, selector := range t.Func.Fields {
			fields = append(fields, tb.Apply(selector, t.Args[0]))
		}
		return tb.Implies(t, tb.Eq(t.Args[0], tb.Apply(t.Func, fields...)))
	case s == ReadWritten && t.Op == fol.OpStore:
		return tb.Eq(tb.Select(t, t.Args[1]), t.Args[2])
	case s == ReadOther && t.Op == fol.OpStore:
		return tb.Or(tb.Eq(t.Args[1], terms[1]), tb.Eq(tb.Select(t, terms[1]), tb.Select(t.Args[0], terms[1])))
	case s == Extensionality && t.Sort.Kind == fol.ArraySort && terms[1].Sort == t.Sort && t.Closed() && terms[1].Closed():
		agree := tb.Eq(tb.Select(t, terms[2]), tb.Select(terms[1], terms[2]))
		return tb.Or(tb.Eq(t, terms[1]), tb.Not(tb.Forall(fol.Binder{Vars: []*fol.Term{terms[2]}}, agree)))
	case s == Division:
		return division(tb, t, terms[1])
	case s == Trichotomy:
		return tb.Or(tb.Eq(t, terms[1]), tb.Lt(t, terms[1]), tb.Lt(terms[1], t))
	case s == Product:
		zero := tb.Number(0)
		return tb.Or(tb.Lt(t, zero), tb.Lt(terms[1], zero), tb.Le(zero, tb.Mul(t, terms[1])))
	}
	return nil
}

func division(tb *fol.Table, a, b *fol.Term) *fol.Term {
	zero, remainder := tb.Number(0), tb.Mod(a, b)
	within := func(bound *fol.Term) *fol.Term {
		return tb.And(tb.Lt(tb.Neg(bound), remainder), tb.Lt(remainder, bound))
	}
	return tb.Or(tb.Eq(b, zero), tb.And(
		tb.Eq(a, tb.Add(tb.Mul(b, tb.Div(a, b)), remainder)),
		tb.Ite(tb.Lt(zero, b), within(b), within(tb.Neg(b))),
		tb.Ite(tb.Le(zero, a), tb.Le(zero, remainder), tb.Le(remainder, zero))))
}
