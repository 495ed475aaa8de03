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

// wrongSteps is the budget for proving a wrong implementation. It is small
// because a good contract makes the prover spend all of it.
const wrongSteps = 50_000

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
	options := verifier.Options{Jobs: 1, Steps: wrongSteps, Only: []string{name.Text}}
	report, err := run(ctx, verifier.Prove, answer.file.Path, []byte(text), options)
	if err != nil {
		return nil, err
	}
	file := report.Files[0]
	for _, d := range file.Diagnostics {
		if d.Code == string(source.Effect) && d.Severity == verifier.SeverityError { // it writes what modifies leaves out
			return nil, nil
		} else if d.Severity == verifier.SeverityError {
			return refuse(codeWeak, name.Span, "Your specification should make sense for any implementation of %s, "+
				"but with one that %s there is an error: %s", name.Text, w.Fault, d.Message), nil
		}
	}
	for _, goal := range file.Goals {
		if goal.Status != verifier.Proved && slices.Contains(contractGoals, goal.Kind) {
			return nil, nil
		}
	}
	refusal := refuse(codeWeak, name.Span, "Your specification says too little: it also accepts a version of %s that %s.", name.Text, w.Fault)
	refusal.Wrong = w.Code
	return refusal, nil
}
