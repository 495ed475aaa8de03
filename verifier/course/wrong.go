package course

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/drover-ml/drover/verifier"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/syntax"
)

// quickSteps is the first budget for a wrong implementation. It is small
// because a good contract may make the prover spend all of it.
const quickSteps = 20_000

// contractGoals are the kinds of goal by which a contract rejects code.
var contractGoals = []string{"postcondition", "exceptional-postcondition", "unexpected-exception", "type-invariant", "frame"}

// plantIn returns the text of s with w in place of the fixed definition of its name, and that name.
func (w Wrong) plantIn(s *sheet) (text string, name syntax.Name, err error) {
	tree, faults := syntax.Parse(&source.File{Path: s.file.Path, Text: w.Code})
	if len(faults) > 0 {
		return "", name, faults[0]
	}
	if len(tree.Items) != 1 {
		return "", name, errNotOneDefinition
	}
	planted, plantedName := soleBinding(tree.Items[0])
	if planted == nil || planted.Spec != nil {
		return "", name, errNotOneDefinition
	}
	for _, item := range s.tree.Items {
		if b, name := soleBinding(item); b != nil && name.Text == plantedName.Text && s.isFixed(name.Span) {
			return s.file.Text[:item.Pos().Start] + w.Code + s.file.Text[b.Value.Pos().End:], name, nil
		}
	}
	return "", name, fmt.Errorf("the starting point has no fixed toplevel definition of %s", plantedName.Text)
}

var errNotOneDefinition = errors.New("a wrong implementation is one let definition, without a contract")

func soleBinding(item syntax.Item) (*syntax.Binding, syntax.Name) {
	if values, ok := item.(*syntax.Values); ok && len(values.Bindings) == 1 {
		if variable, ok := values.Bindings[0].Pattern.(*syntax.VarPattern); ok {
			return values.Bindings[0], variable.Name
		}
	}
	return nil, syntax.Name{}
}

// tryOn refuses an answer whose contract does not reject w.
func (w Wrong) tryOn(ctx context.Context, answer *sheet) (*Refusal, error) {
	text, name, err := w.plantIn(answer)
	if err != nil {
		return nil, err
	}
	var open []verifier.Goal
	// Without a counterexample, a goal that is open on a small budget may only be hard.
	for _, steps := range []int{quickSteps, verifier.DefaultSteps} {
		report, err := run(ctx, verifier.Prove, answer.file.Path, []byte(text), verifier.Options{Steps: steps, Only: []string{name.Text}})
		if err != nil {
			return nil, err
		}
		file := report.Files[0]
		if i := slices.IndexFunc(file.Diagnostics, isError); i >= 0 {
			return w.refusalFor(file.Diagnostics[i], name), nil
		}
		open = slices.DeleteFunc(file.Goals, func(goal verifier.Goal) bool {
			return goal.Status == verifier.Proved || !slices.Contains(contractGoals, goal.Kind)
		})
		if len(open) == 0 || slices.ContainsFunc(open, func(goal verifier.Goal) bool { return goal.Counterexample != nil }) {
			break
		}
	}
	if len(open) > 0 {
		return nil, nil
	}
	refusal := refuse(codeWeak, name.Span, "Your specification says too little: it also accepts a version of %s that %s.", name.Text, w.Fault)
	refusal.Wrong = w.Code
	return refusal, nil
}

// refusalFor judges an error that comes of planting w. A write that modifies leaves out is a fair rejection.
func (w Wrong) refusalFor(d verifier.Diagnostic, name syntax.Name) *Refusal {
	if d.Code == string(source.Effect) {
		return nil
	}
	return refuse(codeWeak, name.Span, "Your specification should make sense for any implementation of %s, "+
		"but with one that %s there is an error: %s", name.Text, w.Fault, d.Message)
}

func isError(d verifier.Diagnostic) bool { return d.Severity == verifier.SeverityError }
