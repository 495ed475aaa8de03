package report

import (
	"fmt"
	"io"
	"strings"

	"github.com/drover-ml/drover/verifier"
)

// A Style adjusts text output. The zero Style is plain.
type Style struct {
	Color bool // use ANSI colours
}

// ANSI graphic renditions.
const (
	bold    = "1"
	faint   = "2"
	red     = "1;31"
	green   = "1;32"
	yellow  = "1;33"
	magenta = "1;35"
	cyan    = "1;36"
)

// A printer gathers text, so that a report reaches its writer in one piece.
type printer struct {
	out     strings.Builder
	style   Style
	sources map[string]string
	lines   map[string][]string // of sources, split on first use
}

func newPrinter(r *verifier.Report, style Style) *printer {
	return &printer{style: style, sources: r.Sources, lines: map[string][]string{}}
}

func (p *printer) printf(format string, args ...any) {
	fmt.Fprintf(&p.out, format, args...)
}

func (p *printer) paint(color, text string) string {
	if !p.style.Color {
		return text
	}
	return "\x1b[" + color + "m" + text + "\x1b[0m"
}

func (p *printer) flush(w io.Writer) error {
	_, err := io.WriteString(w, p.out.String())
	return err
}

func colorOf(status verifier.Status) string {
	switch status {
	case verifier.Proved, verifier.Checked:
		return green
	case verifier.Refuted, verifier.Error:
		return red
	default:
		return yellow
	}
}

// hang indents every line of text but the first.
func hang(text string, indent int) string {
	return strings.ReplaceAll(text, "\n", "\n"+strings.Repeat(" ", indent))
}
