package tactic

import (
	"context"
	"slices"

	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/source"
)

// A Recursion is an application of a recursive function to the constants of a task.
type Recursion struct {
	Term    *logic.Term
	Measure []*logic.Term // what its recursion decreases
	InGoal  bool
}

// Recursions lists those of a task, the goal's first. It looks inside
// definitions that are not recursive.
func Recursions(ctx context.Context, t logic.Task) (list []Recursion) {
	constants := logic.Free(t.Terms()...)
	var search func(e *logic.Term, inGoal bool, depth int)
	search = func(e *logic.Term, inGoal bool, depth int) {
		logic.Walk(func(e *logic.Term) bool {
			if e.Op != logic.OpApply || !t.Unfolds(e.Symbol) {
				return true
			}
			source.Stop(ctx)
			d := e.Symbol.Definition
			if !d.Recursive && depth > 0 {
				_, body := logic.Unfold(e)
				search(body, inGoal, depth-1)
			}
			measure := make([]*logic.Term, len(d.Variant))
			for i, part := range d.Variant {
				measure[i] = logic.Instantiate(part, e.Symbol.TypeParams, e.TypeArgs, d.Params, e.Args)
			}
			free := logic.Free(measure...)
			if d.Recursive && free != nil && !slices.ContainsFunc(free, func(v *logic.Var) bool { return !slices.Contains(constants, v) }) {
				list = append(list, Recursion{e, measure, inGoal})
			}
			return true
		}, e)
	}
	for i, e := range slices.Backward(t.Terms()) {
		search(e, i == t.Context.Len(), 2)
	}
	return list
}

// Inductions returns the induction tactics that suit a task, the likeliest first.
func Inductions(ctx context.Context, task logic.Task) []string {
	t := Introduced(ctx, task)
	names, scores := logic.NamesOf(t), map[string]int{}
	var texts []string
	add := func(text string, score int) {
		if scores[text] == 0 {
			texts = append(texts, text)
		}
		scores[text] += score
	}
	list, labels := t.Hypotheses()
	for i, h := range list {
		if h.Formula.Op == logic.OpApply && h.Formula.Symbol.Rules != nil {
			add("induction "+labels[i], 100)
		}
	}
	for _, call := range Recursions(ctx, t) {
		score, first := 4, call.Measure[0]
		if call.InGoal {
			score = 8
		}
		simple := func(e *logic.Term) bool { return e.Op == logic.OpVar || e.Op == logic.OpNumber && e.Int.Sign() >= 0 }
		along := "induction along " + names.Short(call.Term.Symbol.Name)
		switch {
		case len(call.Measure) > 1:
			add(along, score)
		case first.Op == logic.OpSub && first.Args[0].Op == logic.OpVar && simple(first.Args[1]) && first.Args[0] != first.Args[1]:
			add("induction "+names.Term(first.Args[0])+" from "+names.Term(first.Args[1]), score)
		case first.Op == logic.OpVar:
			add("induction "+names.Term(first), score)
			if first.Sort != logic.Int && scores["induction by "+names.Term(first)] == 0 {
				add("induction by "+names.Term(first), 1)
			}
		case first.Sort == logic.Int:
			add(along, score/2)
		}
	}
	slices.SortStableFunc(texts, func(a, b string) int { return scores[b] - scores[a] })
	return texts
}

// CaseSplits returns a destruct for each hypothesis that joins branches of the code, the latest first.
func CaseSplits(ctx context.Context, task logic.Task) (texts []string) {
	list, labels := Introduced(ctx, task).Hypotheses()
	for i, h := range slices.Backward(list) {
		if op := h.Formula.Op; op == logic.OpOr || op == logic.OpIte || op == logic.OpMatch {
			texts = append(texts, "destruct "+labels[i])
		}
	}
	return texts
}

// Unfoldings returns an unfold for each function of the goal that has a definition.
func Unfoldings(ctx context.Context, task logic.Task) (texts []string) {
	t := Introduced(ctx, task)
	names := logic.NamesOf(t)
	logic.Walk(func(e *logic.Term) bool {
		if e.Op == logic.OpApply && t.Unfolds(e.Symbol) && !e.Symbol.Library && !slices.Contains(texts, "unfold "+names.Short(e.Symbol.Name)) {
			texts = append(texts, "unfold "+names.Short(e.Symbol.Name))
		}
		return true
	}, t.Goal)
	return texts
}

// Suggestions returns tactics that apply to a task, the likeliest first.
func Suggestions(ctx context.Context, task logic.Task) (texts []string) {
	if len(Parts(ctx, task)) > 1 {
		texts = append(texts, "split")
	} else if Introduced(ctx, task).Goal != task.Goal {
		texts = append(texts, "intros")
	}
	few := func(list []string) []string { return list[:min(len(list), 3)] }
	return slices.Concat(few(Inductions(ctx, task)), texts, few(Unfoldings(ctx, task)), few(CaseSplits(ctx, task)))
}
