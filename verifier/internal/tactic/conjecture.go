package tactic

import (
	"context"
	"slices"
	"strings"

	"github.com/drover-ml/drover/verifier/internal/logic"
)

// A conjecture is a lemma that often holds of a recursive function. The tactic
// assert takes it as the function's name and a suffix.
type conjecture struct {
	suffix string
	state  func(t logic.Task, call *logic.Term) *logic.Term // nil if it does not fit
}

var (
	natural     = conjecture{" >= 0", neverNegative}
	counting    = conjecture{" counts", counts}
	framing     = conjecture{" framed", framed}
	conjectures = []conjecture{natural, counting, framing}
)

// recursiveCalls returns an application of each of the user's recursive functions in some terms.
func recursiveCalls(t logic.Task, terms []*logic.Term) (calls []*logic.Term) {
	logic.Walk(func(e *logic.Term) bool {
		if e.Op == logic.OpApply && !e.Symbol.Library && t.Unfolds(e.Symbol) && e.Symbol.Definition.Recursive && !slices.ContainsFunc(calls, e.SameInstance) {
			calls = append(calls, e)
		}
		return true
	}, terms...)
	return calls
}

// withDefinitions returns the terms of a task, and the bodies of the user's plain definitions that they apply.
func withDefinitions(t logic.Task) []*logic.Term {
	terms := t.Terms()
	var opened []*logic.Symbol
	for i := 0; i < len(terms); i++ {
		logic.Walk(func(e *logic.Term) bool {
			if e.Op == logic.OpApply && !e.Symbol.Library && t.Unfolds(e.Symbol) && !e.Symbol.Definition.Recursive && !slices.Contains(opened, e.Symbol) {
				_, body := logic.Unfold(e)
				opened, terms = append(opened, e.Symbol), append(terms, body)
			}
			return true
		}, terms[i])
	}
	return terms
}

// parameters returns a new variable for each argument of a defined function.
func parameters(call *logic.Term) []*logic.Var {
	vars := make([]*logic.Var, len(call.Args))
	for i, arg := range call.Args {
		vars[i] = logic.NewVar(call.Symbol.Definition.Params[i].Name, arg.Sort)
	}
	return vars
}

func neverNegative(_ logic.Task, call *logic.Term) *logic.Term {
	if call.Sort != logic.Int {
		return nil
	}
	vars := parameters(call)
	return logic.Forall(vars, logic.Le(logic.Number(0), call.With(logic.Terms(vars))))
}

// counts states that a function is positive where a recursive predicate of the
// task, such as List.mem, holds of the same two arguments, and else 0. It is nil
// if there is no such predicate.
func counts(t logic.Task, call *logic.Term) (formula *logic.Term) {
	if len(call.Args) != 2 || call.Sort != logic.Int {
		return nil
	}
	vars := parameters(call)
	count, zero := call.With(logic.Terms(vars)), logic.Number(0)
	logic.Walk(func(e *logic.Term) bool {
		if e.Op != logic.OpApply || e.Sort != logic.Bool || len(e.Args) != 2 || !t.Unfolds(e.Symbol) || !e.Symbol.Definition.Recursive {
			return true
		}
		for i := range vars {
			if a, b := vars[i].Term, vars[1-i].Term; formula == nil && a.Sort.Equal(e.Args[0].Sort) && b.Sort.Equal(e.Args[1].Sort) {
				formula = logic.Forall(vars, logic.And(logic.Le(zero, count), logic.Eq(e.With([]*logic.Term{a, b}), logic.Lt(zero, count))))
			}
		}
		return true
	}, withDefinitions(t)...)
	return formula
}

// framed states that a function gives the same for two arrays that agree between
// the ends of its variant. It is nil unless the function reads such a parameter.
func framed(_ logic.Task, call *logic.Term) *logic.Term {
	d, vars := call.Symbol.Definition, parameters(call)
	if len(d.Variant) != 1 || d.Variant[0].Sort != logic.Int {
		return nil
	}
	own := func(e *logic.Term) *logic.Term {
		return logic.Instantiate(e, call.Symbol.TypeParams, call.TypeArgs, d.Params, logic.Terms(vars))
	}
	var read *logic.Term
	if !logic.Contains(own(d.Body), func(e *logic.Term) bool {
		read = e
		return e.Op == logic.OpApply && e.Symbol.Library && strings.HasSuffix(e.Symbol.Name, ".get") &&
			len(e.Args) == 2 && slices.Contains(vars, e.Args[0].Var) && e.Args[1].Sort == logic.Int
	}) {
		return nil
	}
	lo, hi := logic.Number(0), own(d.Variant[0])
	if hi.Op == logic.OpSub {
		lo, hi = hi.Args[1], hi.Args[0]
	}
	array := []*logic.Var{read.Args[0].Var}
	other, i := logic.Copies(array), logic.NewVar("i", logic.Int)
	twin := func(e *logic.Term) *logic.Term { return logic.Substitute(e, array, logic.Terms(other)) }
	cell, applied := read.With([]*logic.Term{read.Args[0], i.Term}), call.With(logic.Terms(vars))
	agree := logic.Forall([]*logic.Var{i}, logic.Implies(logic.And(logic.Le(lo, i.Term), logic.Lt(i.Term, hi)), logic.Eq(cell, twin(cell))))
	premises := logic.And(own(d.Guard), twin(own(d.Guard)), logic.Eq(hi, twin(hi)), agree)
	return logic.Forall(slices.Concat(vars, other), logic.Implies(premises, logic.Eq(applied, twin(applied))), []*logic.Term{applied, twin(applied)})
}

// Signs returns an assert for each function of the task that looks like a count or a size.
func Signs(task logic.Task) []string { return signs(task, task.Terms()) }

func signs(task logic.Task, terms []*logic.Term) (texts []string) {
	for _, call := range recursiveCalls(task, terms) {
		d := call.Symbol.Definition
		if call.Sort == logic.Int && d.Scope == nil && !logic.Contains(d.Body, func(e *logic.Term) bool {
			return e.Op == logic.OpSub || e.Op == logic.OpNeg || e.Op == logic.OpNumber && e.Int.Sign() < 0
		}) {
			texts = append(texts, "assert "+logic.NamesOf(task).Short(call.Symbol.Name)+natural.suffix)
		}
	}
	return texts
}

// SideLemmas returns the asserts that fit the recursive functions of a task, also inside its definitions.
func SideLemmas(task logic.Task) (texts []string) {
	terms := withDefinitions(task)
	for _, call := range recursiveCalls(task, terms) {
		for _, c := range []conjecture{counting, framing} {
			if c.state(task, call) != nil {
				texts = append(texts, "assert "+logic.NamesOf(task).Short(call.Symbol.Name)+c.suffix)
			}
		}
	}
	return append(texts, signs(task, terms)...)
}

// MeasureInductions returns an induction along each function of the goal whose variant is
// a difference. [Inductions] takes such a function to move its upper end.
func MeasureInductions(ctx context.Context, task logic.Task) (texts []string) {
	t := Introduced(ctx, task)
	for _, call := range Recursions(ctx, t) {
		text := "induction along " + logic.NamesOf(t).Short(call.Term.Symbol.Name)
		if call.InGoal && call.Measure[0].Op == logic.OpSub && !slices.Contains(texts, text) {
			texts = append(texts, text)
		}
	}
	return texts
}

// AxiomInductions returns inductions on the arguments of the functions that only axioms describe.
func AxiomInductions(ctx context.Context, task logic.Task) []string {
	t := Introduced(ctx, task)
	names := logic.NamesOf(t)
	var subjects []*logic.Term
	logic.Walk(func(e *logic.Term) bool {
		if e.Op == logic.OpApply && !e.Symbol.Library && !t.Unfolds(e.Symbol) && e.Symbol.Rules == nil && e.Symbol.Facts != nil {
			for _, arg := range e.Args {
				if arg.Op == logic.OpVar && isMeasure(arg) && slices.Contains(names.Constants, arg.Var) && !slices.Contains(subjects, arg) {
					subjects = append(subjects, arg)
				}
			}
		}
		return true
	}, t.Terms()...)
	var bounded, others []string
	for _, subject := range subjects {
		text := "induction " + names.Term(subject)
		for _, h := range logic.Formulas(t.Context.Since(nil)) {
			if h.Op != logic.OpLe && h.Op != logic.OpLt || h.Args[1] != subject || logic.Occurs(h.Args[0], subject.Var) {
				continue
			}
			bounded = append(bounded, text+" from "+names.Term(h.Args[0]))
			if slices.Contains(subjects, h.Args[0]) { // the axioms may move the lower end instead
				bounded = append(bounded, "induction by "+names.Term(subject)+" - "+names.Term(h.Args[0]))
			}
		}
		others = append(others, text)
	}
	return append(bounded, others...)
}
