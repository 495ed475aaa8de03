package lsp

import (
	"cmp"
	"context"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"

	"github.com/drover-ml/drover/verifier"
)

func (s *server) hover(ctx context.Context, params *protocol.HoverParams) (any, error) {
	reference, text, err := s.referenceAt(ctx, params.TextDocumentPositionParams)
	if reference == nil {
		return nil, err
	}
	code := reference.Signature
	if reference.Contract != "" {
		code += "\n(*@ " + reference.Contract + " *)"
	}
	contents := &protocol.MarkupContent{Kind: protocol.MarkupKindPlainText, Value: code}
	if s.markdown {
		contents = &protocol.MarkupContent{Kind: protocol.MarkupKindMarkdown, Value: "```ocaml\n" + code + "\n```"}
	}
	return &protocol.Hover{Contents: contents, Range: new(text.rangeOf(reference.Span))}, nil
}

func (s *server) definition(ctx context.Context, params *protocol.DefinitionParams) (any, error) {
	reference, text, err := s.referenceAt(ctx, params.TextDocumentPositionParams)
	if reference == nil {
		return nil, err
	}
	return text.location(reference.Definition), nil
}

// referenceAt returns the innermost name under the cursor, or nil.
func (s *server) referenceAt(ctx context.Context, at protocol.TextDocumentPositionParams) (*verifier.Reference, *texts, error) {
	name := pathOf(at.TextDocument.URI)
	a := s.analysisOf(name)
	if a == nil {
		return nil, nil, nil
	}
	jsonrpc2.Async(ctx)
	report := a.index()
	if report == nil {
		return nil, nil, protocol.ErrContentModified
	}
	text := a.texts(report.Sources)
	line, column := text.place(name, at.Position)
	var found *verifier.Reference
	for _, reference := range report.Files[0].References {
		span := reference.Span
		if span.Path == name && covers(span, line, column) && (found == nil || isInside(span, found.Span)) {
			found = &reference
		}
	}
	return found, text, nil
}

// covers includes the span's end, where the cursor rests after typing a name.
func covers(span verifier.Span, line, column int) bool {
	return cmp.Or(span.Line-line, span.Column-column) <= 0 && cmp.Or(line-span.EndLine, column-span.EndColumn) <= 0
}

// isInside orders two spans that cover one place: the later start wins, then the earlier end.
func isInside(a, b verifier.Span) bool {
	return cmp.Or(b.Line-a.Line, b.Column-a.Column, a.EndLine-b.EndLine, a.EndColumn-b.EndColumn) < 0
}
