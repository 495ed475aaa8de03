package kernel

import (
	"math/big"
	"slices"
	"testing"

	"github.com/drover-ml/drover/verifier/internal/logic/fol"
)

func is(t *fol.Term) Literal  { return Literal{Atom: t} }
func not(t *fol.Term) Literal { return Literal{Atom: t, Negated: true} }

func weights(values ...int64) (list []*big.Int) {
	for _, v := range values {
		list = append(list, big.NewInt(v))
	}
	return list
}

func by(rule Rule, clause ...Literal) Step { return Step{Rule: rule, Clause: clause} }

func farkas(w []*big.Int, clause ...Literal) Step {
	return Step{Rule: Farkas, Clause: clause, Weights: w}
}

func instance(value *fol.Term, clause ...Literal) Step {
	return Step{Rule: Instance, Clause: clause, Terms: []*fol.Term{value}}
}

func axiom(schema Schema, formula *fol.Term, terms ...*fol.Term) Step {
	return Step{Rule: Axiom, Schema: schema, Terms: terms, Clause: []Literal{is(formula)}}
}

// certify asserts that each literal of the step is false, and resolves them
// with it. The kernel accepts that if, and only if, it accepts the step.
func certify(tb *fol.Table, step Step) (*fol.Problem, *Certificate) {
	p, c, last := &fol.Problem{Table: tb}, &Certificate{Table: tb}, Step{Rule: Resolution}
	for i, l := range step.Clause {
		if p.Assert("denied", l.Atom); !l.Negated {
			p.Assertions[i].Formula = tb.Not(l.Atom)
		}
		c.Steps, last.Premises = append(c.Steps, Step{Rule: Input, Index: i, Clause: []Literal{l.not()}}), append(last.Premises, i)
	}
	last.Premises = append(last.Premises, len(c.Steps))
	c.Steps = append(c.Steps, step, last)
	return p, c
}

// Each rule has a sound use, which must pass, followed by its abuses.
func TestRulesRejectAbuse(t *testing.T) {
	tb := fol.NewTable()
	constant := func(sort *fol.Sort) *fol.Term { return tb.NewConst("c", sort) }
	p, q, x, y, z := constant(fol.Bool), constant(fol.Bool), constant(fol.Int), constant(fol.Int), constant(fol.Int)
	zero, unit, twice := tb.Number(0), tb.Number(1), func(t *fol.Term) *fol.Term { return tb.Mul(tb.Number(2), t) }
	f, holds := tb.NewFunc("f", []*fol.Sort{fol.Int}, fol.Int), tb.NewFunc("holds", []*fol.Sort{fol.Int}, fol.Bool)
	v, w := tb.NewVar("v", fol.Int), tb.NewVar("w", fol.Int)
	over := func(vars ...*fol.Term) fol.Binder { return fol.Binder{Vars: vars} }
	all, some := tb.Forall(over(v), tb.Apply(holds, v)), tb.Exists(over(v), tb.Apply(holds, v))
	positive, pairs := tb.Exists(over(v), tb.Lt(zero, v)), tb.Exists(over(v, w), tb.Lt(v, w))
	nested := tb.Forall(over(v), tb.Exists(over(w), tb.Lt(v, w)))
	list := tb.NewDatatype("list")
	empty := tb.AddConstructor(list, "Nil")
	cons := tb.AddConstructor(list, "Cons", fol.Field{Name: "head", Sort: fol.Int}, fol.Field{Name: "tail", Sort: list})
	l, m, head := constant(list), constant(list), func(t *fol.Term) *fol.Term { return tb.Apply(cons.Fields[0], t) }
	void := tb.NewDatatype("void")
	tb.AddConstructor(void, "Again", fol.Field{Name: "again", Sort: void})
	a, b := constant(tb.ArrayOf(fol.Int, fol.Int)), constant(tb.ArrayOf(fol.Int, fol.Int))
	stored := tb.Store(a, x, y)
	schema := func(s Schema, terms ...*fol.Term) Step { return axiom(s, s.Formula(tb, terms...), terms...) }

	for name, steps := range map[string][]Step{
		"conjunction": {
			by(Tautology, not(tb.And(p, q)), is(p)),
			by(Tautology, is(tb.And(p, q)), not(p)),
			by(Tautology, not(tb.Or(p, q)), is(p)),
			by(Tautology, is(p)),
			by(Tautology),
			by(Rule(99), not(tb.And(p, q)), is(p)),
		},
		"implication": {
			by(Tautology, not(tb.Implies(p, q)), not(p), is(q)),
			by(Tautology, not(tb.Implies(p, q)), not(q), is(p)),
		},
		"equivalence": {
			by(Tautology, is(tb.Eq(p, q)), is(p), is(q)),
			by(Tautology, is(tb.Eq(p, q)), is(p), not(q)),
			by(Tautology, not(tb.Ite(p, q, tb.Eq(x, y))), is(p), is(q)),
		},
		"instance": {
			instance(x, not(all), is(tb.Apply(holds, x))),
			instance(y, not(all), is(tb.Apply(holds, x))),
			instance(p, not(all), is(tb.Apply(holds, p))), // ill typed
			instance(w, not(all), is(tb.Apply(holds, w))), // not closed
			instance(nil, not(all), is(tb.Apply(holds, x))),
			instance(x, not(some), is(tb.Apply(holds, x))),
			instance(x, is(all), not(tb.Apply(holds, x))),
			instance(x, not(all), not(tb.Apply(holds, x))),
			instance(w, not(nested), is(tb.Exists(over(w), tb.Lt(w, w)))), // captured
		},
		"sorts": {
			instance(x, not(tb.Forall(over(v), p)), is(p)),
			instance(constant(void), not(tb.Forall(over(tb.NewVar("u", void)), p)), is(p)),
			instance(l, not(tb.Forall(over(v), p)), is(p)),
		},
		"skolem": {
			by(Skolem, not(some), is(tb.Apply(holds, tb.Witness(some, 0)))),
			by(Skolem, not(some), is(tb.Apply(holds, tb.Witness(positive, 0)))), // another formula's constant
			by(Skolem, not(some), is(tb.Apply(holds, x))),                       // a constant of the problem
			by(Skolem, not(pairs), is(tb.Lt(tb.Witness(pairs, 0), tb.Witness(pairs, 0)))),
			by(Skolem, is(some), not(tb.Apply(holds, tb.Witness(some, 0)))),
		},
		"congruence": {
			by(Congruence, not(tb.Eq(x, y)), not(tb.Eq(y, z)), is(tb.Eq(tb.Apply(f, x), tb.Apply(f, z)))),
			by(Congruence, not(tb.Eq(x, y)), is(tb.Eq(tb.Apply(f, x), tb.Apply(f, z)))), // a premise dropped
			by(Congruence, not(tb.Eq(tb.Apply(f, x), tb.Apply(f, y))), is(tb.Eq(x, y))),
			by(Congruence, is(tb.Eq(tb.Sub(x, y), tb.Sub(y, x)))),
			by(Congruence, is(tb.Eq(tb.Div(x, y), tb.Mod(x, y)))),
			by(Congruence, is(tb.Eq(zero, unit))),
			by(Congruence, is(tb.Eq(tb.Witness(pairs, 0), tb.Witness(pairs, 1)))),
			by(Congruence, is(tb.Eq(tb.Forall(over(v), tb.Lt(v, x)), tb.Exists(over(v), tb.Lt(v, x))))),
		},
		"injectivity": {
			by(Congruence, not(tb.Eq(tb.Apply(cons, x, l), tb.Apply(cons, y, m))), is(tb.Eq(x, y))),
			by(Congruence, not(tb.Eq(tb.Apply(cons, x, l), tb.Apply(cons, y, m)))),
			by(Congruence, not(tb.Eq(head(l), head(m))), is(tb.Eq(l, m))),
			by(Congruence, not(tb.Eq(head(tb.Apply(empty)), x))),
		},
		"cycles": {
			by(Congruence, not(tb.Eq(l, tb.Apply(cons, x, l)))),
			by(Congruence, not(tb.Eq(l, tb.Apply(cons, head(l), m)))),
			by(Congruence, not(tb.Eq(x, tb.Apply(f, x)))),
			by(Congruence, not(tb.Is(cons, tb.Apply(cons, x, l)))),
		},
		"farkas": {
			farkas(weights(2, 1), not(tb.Lt(x, y)), not(tb.Le(twice(y), twice(x)))),
			farkas(weights(1, 1), not(tb.Lt(x, y)), not(tb.Le(twice(y), twice(x)))), // a coefficient changed
			farkas(weights(2), not(tb.Lt(x, y)), not(tb.Le(twice(y), twice(x)))),
			farkas(weights(0, 0), not(tb.Lt(x, y)), not(tb.Le(y, z))),
			farkas(weights(1, 1), not(tb.Le(x, y)), not(tb.Le(y, x))),
			farkas(weights(1, -1), not(tb.Lt(x, y)), not(tb.Le(x, y))),
			farkas(weights(1, -1), not(tb.Lt(x, y)), is(tb.Eq(x, y))),
			farkas(weights(1), not(tb.Lt(tb.Mul(x, y), tb.Mul(x, x)))),
			farkas(weights(1), not(p)),
		},
		"rounding": {
			farkas(weights(1, 1), not(tb.Le(twice(x), unit)), not(tb.Le(unit, twice(x)))),
			farkas(weights(1, 1), not(tb.Le(twice(x), unit)), not(tb.Le(zero, twice(x)))),
			farkas(weights(1, 1), not(tb.Le(tb.Add(twice(x), y), unit)), not(tb.Le(unit, tb.Add(twice(x), y)))),
		},
		"arrays": {
			schema(ReadOther, stored, z),
			axiom(ReadOther, tb.Eq(tb.Select(stored, z), tb.Select(a, z)), stored, z),
			axiom(ReadWritten, tb.Eq(tb.Select(a, x), y), a),
			axiom(Schema(99), p, stored),
			schema(ReadOther, stored, p),
		},
		"extensionality": {
			schema(Extensionality, a, b, v),
			schema(Extensionality, a, b, x),
			axiom(Extensionality, tb.Eq(a, b), a, b),
		},
		"cases": {
			schema(Exhaustive, l),
			axiom(Exhaustive, tb.Is(cons, l), l),
			axiom(Exhaustive, tb.False(), x),
			axiom(Constructed, tb.Eq(l, tb.Apply(empty)), tb.Is(empty, l)),
		},
		"numbers": {
			schema(Division, x, y),
			axiom(Division, Division.Formula(tb, x, y).Args[1], x, y), // without "y is 0"
			axiom(Product, tb.Le(zero, tb.Mul(x, y)), x, y),
			schema(Trichotomy, l, m),
		},
	} {
		for i, step := range steps {
			problem, certificate := certify(tb, step)
			if err := Check(t.Context(), problem, certificate); (err == nil) != (i == 0) {
				t.Errorf("%s, case %d: %v", name, i, err)
			}
		}
	}
}

func TestDamagedDerivationsAreRejected(t *testing.T) {
	tb := fol.NewTable()
	p, q := tb.NewConst("p", fol.Bool), tb.NewConst("q", fol.Bool)
	for name, damage := range map[string]func(steps []Step) []Step{
		"":                  func(s []Step) []Step { return s },
		"nothing":           func([]Step) []Step { return nil },
		"no empty clause":   func(s []Step) []Step { return s[:4] },
		"dropped premise":   func(s []Step) []Step { s[4].Premises = s[4].Premises[1:]; return s },
		"premises reversed": func(s []Step) []Step { slices.Reverse(s[4].Premises); return s },
		"circular":          func(s []Step) []Step { s[4].Premises = []int{4}; return s },
		"negative premise":  func(s []Step) []Step { s[4].Premises[0] = -1; return s },
		"another input":     func(s []Step) []Step { s[0].Index = 1; return s },
		"no such input":     func(s []Step) []Step { s[0].Index = 3; return s },
		"negated input":     func(s []Step) []Step { s[2].Clause[0].Negated = true; return s },
		"empty input":       func(s []Step) []Step { return append(s, Step{Rule: Input}) },
		"missing formula":   func(s []Step) []Step { s[3].Clause[1].Atom = nil; return s },
	} {
		problem, certificate := certify(tb, by(Tautology, not(tb.Implies(p, q)), not(p), is(q)))
		certificate.Steps[2].Clause[0] = is(tb.Not(q))
		certificate.Steps = damage(certificate.Steps)
		if err := Check(t.Context(), problem, certificate); (err == nil) != (name == "") {
			t.Errorf("%q: %v", name, err)
		}
	}
}
