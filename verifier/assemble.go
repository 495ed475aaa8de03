package verifier

import (
	"cmp"
	"context"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/drover-ml/drover/verifier/internal/pipeline"
	"github.com/drover-ml/drover/verifier/internal/refute"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/strategy"
)

// A converter puts the pipeline's results in their public form.
type converter struct {
	ctx   context.Context
	texts map[string]string // gathers the files that spans point into, unless it is nil
}

func newReport(ctx context.Context, files ...pipeline.File) (*Report, error) {
	c := converter{ctx, map[string]string{}}
	report := &Report{Version: ReportVersion, Files: make([]File, len(files)), Sources: c.texts}
	err := source.Stoppable(func() {
		for i, file := range files {
			report.Files[i] = c.file(file)
		}
	})
	if err != nil {
		return nil, err
	}
	return report, nil
}

func (c converter) file(from pipeline.File) File {
	file := File{Path: from.Path, Status: Checked, Goals: []Goal{}, Assumptions: []Assumption{}}
	file.Diagnostics = c.diagnostics(from.Diagnostics, from.Unspecified)
	for _, ref := range from.References {
		file.References = append(file.References, Reference{c.span(ref.Span), c.span(ref.Definition), ref.Signature, ref.Contract})
	}
	switch {
	case from.Failed:
		file.Status = Error
	case from.Proofs != nil:
		c.addProofs(&file, from.Proofs)
	}
	return file
}

func (c converter) addProofs(file *File, proofs *pipeline.Proofs) {
	file.Status, file.Session, file.Goals = Proved, proofs.Session, make([]Goal, len(proofs.Goals))
	worst := map[string]Status{}
	for i, from := range proofs.Goals {
		goal := c.goal(from)
		file.Goals[i] = goal
		if goal.isOpen() && worst[goal.Definition] != Refuted {
			worst[goal.Definition] = goal.Status
		}
	}
	if len(worst) > 0 || slices.ContainsFunc(file.Diagnostics, func(d Diagnostic) bool { return d.Severity == SeverityError }) {
		file.Status = Unproved
	}
	for _, d := range proofs.Definitions {
		status := cmp.Or(worst[d.Name], Proved)
		if d.Refused {
			status = Error
		}
		file.Definitions = append(file.Definitions, Definition{d.Name, status, c.span(d.Span)})
	}
	for _, d := range proofs.Unchecked {
		file.Unchecked = append(file.Unchecked, Definition{d.Name, Unchecked, c.span(d.Span)})
	}
	for _, guess := range proofs.Inferred {
		file.Inferred = append(file.Inferred, Inferred{guess.Text, c.span(guess.Site)})
	}
	for _, a := range proofs.Assumptions {
		file.Assumptions = append(file.Assumptions, Assumption{a.Kind, a.Name, c.span(a.Span)})
	}
	if !proofs.Overflow {
		file.Assumptions = append(file.Assumptions, Assumption{Kind: "unbounded-int", Name: "int"})
	}
}

func (c converter) goal(from pipeline.Goal) Goal {
	goal := Goal{ID: from.ID, Definition: from.Definition, Kind: from.Kind, Status: Pending, Span: c.span(from.Span), Site: c.span(from.Site)}
	goal.Unspecified = from.Unspecified
	goal.Path = slices.Grow(goal.Path, len(from.Path))
	for _, span := range from.Path {
		goal.Path = append(goal.Path, c.span(span))
	}
	if from.Result == nil {
		return goal
	}
	goal = withResult(goal, from.Result)
	goal.LeansOn, goal.Reason, goal.Exception = from.LeansOn, from.Reason, from.Exception
	if e := from.Example; e != nil {
		goal.Counterexample = &Counterexample{e.Confirmed, bindingsOf(e.Inputs), bindingsOf(e.State), e.Outcome, e.Part}
		if e.Confirmed {
			goal.Status = Refuted
		}
	}
	return goal
}

func bindingsOf(list []refute.Binding) Bindings {
	bindings := make(Bindings, len(list))
	for i, b := range list {
		bindings[i] = Binding(b)
	}
	return bindings
}

func withResult(goal Goal, result *strategy.Result) Goal {
	bare := goal
	goal.Status, goal.Tactic, goal.Manual = Proved, result.Tactic.Text, result.Manual
	if !result.Proved {
		goal.Status, goal.Reason = Unproved, result.Reason
	}
	var provers []string
	result.Walk(func(step *strategy.Result) {
		goal.Steps += int(step.Steps)
		if step.Prover != "" && !slices.Contains(provers, step.Prover) {
			provers = append(provers, step.Prover)
		}
	})
	if result.Proved {
		goal.Prover = strings.Join(provers, ",")
	}
	for i, sub := range result.Subgoals {
		bare.ID = goal.ID + "." + strconv.Itoa(i+1)
		goal.Subgoals = append(goal.Subgoals, withResult(bare, sub))
	}
	return goal
}

func (c converter) span(s source.Span) Span {
	if s.File == nil {
		return Span{}
	}
	source.Stop(c.ctx)
	if c.texts != nil && s.File.Text != "" {
		c.texts[s.File.Path] = s.File.Text
	}
	line, column := position(s.File, s.Start)
	endLine, endColumn := position(s.File, max(s.Start, s.End))
	return Span{s.File.Path, line, column, endLine, endColumn}
}

func position(file *source.File, offset int) (line, column int) {
	offset = min(max(offset, 0), len(file.Text))
	p := file.Position(offset)
	return p.Line, 1 + utf8.RuneCountInString(file.Text[offset-p.Column:offset])
}

// diagnostics converts a list, and leaves it in the order of the source without repeats.
func (c converter) diagnostics(list []*source.Diagnostic, unspecified map[*source.Diagnostic]bool) []Diagnostic {
	converted := make([]Diagnostic, len(list))
	for i, d := range list {
		converted[i] = Diagnostic{Severity: SeverityError, Code: string(d.Code), Message: capitalized(d.Message), Span: c.span(d.Span), Unspecified: unspecified[d]}
		if d.Severity != source.Error {
			converted[i].Severity = SeverityWarning
		}
		for _, note := range d.Notes {
			converted[i].Notes = append(converted[i].Notes, Note{capitalized(note.Message), c.span(note.Span)})
		}
	}
	slices.SortStableFunc(converted, func(a, b Diagnostic) int {
		return cmp.Or(cmp.Compare(a.Span.Path, b.Span.Path), a.Span.Line-b.Span.Line, a.Span.Column-b.Span.Column)
	})
	return slices.CompactFunc(converted, func(a, b Diagnostic) bool { return a.Span == b.Span && a.Message == b.Message })
}

func capitalized(message string) string {
	first, size := utf8.DecodeRuneInString(message)
	if !opensWithWord(message) {
		return message
	}
	return string(unicode.ToUpper(first)) + message[size:]
}

// opensWithWord tells a message that starts with an English word from one that
// may start with a name from the source, whose case matters.
func opensWithWord(message string) bool {
	for _, word := range []string{"this ", "the ", "these ", "an ", "unbound ", "syntax ", "expected ", "cannot ", "here ", "it "} {
		if len(message) > len(word) && message[:len(word)] == word {
			return true
		}
	}
	return false
}
