package tactic

import (
	"context"
	"slices"

	"github.com/drover-ml/drover/verifier/internal/logic"
)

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

// counts states that a function is positive where a recursive predicate of the
// task, such as List.mem, holds of the same two arguments, and else 0. It is nil
// if there is no such predicate.
func counts(t logic.Task, call *logic.Term) (formula *logic.Term) {
	if len(call.Args) != 2 {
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

// SideLemmas returns asserts that link the counting functions of a task to its membership tests.
func SideLemmas(task logic.Task) (texts []string) {
	for _, call := range integerCallsIn(task, withDefinitions(task)) {
		if counts(task, call) != nil {
			texts = append(texts, "assert "+logic.NamesOf(task).Short(call.Symbol.Name)+" counts")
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
