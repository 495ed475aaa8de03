package vcgen

import (
	"cmp"
	"slices"

	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

func (g *Generator) newFact(home *position, standing logic.Standing, name string, params []*types.Type, formula *logic.Term, span source.Span) *logic.Fact {
	if !home.scope.Library {
		name = home.unit.program.Name + "." + name
	}
	return &logic.Fact{Standing: standing, Name: name, Span: span, TypeParams: g.sortsOf(params, span), Formula: formula}
}

func (g *Generator) publish(fact *logic.Fact) {
	if fact.Formula != logic.True {
		g.facts = append(g.facts, fact)
		fact.Publish()
	}
}

func (g *Generator) fact(item *types.Fact) {
	g.translate(item, []subject{{item.Qualified, cmp.Or(item.Site, item.Span)}}, func(x *executor) {
		var formula *logic.Term
		switch {
		case item.Kind == types.Axiom || !x.proves(&item.ItemInfo):
			formula = x.term(item.Formula, nil, view{})
		case item.Kind == types.Lemma:
			formula = logic.And(x.askAll(Lemma, []types.Expr{item.Formula}, nil, view{}, item.Span)...)
		default:
			formula = logic.And(x.askAll(Refinement, []types.Expr{item.Formula}, nil, view{}, cmp.Or(item.Site, item.Span))...)
		}
		if item.Kind == types.Axiom {
			x.assumed(&item.ItemInfo, "axiom", item.Qualified, item.Span)
		}
		if item.Kind != types.Lemma && item.Origin == types.Parameter || item.Kind == types.Axiom && item.Origin <= types.Interface {
			message := "The axiom " + item.Name + " is contradictory, alone or with those before it, so what follows proves nothing"
			x.unit.Probes = append(x.unit.Probes, &Probe{item.Qualified, item.Span, message, x.task(nil, logic.False).Assuming("Axiom", formula)})
		}
		fact := x.newFact(x.position, x.next(), item.Qualified, item.TypeParams, formula, item.Span)
		fact.Lemma, x.lemmas[item.Qualified] = item.Kind != types.Axiom && item.Origin == types.Here, fact
		x.publish(fact)
	})
}

func (g *Generator) inductive(item *types.Inductive) {
	v := item.Value
	g.refused[v] = !g.translate(item, []subject{subjectOf(v)}, func(x *executor) {
		p, rules := x.symbolOf(v, v.Span), []*logic.Rule(nil)
		for _, written := range item.Rules {
			rule := logic.AsRule(x.term(written.Formula, nil, view{}))
			if rule.Conclusion.Op != logic.OpApply || rule.Conclusion.Symbol != p {
				refuse(source.Unsupported, written.Span, "The rule %s must end in %s", written.Name, v.Name)
			}
			if !each(rule.Premises, func(t *logic.Term) bool { return positive(p, t) }) || !positive(p, rule.Conclusion) {
				refuse(source.Unsupported, written.Span, "%s is not strictly positive in the rule %s", v.Name, written.Name)
			}
			rules = append(rules, rule)
		}
		p.Rules = append([]*logic.Rule{}, rules...)
		vars := make([]*logic.Var, len(p.Params))
		for i, sort := range p.Params {
			vars[i] = logic.NewVar("x", sort)
		}
		holds, cases := logic.Apply(p, p.TypeParams, logic.Terms(vars)...), []*logic.Term(nil)
		state := func(name string, formula *logic.Term, weight int) {
			fact := x.newFact(x.position, logic.Standing{Scope: x.scope}, v.Qualified+"'"+name, v.TypeParams, formula, item.Span)
			fact.Keys, fact.Weight = [][]*logic.Term{{holds}}, weight
			x.publish(fact)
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
	})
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
