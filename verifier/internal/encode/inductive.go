package encode

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/logic/fol"
)

// blindWeight delays an inversion where the constructor is unknown, as every rule is then a case.
const blindWeight = 6

// directed returns formulas that together say what a fact does. For the rules and the
// inversion of an inductive predicate, they follow the constructors that are at hand.
func (e *encoder) directed(fact *fol.Term) []*fol.Term {
	if fact.Op != fol.OpForall || fact.Args[0].Op != fol.OpImplies {
		return []*fol.Term{fact}
	}
	binder, body := *fact.Binder, fact.Args[0]
	if trigger := e.forwardTrigger(binder.Vars, body); trigger != nil {
		binder.Triggers = append(slices.Clone(binder.Triggers), trigger)
	}
	instances := e.byConstructor(binder.Vars, body)
	if instances != nil {
		binder.Weight += blindWeight
	}
	return append(instances, e.tb.Forall(binder, body))
}

func (e *encoder) rulesOf(atom *fol.Term) []*logic.Rule {
	if p := e.Symbols[atom.Func]; p != nil {
		return p.Rules
	}
	return nil
}

// forwardTrigger returns the premises of a rule and what its conclusion constructs, or nil if they make no trigger.
func (e *encoder) forwardTrigger(vars []*fol.Term, rule *fol.Term) []*fol.Term {
	premises, conclusion := rule.Args[:1], rule.Args[1]
	constructed := slices.DeleteFunc(slices.Clone(conclusion.Args), func(t *fol.Term) bool { return t.Op != fol.OpConstruct })
	if e.rulesOf(conclusion) == nil || len(constructed) == 0 {
		return nil
	}
	if premises[0].Op == fol.OpAnd {
		premises = premises[0].Args
	}
	c := &chooser{ctx: e.ctx, vars: vars}
	trigger := slices.DeleteFunc(slices.Concat(constructed, premises), func(t *fol.Term) bool { return t.Closed() || !isApplication(t) || !c.isPattern(t) })
	if !c.covers(trigger...) {
		return nil
	}
	return trigger
}

// byConstructor returns the instances of an inversion at each constructor of the
// first argument that all the rules construct, or nil if there is none.
func (e *encoder) byConstructor(vars []*fol.Term, inversion *fol.Term) (instances []*fol.Term) {
	rules := e.rulesOf(inversion.Args[0])
	if len(rules) == 0 || !slices.Equal(inversion.Args[0].Args, vars) {
		return nil
	}
	for i, v := range vars {
		if slices.ContainsFunc(rules, func(r *logic.Rule) bool { return !r.Conclusion.Args[i].IsConstruction() }) {
			continue
		}
		for _, k := range v.Sort.Constructors {
			fields := make([]*fol.Term, len(k.Params))
			for j, sort := range k.Params {
				fields[j] = e.tb.NewVar("x", sort) // a new variable cannot be captured
			}
			at := e.tb.Substitute(inversion, vars[i:i+1], []*fol.Term{e.tb.Apply(k, fields...)})
			binder := fol.Binder{Vars: slices.Concat(vars[:i], fields, vars[i+1:]), Triggers: [][]*fol.Term{{at.Args[0]}}}
			instances = append(instances, e.tb.Forall(binder, at))
		}
		break
	}
	return instances
}
