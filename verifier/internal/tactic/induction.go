package tactic

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/source"
)

// A claim is a task read as a property of some of its constants: for all their
// values, the hypotheses that mention them imply the goal.
type claim struct {
	base    logic.Task // with the other hypotheses
	vars    []*logic.Var
	formula *logic.Term
}

// linked returns the constants of the goal and of the subjects, and those that hypotheses tie to them.
func (u *use) linked(subjects []*logic.Term) []*logic.Var {
	terms, others := append(slices.Clone(subjects), u.Goal), logic.Formulas(u.Context.Since(nil))
	for {
		vars, known := logic.Free(terms...), len(terms)
		others = slices.DeleteFunc(others, func(h *logic.Term) bool {
			source.Stop(u.ctx)
			if !logic.Occurs(h, vars...) {
				return false
			}
			terms = append(terms, h)
			return true
		})
		if len(terms) == known {
			return vars
		}
	}
}

// claim generalises the constants that are linked to the subjects of an induction,
// but those of the fixed terms. No trigger would find values for the unlinked ones.
func (u *use) claim(subjects []*logic.Term, fixed ...*logic.Term) claim {
	linked, kept := u.linked(subjects), logic.Free(fixed...)
	c := claim{vars: slices.DeleteFunc(slices.Clone(u.names.Constants), func(v *logic.Var) bool { return slices.Contains(kept, v) || !slices.Contains(linked, v) })}
	var premises []*logic.Term
	c.base = mapped(u.Task, func(h *logic.Context) *logic.Term {
		source.Stop(u.ctx)
		if !logic.Occurs(h.Formula, c.vars...) {
			return h.Formula
		}
		premises = append(premises, h.Formula)
		return logic.True
	})
	c.formula = logic.Implies(logic.And(premises...), u.Goal)
	return c
}

// at returns the claim with values for some variables, and for all values of the others.
func (c claim) at(vars []*logic.Var, values []*logic.Term, given *logic.Term) *logic.Term {
	others := slices.DeleteFunc(slices.Clone(c.vars), func(v *logic.Var) bool { return slices.Contains(vars, v) })
	copies := logic.Copies(others)
	return logic.Forall(copies, logic.Substitute(logic.Implies(given, c.formula), slices.Concat(vars, others), slices.Concat(values, logic.Terms(copies))))
}

// assumedAt adds the claim at one value of v: first for the other constants as
// they are, which needs no trigger, and then for all their values.
func (c claim) assumedAt(t logic.Task, v *logic.Var, value *logic.Term) logic.Task {
	t = t.Assuming("IH", logic.Substitute(c.formula, []*logic.Var{v}, []*logic.Term{value}))
	if len(c.vars) > 1 {
		t = t.Assuming("IH", c.at([]*logic.Var{v}, []*logic.Term{value}, logic.True))
	}
	return t
}

// below returns the claim for all values at which smaller holds of the measure.
func (c claim) below(measure []*logic.Term, smaller func([]*logic.Term) *logic.Term) *logic.Term {
	copies := logic.Copies(c.vars)
	at := func(t *logic.Term) *logic.Term { return logic.Substitute(t, c.vars, logic.Terms(copies)) }
	other := make([]*logic.Term, len(measure))
	for i, t := range measure {
		other[i] = at(t)
	}
	return logic.Forall(copies, logic.Implies(smaller(other), at(c.formula)))
}

// induction x | induction n [from t] | induction H | induction along f | induction by t, u
func (u *use) induction() []logic.Task {
	name := u.word("a variable or a hypothesis")
	v, h := u.names.Constant(name.Text()), u.hypothesis(name)
	switch {
	case name.Text() == "by" && u.more():
		var measure []*logic.Term
		for _, piece := range u.pieces("a term") {
			if measure = append(measure, u.term(piece, nil)); !isMeasure(measure[len(measure)-1]) {
				fail(piece, "A measure is an integer or a value of a variant type")
			}
		}
		return u.byMeasure(measure)
	case name.Text() == "along" && u.more():
		return u.along(u.word("a function"))
	case h != nil:
		return u.onDerivation(h, name)
	case v == nil:
		u.unknown(name, "variable or hypothesis")
	case v.Sort() == logic.Int:
		return u.onInteger(v)
	case !v.Sort().IsDatatype():
		fail(name, "%s has type %s, which has no induction principle", name.Text(), u.names.Sort(v.Sort()))
	}
	return u.onStructure(v)
}

func isMeasure(t *logic.Term) bool { return t.Sort == logic.Int || t.Sort.IsDatatype() }

func (u *use) byMeasure(measure []*logic.Term) []logic.Task {
	return []logic.Task{u.Assuming("IH", u.claim(measure).below(measure, func(other []*logic.Term) *logic.Term { return logic.Decreases(other, measure) }))}
}

func (u *use) along(name source.Span) []logic.Task {
	for _, call := range Recursions(u.ctx, u.Task) {
		if isNamed(call.Term.Symbol, name.Text()) {
			return u.byMeasure(call.Measure)
		}
	}
	fail(name, "No recursive function %s is applied to the constants here", name.Text())
	return nil
}

func (u *use) onStructure(v *logic.Var) (subgoals []logic.Task) {
	c, sort := u.claim([]*logic.Term{v.Term}), v.Sort()
	for _, k := range sort.Decl.Constructors {
		fields := k.FieldVariables(sort)
		t := u.substituted(v, logic.Apply(k, sort.Args, logic.Terms(fields)...))
		for _, field := range fields {
			if field.Sort().Equal(sort) {
				field.Name = v.Name
				t = c.assumedAt(t, v, field.Term)
			}
		}
		subgoals = append(subgoals, t)
	}
	return subgoals
}

func (u *use) onInteger(v *logic.Var) []logic.Task {
	bound := logic.Number(0)
	if at := u.rest; u.accept("from") {
		if bound = u.lastTerm(logic.Int); logic.Occurs(bound, v) {
			fail(trimmed(at), "The bound may not mention %s", u.names.Of(v))
		}
	}
	c := u.claim([]*logic.Term{v.Term}, bound)
	step := u.Assuming("Step", logic.Lt(bound, v.Term))
	step = step.Assuming("IH", logic.Substitute(c.formula, []*logic.Var{v}, []*logic.Term{logic.Plus(v.Term, -1)}))
	step = step.Assuming("IH", c.below([]*logic.Term{v.Term}, func(other []*logic.Term) *logic.Term {
		return logic.And(logic.Le(bound, other[0]), logic.Lt(other[0], v.Term))
	}))
	return []logic.Task{u.Assuming("Base", logic.Le(v.Term, bound)), step}
}

// onDerivation shows that the claim is closed under the rules of an inductive predicate.
func (u *use) onDerivation(h *logic.Context, name source.Span) (subgoals []logic.Task) {
	fact := h.Formula
	if fact.Op != logic.OpApply || fact.Symbol.Rules == nil {
		fail(name, "%s does not apply an inductive predicate", name.Text())
	}
	u.Task = replacing(u.Task, h, logic.True)
	c, p := u.claim(fact.Args), fact.Symbol
	property := func(args []*logic.Term) *logic.Term {
		var vars []*logic.Var
		var values, equations []*logic.Term
		for i, arg := range fact.Args {
			if arg.Op == logic.OpVar && !slices.Contains(vars, arg.Var) {
				vars, values = append(vars, arg.Var), append(values, args[i])
			} else {
				equations = append(equations, logic.Eq(arg, args[i]))
			}
		}
		return c.at(vars, values, logic.And(equations...))
	}
	for _, rule := range p.Rules {
		source.Stop(u.ctx)
		fresh := make([]*logic.Term, len(rule.Vars))
		for i, v := range rule.Vars {
			fresh[i] = logic.NewVar(v.Name, v.Sort().Instantiate(p.TypeParams, fact.TypeArgs)).Term
		}
		own := func(e *logic.Term) *logic.Term {
			return logic.Instantiate(e, p.TypeParams, fact.TypeArgs, rule.Vars, fresh)
		}
		t, conclusion := c.base, own(rule.Conclusion)
		for _, premise := range rule.Premises {
			t = assuming(t, logic.Rewrite(own(premise), func(e *logic.Term) *logic.Term {
				if e.Op == logic.OpApply && e.Symbol == p {
					return logic.And(e, property(e.Args))
				}
				return e
			}))
		}
		subgoals = append(subgoals, t.Assuming("H", conclusion).Proving(property(conclusion.Args)))
	}
	return subgoals
}
