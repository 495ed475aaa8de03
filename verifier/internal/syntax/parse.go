package syntax

import "github.com/drover-ml/drover/verifier/internal/source"

// MaxDepth bounds the depth of every tree.
const MaxDepth = 2000

// Parse parses an interface if the file's path ends in .mli, and otherwise an implementation.
func Parse(f *source.File) (*File, []*source.Diagnostic) { return ParseImplementation(f) }

// ParseImplementation parses the text of an .ml file.
func ParseImplementation(f *source.File) (*File, []*source.Diagnostic) {
	return &File{Source: f}, []*source.Diagnostic{source.Errorf(source.Internal, source.Span{File: f}, "the parser is not written yet")}
}

// ParseInterface parses the text of an .mli file.
func ParseInterface(f *source.File) (*File, []*source.Diagnostic) { return ParseImplementation(f) }

// ParseTerm parses the text under span as one GOSPEL term.
func ParseTerm(span source.Span) (Expr, []*source.Diagnostic) {
	_, errs := ParseImplementation(span.File)
	return nil, errs
}
