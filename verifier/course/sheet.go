package course

import (
	"sort"
	"strings"
	"unicode/utf8"

	"github.com/drover-ml/drover/internal/lazy"
	"github.com/drover-ml/drover/verifier"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/syntax"
)

// A sheet is a starting point or an answer, cut at its markers.
type sheet struct {
	file  *source.File
	parts []region     // fixed and editable in turn; the first and the last are fixed
	tree  *syntax.File // once parsed
}

type region struct {
	source.Span
	kind string
}

var marker = lazy.Regexp(`\(\*\s+(?:BEGIN\s+your\s+(\w+)|END)\s+\*\)`)

// readSheet cuts a file at its markers. Even with a refusal, the sheet has a first part.
func readSheet(name string, data []byte) (*sheet, *Refusal) {
	file, fault := source.Decode(name, data)
	s := &sheet{file: file, parts: []region{{Span: source.Span{File: file, End: len(file.Text)}}}}
	if fault != nil {
		return s, refuse(codeError, fault.Span, "%s", fault.Message)
	}
	var at source.Span
	for _, found := range marker().FindAllStringSubmatchIndex(file.Text, -1) {
		at = s.span(found[0], found[1])
		last, cut, kind := &s.parts[len(s.parts)-1], at.Start, fixedPart
		if found[2] >= 0 {
			cut, kind = at.End, file.Text[found[2]:found[3]]
		}
		switch {
		case kind == fixedPart && last.kind == fixedPart:
			return s, refuse(codeFixed, at, "This END has no BEGIN before it. Keep the marker comments as they were.")
		case kind != fixedPart && last.kind != fixedPart:
			return s, refuse(codeFixed, at, "The part before this BEGIN has no END. Keep the marker comments as they were.")
		case kind != fixedPart && kind != codePart && kind != contractPart && kind != proofPart:
			return s, refuse(codeFixed, at, `A part is "your code", "your contract" or "your proof".`)
		}
		last.End = cut
		s.parts = append(s.parts, region{s.span(cut, len(file.Text)), kind})
	}
	if len(s.parts)%2 == 0 {
		return s, refuse(codeFixed, at, "This BEGIN has no END. Keep the marker comments as they were.")
	}
	return s, nil
}

func (s *sheet) parse() *Refusal {
	tree, faults := syntax.Parse(s.file)
	if len(faults) > 0 {
		return refuse(codeError, faults[0].Span, "%s", faults[0].Message)
	}
	s.tree = tree
	return nil
}

func (s *sheet) span(start, end int) source.Span {
	return source.Span{File: s.file, Start: start, End: end}
}

// partAt returns the index of the part that holds the byte at offset.
func (s *sheet) partAt(offset int) int {
	return sort.Search(len(s.parts)-1, func(i int) bool { return offset < s.parts[i].End })
}

// kindAt returns the kind of the part in which span starts.
func (s *sheet) kindAt(span source.Span) string { return s.parts[s.partAt(span.Start)].kind }

// isLearners reports whether span lies within one editable part.
func (s *sheet) isLearners(span source.Span) bool {
	part := s.parts[s.partAt(span.Start)]
	return part.kind != fixedPart && part.Contains(span)
}

// isFixed reports whether span lies within one fixed part.
func (s *sheet) isFixed(span source.Span) bool {
	part := s.parts[s.partAt(span.Start)]
	return part.kind == fixedPart && part.Contains(span)
}

// An anchor is a place that is the same in a starting point and in its answers.
// All of an editable part is one place.
type anchor struct{ part, visibleBytes int }

func (s *sheet) anchorAt(offset int) anchor {
	a := anchor{part: s.partAt(offset)}
	if part := s.parts[a.part]; part.kind == fixedPart {
		a.visibleBytes = len(squeezed(s.file.Text[part.Start:offset]))
	}
	return a
}

// squeezed drops white space, which editors and mail programs change.
func squeezed(text string) string { return strings.Join(strings.Fields(text), "") }

// locate finds a span of a report in the sheet.
func (s *sheet) locate(span verifier.Span) (found source.Span, ok bool) {
	if span.Path != s.file.Path || span.Line == 0 {
		return source.Span{}, false
	}
	return s.span(s.offset(span.Line, span.Column), s.offset(span.EndLine, span.EndColumn)), true
}

func (s *sheet) offset(line, column int) int {
	offset := s.file.OffsetUTF16(source.Position{Line: line})
	for range column - 1 {
		_, size := utf8.DecodeRuneInString(s.file.Text[offset:])
		offset += size
	}
	return offset
}

// reported puts a span in the form that reports have.
func reported(span source.Span) verifier.Span {
	if span.File == nil {
		return verifier.Span{}
	}
	column := func(offset int, p source.Position) int {
		return 1 + utf8.RuneCountInString(span.File.Text[offset-p.Column:offset])
	}
	from, until := span.From(), span.Until()
	return verifier.Span{
		Path: span.File.Path, Line: from.Line, Column: column(span.Start, from),
		EndLine: until.Line, EndColumn: column(span.End, until),
	}
}
