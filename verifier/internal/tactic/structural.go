package tactic

import (
	"context"
	"slices"
	"strings"

	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/source"
)

// intros: do only what every tactic starts with.
func (u *use) intros() []logic.Task {
	if u.Goal == u.original.Goal {
		fail(u.name, "The goal has no variable or premise to introduce")
	}
	return []logic.Task{u.Task}
}

// split: one subgoal for each conjunct, direction or case of the goal.
func (u *use) split() []logic.Task {
	parts := Parts(u.ctx, u.Task)
	if len(parts) == 1 && u.Goal == u.original.Goal {
		fail(u.name, "The goal is no conjunction, equivalence, conditional or match")
	}
	return parts
}

// Parts returns what split leaves of a task.
func Parts(ctx context.Context, t logic.Task) (parts []logic.Task) {
	t = Introduced(ctx, t)
	var goals []*logic.Term
	switch goal := t.Goal; {
	case goal.Op == logic.OpAnd:
		goals = goal.Args
	case goal.Op == logic.OpEq && goal.Args[0].Sort == logic.Bool:
		goals = []*logic.Term{logic.Implies(goal.Args[0], goal.Args[1]), logic.Implies(goal.Args[1], goal.Args[0])}
	case goal.Op == logic.OpIte || goal.Op == logic.OpMatch:
		for _, branch := range branches(goal) {
			parts = append(parts, Parts(ctx, assuming(t, branch[0]).Proving(branch[1]))...)
		}
		return parts
	default:
		return []logic.Task{t}
	}
	for _, goal := range goals {
		parts = append(parts, Parts(ctx, t.Proving(goal))...)
	}
	return parts
}

// branches returns the condition and body of each way through a conditional or a match.
func branches(t *logic.Term) (list [][2]*logic.Term) {
	if t.Op == logic.OpIte {
		return [][2]*logic.Term{{t.Args[0], t.Args[1]}, {logic.Not(t.Args[0]), t.Args[2]}}
	}
	for i, arm := range t.Args[1:] {
		fresh := logic.Terms(logic.Copies(arm.Vars))
		list = append(list, [2]*logic.Term{logic.Substitute(logic.CaseCondition(t, i+1), arm.Vars, fresh), logic.Substitute(arm.Args[0], arm.Vars, fresh)})
	}
	return list
}

// case F: prove the goal with F, and with its negation.
func (u *use) cases() []logic.Task {
	formula := u.lastTerm(logic.Bool)
	return []logic.Task{u.Assuming("Case", formula), u.Assuming("Case", logic.Not(formula))}
}

// assert F: prove F, and then the goal with it.
// assert f >= 0, f counts or f framed, where f is a function of the task: one of the [conjectures].
func (u *use) assert() []logic.Task {
	for _, c := range conjectures {
		name, ok := strings.CutSuffix(trimmed(u.rest).Text(), c.suffix)
		if !ok || u.names.Constant(name) != nil || u.names.Constant(strings.TrimSpace(c.suffix)) != nil {
			continue
		}
		for _, call := range recursiveCalls(u.Task, withDefinitions(u.Task)) {
			if formula := c.state(u.Task, call); formula != nil && isNamed(call.Symbol, name) {
				return u.aside(formula)
			}
		}
	}
	formula := u.lastTerm(logic.Bool)
	return []logic.Task{u.Proving(formula), u.Assuming("Assert", formula)}
}

// aside ends an assert of a closed formula, which is proved without the hypotheses.
func (u *use) aside(formula *logic.Term) []logic.Task {
	alone := u.Task
	alone.Context, u.rest.Start = nil, u.rest.End
	return []logic.Task{alone.Proving(formula), u.Assuming("Assert", formula)}
}

// exists t, u: give witnesses for the first variables of an existential goal.
func (u *use) exists() []logic.Task {
	goal := u.Goal
	for _, piece := range u.pieces("a witness") {
		source.Stop(u.ctx)
		if goal.Op != logic.OpExists {
			fail(piece, "The goal has no existential variable for this term")
		}
		rest := logic.Exists(goal.Vars[1:], goal.Args[0])
		goal = logic.Substitute(rest, goal.Vars[:1], []*logic.Term{u.term(piece, goal.Vars[0].Sort())})
	}
	return []logic.Task{u.Proving(goal)}
}

// remove H, L: leave out hypotheses, lemmas or axioms.
func (u *use) remove() []logic.Task {
	t := u.Task
	var gone []*logic.Context
	for _, name := range u.pieces("a name") {
		if h := u.hypothesis(name); h != nil {
			gone = append(gone, h)
		} else {
			t.Removed = slices.Concat(t.Removed, u.facts(name))
		}
	}
	return []logic.Task{mapped(t, func(h *logic.Context) *logic.Term { return logic.Or(logic.Truth(slices.Contains(gone, h)), h.Formula) })}
}

// destruct H: take a hypothesis apart. destruct t: one subgoal for each constructor of t.
func (u *use) destruct() (subgoals []logic.Task) {
	at := u.nextWord()
	if h := u.hypothesis(at); h != nil {
		u.word("a hypothesis")
		if subgoals = opened(replacing(u.Task, h, logic.True), h.Formula); subgoals == nil {
			fail(at, "%s is no conjunction, disjunction, implication, existential, conditional or match", at.Text())
		}
		return subgoals
	}
	at = u.rest
	t := u.lastTerm(nil)
	if t.Sort == logic.Bool {
		return []logic.Task{u.Assuming("Case", t), u.Assuming("Case", logic.Not(t))}
	}
	if !t.Sort.IsDatatype() {
		fail(at, "This has type %s, which has no constructors", u.names.Sort(t.Sort))
	}
	for _, k := range t.Sort.Decl.Constructors {
		built := logic.Apply(k, t.Sort.Args, logic.Terms(k.FieldVariables(t.Sort))...)
		if t.Op == logic.OpVar {
			subgoals = append(subgoals, u.substituted(t.Var, built))
		} else {
			subgoals = append(subgoals, u.Assuming("Case", logic.Eq(t, built)))
		}
	}
	return subgoals
}

// opened returns t with a formula taken apart, or nil if it has no parts.
func opened(t logic.Task, formula *logic.Term) (subgoals []logic.Task) {
	switch formula.Op {
	case logic.OpAnd:
		return []logic.Task{assuming(t, formula)}
	case logic.OpExists:
		return []logic.Task{assuming(t, logic.Substitute(formula.Args[0], formula.Vars, logic.Terms(logic.Copies(formula.Vars))))}
	case logic.OpImplies:
		return []logic.Task{t.Proving(formula.Args[0]), assuming(t, formula.Args[1])}
	case logic.OpOr:
		for _, part := range formula.Args {
			subgoals = append(subgoals, assuming(t, part))
		}
	case logic.OpIte, logic.OpMatch:
		for _, branch := range branches(formula) {
			subgoals = append(subgoals, assuming(t, logic.And(branch[0], branch[1])))
		}
	}
	return subgoals
}
