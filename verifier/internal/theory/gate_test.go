package theory

import (
	"strings"
	"testing"

	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

func newReader(t *testing.T) *Reader {
	g := New(t.Context(), nil)
	g.Scope = &logic.Scope{}
	return g.NewReader()
}

// predicate returns a definition on one integer, whose body is made from a call of itself and its parameter.
func predicate(name string, body func(self, n *logic.Term) *logic.Term) *Definition {
	symbol := &logic.Symbol{Name: name, Kind: logic.Function, Params: []*logic.Sort{logic.Int}, Result: logic.Bool}
	n := logic.NewVar("n", logic.Int)
	d := &Definition{Value: &types.Value{Name: name}, Symbol: symbol, Valid: logic.True}
	d.Params, d.Guard, d.Body = []*logic.Var{n}, logic.True, body(logic.Apply(symbol, nil, n.Term), n.Term)
	return d
}

func expectBreach(t *testing.T, want Breach, do func()) {
	t.Helper()
	switch refusal := source.Attempt(do); {
	case refusal == nil && want != "":
		t.Errorf("admitted, although it %s", want)
	case refusal != nil && (want == "" || !strings.Contains(refusal.Message, string(want))):
		t.Errorf("refused with %q, where the breach is %q", refusal.Message, want)
	}
}

func TestGateOnDefinitions(t *testing.T) {
	element := &logic.Sort{}
	a, b := logic.NewVar("a", element), logic.NewVar("b", element)
	constant := &logic.Symbol{Name: "any", Kind: logic.Function, Library: true, TypeParams: []*logic.Sort{element}, Result: logic.Bool}
	plain := func(_, n *logic.Term) *logic.Term { return logic.Le(n, logic.Number(0)) }
	liar := func(self, _ *logic.Term) *logic.Term { return logic.Not(self) }
	always := func(body *logic.Term) func(_, _ *logic.Term) *logic.Term {
		return func(_, _ *logic.Term) *logic.Term { return body }
	}
	for _, c := range []struct {
		name    string
		body    func(self, n *logic.Term) *logic.Term
		prepare func(*Reader, *Definition)
		asked   bool
		want    Breach
	}{
		{name: "plain", body: plain},
		{name: "recursion with goals", body: liar, asked: true},
		{name: "recursion without goals", body: liar, want: Endless},
		{name: "free variable", body: always(logic.NewVar("free", logic.Bool).Term), want: Open},
		{name: "quantified sort", body: always(logic.Forall([]*logic.Var{a, b}, logic.Eq(a.Term, b.Term))), want: Stray},
		{name: "unknown sort", body: always(logic.Apply(constant, []*logic.Sort{element}))},
		{
			name: "another's sort", body: always(logic.Apply(constant, []*logic.Sort{element})), want: Stray,
			prepare: func(x *Reader, _ *Definition) { x.generic[element] = true },
		},
		{
			name: "own guard", body: plain, want: Circular,
			prepare: func(_ *Reader, d *Definition) { d.Guard = logic.Apply(d.Symbol, nil, logic.Number(0)) },
		},
		{
			name: "through another", body: plain, want: Circular,
			prepare: func(x *Reader, d *Definition) {
				other := predicate("q", always(logic.Apply(d.Symbol, nil, logic.Number(0))))
				x.Define([]*Definition{other}, nil, false)
				d.Body = logic.Not(logic.Apply(other.Symbol, nil, logic.Number(0)))
			},
		},
	} {
		t.Run(c.name, func(t *testing.T) {
			x, group := newReader(t), []*Definition{predicate("p", c.body)}
			if c.prepare != nil {
				c.prepare(x, group[0])
			}
			expectBreach(t, c.want, func() { x.Define(group, x.RecursiveCalls(group), c.asked) })
			if defined := group[0].Symbol.Definition != nil; defined != (c.want == "") {
				t.Errorf("defined is %v", defined)
			}
		})
	}
}

func TestGateOnRules(t *testing.T) {
	d := predicate("p", func(self, _ *logic.Term) *logic.Term { return self })
	holds, other := d.Body, logic.NewVar("b", logic.Bool)
	for name, c := range map[string]struct {
		premise *logic.Term
		want    Breach
	}{
		"itself":      {holds, ""},
		"implied":     {logic.Implies(other.Term, holds), ""},
		"quantified":  {logic.Exists([]*logic.Var{other}, logic.Or(other.Term, holds)), ""},
		"negated":     {logic.Not(holds), Negative},
		"implying":    {logic.Implies(holds, other.Term), Negative},
		"equivalent":  {logic.Eq(holds, other.Term), Negative},
		"a condition": {logic.Ite(holds, other.Term, logic.Not(other.Term)), Negative},
		"named":       {logic.Let(other, holds, logic.Not(other.Term)), Negative},
	} {
		t.Run(name, func(t *testing.T) {
			rule := &logic.Rule{Vars: []*logic.Var{d.Params[0], other}, Premises: []*logic.Term{c.premise}, Conclusion: holds}
			expectBreach(t, c.want, func() { newReader(t).admitRule(d.Symbol, d.Value.Name, name, source.Span{}, rule) })
		})
	}
}
