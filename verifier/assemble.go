package verifier

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/strategy"
)

func (r *run) report(units []*unit) *Report {
	report := &Report{Version: ReportVersion, Files: make([]File, len(units)), Sources: sources{}}
	for i, u := range units {
		report.Files[i] = r.file(u, report.Sources)
	}
	return report
}

func (r *run) file(u *unit, texts sources) File {
	file := File{Path: u.path, Status: Checked, Goals: []Goal{}, Assumptions: []Assumption{}}
	file.Diagnostics = texts.diagnostics(u.diagnostics)
	for _, ref := range u.references {
		file.References = append(file.References, Reference{texts.span(ref.Span), texts.span(ref.Definition), ref.Signature, ref.Contract})
	}
	switch {
	case u.failed:
		file.Status = Error
	case u.goals != nil:
		r.addProofs(&file, u, texts)
	}
	return file
}

func (r *run) addProofs(file *File, u *unit, texts sources) {
	file.Status, file.Session, file.Goals = Proved, u.saved, make([]Goal, 0, len(u.work))
	worst := map[string]Status{}
	for _, w := range u.work {
		goal := r.goal(w, texts)
		if file.Goals = append(file.Goals, goal); goal.Status != Proved {
			if file.Status = Unproved; worst[goal.Definition] != Refuted {
				worst[goal.Definition] = goal.Status
			}
		}
	}
	if slices.ContainsFunc(u.diagnostics, isError) {
		file.Status = Unproved
	}
	for _, d := range u.goals.Definitions {
		status := cmp.Or(worst[d.Name], Proved)
		if d.Refused {
			status = Error
		}
		if r.selectsDefinition(d.Name) {
			file.Definitions = append(file.Definitions, Definition{d.Name, status, texts.span(d.Span)})
		}
	}
	for _, a := range u.assumptions {
		file.Assumptions = append(file.Assumptions, Assumption{a.Kind, a.Name, texts.span(a.Span)})
	}
	if !u.goals.Overflow {
		file.Assumptions = append(file.Assumptions, Assumption{Kind: "unbounded-int", Name: "int"})
	}
}

// path returns the conditions and assumptions that lead to a goal.
func (r *run) path(w *work) (spans []source.Span) {
	if w.recalled != nil {
		for _, a := range w.recalled.anchors[2:] {
			spans = append(spans, r.memory.span(a))
		}
		return spans
	}
	for h := w.Task.Context; h != nil; h = h.Previous {
		if h.Span.File != nil && w.unit.owns(h.Span.File.Path) {
			spans = append(spans, h.Span)
		}
	}
	slices.Reverse(spans)
	return slices.Compact(spans)
}

func (r *run) goal(w *work, texts sources) Goal {
	goal := Goal{ID: w.ID, Definition: w.Definition, Kind: string(w.Kind), Status: Pending, Span: texts.span(w.Span), Site: texts.span(w.Site)}
	path := r.path(w)
	goal.Path = slices.Grow(goal.Path, len(path))
	for _, span := range path {
		goal.Path = append(goal.Path, texts.span(span))
	}
	if w.result == nil {
		return goal
	}
	goal = withResult(goal, w.result)
	w.result.Walk(func(step *strategy.Result) {
		for _, name := range step.Facts {
			if lemma, open := r.openLemmas[name]; open {
				goal.LeansOn = appendNew(goal.LeansOn, lemma)
			}
		}
	})
	if goal.Status != Proved {
		goal.Counterexample, goal.Reason = w.example, w.reason()
		if w.example != nil && w.example.Confirmed {
			goal.Status = Refuted
		}
	}
	return goal
}

func withResult(goal Goal, result *strategy.Result) Goal {
	bare := goal
	goal.Status, goal.Tactic, goal.Manual = Proved, result.Tactic.Text, result.Manual
	if !result.Proved {
		goal.Status, goal.Reason = Unproved, result.Reason
	}
	var provers []string
	result.Walk(func(step *strategy.Result) {
		if goal.Steps += int(step.Steps); step.Prover != "" {
			provers = appendNew(provers, step.Prover)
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

// sources gathers the text of the files that converted spans point into.
// A nil one gathers nothing.
type sources map[string]string

func (texts sources) span(s source.Span) Span {
	if s.File == nil {
		return Span{}
	}
	if texts != nil && s.File.Text != "" {
		texts[s.File.Path] = s.File.Text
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
func (texts sources) diagnostics(list []*source.Diagnostic) []Diagnostic {
	converted := make([]Diagnostic, len(list))
	for i, d := range list {
		converted[i] = Diagnostic{Severity: SeverityError, Code: string(d.Code), Message: capitalized(d.Message), Span: texts.span(d.Span)}
		if !isError(d) {
			converted[i].Severity = SeverityWarning
		}
		for _, note := range d.Notes {
			converted[i].Notes = append(converted[i].Notes, Note{capitalized(note.Message), texts.span(note.Span)})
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
