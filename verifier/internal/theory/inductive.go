package theory

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// Inductive defines a predicate by its rules, which must be strictly positive.
func (x *Reader) Inductive(item *types.Inductive) {
	v := item.Value
	p, rules := x.SymbolOf(v, v.Span), []*logic.Rule(nil)
	for _, written := range item.Rules {
		rule := logic.AsRule(x.Term(written.Formula, nil, View{}))
		if rule.Conclusion.Op != logic.OpApply || rule.Conclusion.Symbol != p {
			source.Refuse(source.Unsupported, written.Span, "The rule %s must end in %s", written.Name, v.Name)
		}
		x.admitRule(p, v.Name, written.Name, written.Span, rule)
		rules = append(rules, rule)
	}
	p.Rules = append([]*logic.Rule{}, rules...)
	vars := make([]*logic.Var, len(p.Params))
	for i, sort := range p.Params {
		vars[i] = logic.NewVar("x", sort)
	}
	holds, cases := logic.Apply(p, p.TypeParams, logic.Terms(vars)...), []*logic.Term(nil)
	state := func(name string, formula *logic.Term, weight int) {
		fact := x.NewFact(x.Home, logic.Standing{Scope: x.Scope}, v.Qualified+"'"+name, v.TypeParams, formula, item.Span)
		fact.Keys, fact.Weight = [][]*logic.Term{{holds}}, weight
		x.Publish(fact)
	}
	for i, rule := range rules {
		state(item.Rules[i].Name, logic.Forall(rule.Vars, logic.Implies(logic.And(rule.Premises...), rule.Conclusion)), 0)
		parts := make([]*logic.Term, len(vars))
		for j, arg := range rule.Conclusion.Args {
			parts[j] = logic.Eq(vars[j].Term, arg)
		}
		cases = append(cases, logic.Exists(rule.Vars, logic.And(append(parts, rule.Premises...)...)))
	}
	state("inversion", logic.Forall(vars, logic.Implies(holds, logic.Or(cases...)), []*logic.Term{holds}), 1)
}

// admitRule takes one rule of p through the gate.
func (g *Theory) admitRule(p *logic.Symbol, subject, name string, at source.Span, rule *logic.Rule) {
	if !each(rule.Premises, func(t *logic.Term) bool { return positive(p, t) }) || !positive(p, rule.Conclusion) {
		Negative.refuse(at, subject, "it is not strictly positive in the rule "+name)
	}
	parts := append(slices.Clone(rule.Premises), rule.Conclusion)
	g.admit(p, at, rule.Vars, parts...)
	g.forbidCycleBeyond([]*logic.Symbol{p}, at, parts...)
}

// positive reports whether p occurs in t only where making p truer makes t truer.
func positive(p *logic.Symbol, t *logic.Term) bool {
	absent := func(t *logic.Term) bool { return !logic.Contains(t, func(t *logic.Term) bool { return t.Symbol == p }) }
	inside := func(t *logic.Term) bool { return positive(p, t) }
	switch t.Op {
	case logic.OpAnd, logic.OpOr, logic.OpForall, logic.OpExists, logic.OpCase:
		return each(t.Args, inside)
	case logic.OpImplies, logic.OpIte, logic.OpLet, logic.OpMatch:
		return absent(t.Args[0]) && each(t.Args[1:], inside)
	}
	return !slices.ContainsFunc(t.Args, func(arg *logic.Term) bool { return !absent(arg) })
}
