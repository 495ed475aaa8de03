package report

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"

	"github.com/drover-ml/drover/verifier"
)

const (
	maxExcerptLines = 4   // of a span that covers several
	maxExcerptWidth = 160 // in characters; generated code can have huge lines
	excerptLead     = 40  // characters kept before the span on such a line
)

// locate writes the OCaml compiler's location line, then the source text.
func (p *printer) locate(span verifier.Span, color string) {
	if span.Path == "" {
		return
	}
	if span.Line == 0 {
		p.printf("%s\n", p.paint(bold, fmt.Sprintf(`File "%s", line 1:`, span.Path)))
		return
	}
	lines := fmt.Sprintf("line %d", span.Line)
	if span.EndLine > span.Line {
		lines = fmt.Sprintf("lines %d-%d", span.Line, span.EndLine)
	}
	from := byteColumn(p.line(span.Path, span.Line), span.Column)
	to := byteColumn(p.line(span.Path, span.EndLine), span.EndColumn)
	p.printf("%s\n", p.paint(bold, fmt.Sprintf(`File "%s", %s, characters %d-%d:`, span.Path, lines, from, to)))
	if _, known := p.sources[span.Path]; known {
		p.excerpt(span, color)
	}
}

// byteColumn converts a column to the compiler's unit: bytes, from 0.
func byteColumn(line string, column int) int {
	for offset := range line {
		if column--; column <= 0 {
			return offset
		}
	}
	return len(line) + max(column-1, 0)
}

func (p *printer) excerpt(span verifier.Span, color string) {
	last := min(span.EndLine, span.Line+maxExcerptLines-1)
	width := len(strconv.Itoa(last))
	for number := span.Line; number <= last; number++ {
		text := []rune(strings.Map(printable, p.line(span.Path, number)))
		from, to := 0, len(text)
		if number == span.Line {
			from = min(max(span.Column-1, 0), len(text))
		}
		if number == span.EndLine {
			to = min(max(span.EndColumn-1, from), len(text))
		}
		text, from, to = clip(text, from, to)
		p.printf("%*d | %s\n", width, number, string(text))
		if number == span.Line {
			carets := strings.Repeat("^", max(to-from, 1))
			p.printf("%*s   %s%s\n", width, "", strings.Map(blank, string(text[:from])), p.paint(color, carets))
		}
	}
	if last < span.EndLine {
		p.printf("%*s   ...\n", width, "")
	}
}

// clip cuts a long line down to a window on the marked range [from, to).
func clip(text []rune, from, to int) (clipped []rune, newFrom, newTo int) {
	if len(text) <= maxExcerptWidth {
		return text, from, to
	}
	start := max(from-excerptLead, 0)
	end := min(start+maxExcerptWidth, len(text))
	return text[start:end], from - start, min(to, end) - start
}

// printable keeps a source file's control characters away from the terminal.
func printable(r rune) rune {
	if r != '\t' && unicode.IsControl(r) {
		return ' '
	}
	return r
}

// blank keeps tabs, so that carets line up whatever the width of a tab.
func blank(r rune) rune {
	if r == '\t' {
		return r
	}
	return ' '
}

func (p *printer) line(path string, number int) string {
	lines, split := p.lines[path]
	if !split {
		lines = strings.Split(p.sources[path], "\n")
		p.lines[path] = lines
	}
	if number < 1 || number > len(lines) {
		return ""
	}
	return strings.TrimSuffix(lines[number-1], "\r")
}
