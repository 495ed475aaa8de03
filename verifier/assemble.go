package verifier

import (
	"cmp"
	"slices"
	"unicode"
	"unicode/utf8"

	"github.com/drover-ml/drover/verifier/internal/source"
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
	if u.failed {
		file.Status = Error
	}
	return file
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
