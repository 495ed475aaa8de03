package source

import (
	"sort"
	"strings"
	"unicode/utf16"
)

// A Position is a place in a file. Line counts from 1. Column counts from 0, in
// bytes of UTF-8 as the OCaml compiler does, unless a method says otherwise.
type Position struct{ Line, Column int }

// From returns where s starts, or the zero Position if s is no place.
func (s Span) From() Position { return s.File.Position(s.Start) }

// Until returns where s ends, or the zero Position if s is no place.
func (s Span) Until() Position { return s.File.Position(s.End) }

// Position returns the line and column of a byte offset.
func (f *File) Position(offset int) Position {
	if f == nil {
		return Position{}
	}
	offset = min(max(offset, 0), len(f.Text))
	starts := f.lineStarts()
	line := sort.SearchInts(starts, offset+1)
	return Position{line, offset - starts[line-1]}
}

// Line returns the text of line n without its ending, or "" if there is none.
func (f *File) Line(n int) string {
	starts := f.lineStarts()
	if n < 1 || n > len(starts) {
		return ""
	}
	line, _, _ := strings.Cut(f.Text[starts[n-1]:], "\n")
	return strings.TrimSuffix(line, "\r")
}

// PositionUTF16 is like Position, with the column in UTF-16 code units, which
// editors and browsers count in.
func (f *File) PositionUTF16(offset int) Position {
	p := f.Position(offset)
	if f == nil {
		return p
	}
	start := f.lineStarts()[p.Line-1]
	units := 0
	for _, r := range f.Text[start : start+p.Column] {
		units += utf16.RuneLen(r)
	}
	return Position{p.Line, units}
}

// OffsetUTF16 is the inverse of PositionUTF16. A position past the end of its
// line, or of the file, means that end.
func (f *File) OffsetUTF16(p Position) int {
	starts := f.lineStarts()
	if p.Line < 1 {
		return 0
	}
	if p.Line > len(starts) {
		return len(f.Text)
	}
	line, units := f.Line(p.Line), 0
	for i, r := range line {
		if units >= p.Column {
			return starts[p.Line-1] + i
		}
		units += utf16.RuneLen(r)
	}
	return starts[p.Line-1] + len(line)
}

func (f *File) lineStarts() []int {
	f.indexed.Do(func() {
		f.starts = make([]int, 1, strings.Count(f.Text, "\n")+1)
		for i := range len(f.Text) {
			if f.Text[i] == '\n' {
				f.starts = append(f.starts, i+1)
			}
		}
	})
	return f.starts
}
