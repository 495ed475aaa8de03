package report

import (
	"fmt"
	"io"
	"strings"

	"github.com/drover-ml/drover/verifier"
)

const maxClauseWidth = 60

// Tree writes every goal with its id, verdict and subgoals, under its definition.
func Tree(w io.Writer, r *verifier.Report, style Style) error {
	p := newPrinter(r, style)
	for i := range r.Files {
		file := &r.Files[i]
		for _, d := range file.Diagnostics {
			p.diagnostic(d)
			p.printf("\n")
		}
		for j, goal := range file.Goals {
			if j == 0 || goal.Definition != file.Goals[j-1].Definition {
				p.printf("%s\n", p.paint(bold, goal.Definition))
			}
			p.branch(goal, 0)
		}
		p.verdict(file)
	}
	return p.flush(w)
}

func (p *printer) branch(goal verifier.Goal, depth int) {
	status := p.paint(colorOf(goal.Status), fmt.Sprintf("%-8s", goal.Status))
	p.printf("  %s %s%s", status, strings.Repeat("  ", depth), goal.ID)
	if depth == 0 && goal.Span.Line > 0 {
		p.printf("  line %d: %s", goal.Span.Line, p.clause(goal.Span))
	}
	if how := method(goal); how != "" {
		p.printf("  %s", p.paint(faint, "["+how+"]"))
	}
	p.printf("\n")
	for _, subgoal := range goal.Subgoals {
		p.branch(subgoal, depth+1)
	}
}

// method says how a goal was tackled.
func method(goal verifier.Goal) string {
	switch {
	case goal.Manual:
		return goal.Tactic + ", by hand"
	case goal.Tactic != "":
		return goal.Tactic
	case goal.Status != verifier.Proved:
		return ""
	case goal.Steps > 0:
		return goal.Prover + ", " + count(goal.Steps, "step")
	default:
		return goal.Prover
	}
}

// clause returns the start of a span's text, on one line.
func (p *printer) clause(span verifier.Span) string {
	line := p.line(span.Path, span.Line)
	end, more := len(line), span.EndLine > span.Line
	if !more {
		end = min(end, byteColumn(line, span.EndColumn))
	}
	line = line[min(byteColumn(line, span.Column), end):end]
	text := []rune(strings.Join(strings.Fields(strings.Map(printable, line)), " "))
	if len(text) > maxClauseWidth {
		text, more = text[:maxClauseWidth], true
	}
	if more {
		return string(text) + " ..."
	}
	return string(text)
}
