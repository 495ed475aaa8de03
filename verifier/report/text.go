package report

import (
	"io"
	"slices"

	"github.com/drover-ml/drover/verifier"
)

// Text writes the diagnostics and open goals as the OCaml compiler writes
// errors, and then a verdict on each file.
func Text(w io.Writer, r *verifier.Report, style Style) error {
	p := newPrinter(r, style)
	for i := range r.Files {
		p.problems(&r.Files[i])
	}
	for i := range r.Files {
		p.verdict(&r.Files[i])
	}
	if len(r.Files) > 1 {
		p.total(r)
	}
	return p.flush(w)
}

// problems writes a file's diagnostics and open goals, from top to bottom.
func (p *printer) problems(file *verifier.File) {
	diagnostics := file.Diagnostics
	for _, goal := range file.Goals {
		if goal.Status == verifier.Proved || goal.Status == verifier.Pending {
			continue
		}
		for len(diagnostics) > 0 && diagnostics[0].Span.Line <= goal.Span.Line {
			p.diagnostic(diagnostics[0])
			p.printf("\n")
			diagnostics = diagnostics[1:]
		}
		p.openGoal(goal)
		p.printf("\n")
	}
	for _, d := range diagnostics {
		p.diagnostic(d)
		p.printf("\n")
	}
}

// plainErrors are the codes of the errors that the compiler has too. Like its
// own, they are printed without a tag.
var plainErrors = []string{"input", "syntax", "type"}

func (p *printer) diagnostic(d verifier.Diagnostic) {
	label, color := "Error", red
	if d.Severity == verifier.SeverityWarning {
		label, color = "Warning", magenta
	}
	tag := ""
	if !slices.Contains(plainErrors, d.Code) {
		tag = " " + p.paint(faint, "["+d.Code+"]")
	}
	p.locate(d.Span, color)
	p.printf("%s: %s%s\n", p.paint(color, label), hang(d.Message, len(label)+len(": ")), tag)
	for _, note := range d.Notes {
		p.note(note.Span, note.Message)
	}
}

func (p *printer) note(span verifier.Span, message string) {
	p.locate(span, cyan)
	p.printf("  %s\n", hang(message, 2))
}

func (p *printer) openGoal(goal verifier.Goal) {
	p.locate(goal.Span, red)
	p.printf("%s: %s\n", p.paint(red, "Error"), headline(goal))
	p.printf("  Goal %s\n", p.paint(bold, goal.ID))
	for _, line := range evidence(goal) {
		p.printf("  %s\n", line)
	}
	if hasSite(goal) {
		site := goal.Site
		if site.EndLine > site.Line { // its first line is enough to know a loop by
			site.EndLine, site.EndColumn = site.Line, len([]rune(p.line(site.Path, site.Line)))+1
		}
		p.note(site, wordingOf(goal.Kind).site)
	}
}
