// Package source holds decoded source text, places in it, and the diagnostics
// that point at those places.
package source

import "sync"

// A File is one decoded source text.
type File struct {
	Path string
	Text string // UTF-8, without a byte-order mark

	// Latin1 is set if the file was not valid UTF-8, so that each character of
	// Text beyond ASCII stands for one byte of the file.
	Latin1 bool

	indexed sync.Once
	starts  []int // the offset of each line, once indexed
}

// A Span is the half-open byte range [Start, End) of File.Text.
// The zero Span is no place.
type Span struct {
	File       *File
	Start, End int
}

// To returns the span that runs from the start of s to the end of last.
func (s Span) To(last Span) Span { return Span{s.File, s.Start, last.End} }

// Contains reports whether inner lies within s.
func (s Span) Contains(inner Span) bool {
	return s.File == inner.File && s.Start <= inner.Start && inner.End <= s.End
}

// Text returns the source text that s covers.
func (s Span) Text() string {
	if s.File == nil {
		return ""
	}
	return s.File.Text[s.Start:s.End]
}
