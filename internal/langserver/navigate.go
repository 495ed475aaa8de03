package langserver

import (
	"cmp"
	"context"
	"fmt"
	"strings"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"

	"github.com/drover-ml/drover/verifier"
)

// hover shows the name under the cursor, and the task of its clause if that is open.
// Away from a name, it shows the task of a proved clause too.
func (s *server) hover(ctx context.Context, params *protocol.HoverParams) (any, error) {
	name := pathOf(params.TextDocument.URI)
	a := s.analysisOf(name)
	reference, text, err := referenceAt(ctx, a, params.TextDocumentPositionParams)
	if a == nil || err != nil {
		return nil, err
	}
	var blocks []string
	var extent *protocol.Range
	if reference != nil {
		code := reference.Signature
		if reference.Contract != "" {
			code += "\n(*@ " + reference.Contract + " *)"
		}
		blocks, extent = []string{s.codeBlock(code)}, new(text.rangeOf(reference.Span))
	} else if _, err := s.awaitShown(ctx, a); err != nil {
		return nil, err
	}
	goals := s.snapshotOf(a).goalsAt(name, params.Position)
	if len(goals) > 0 && (reference == nil || isOpen(goals[0])) {
		goal := openLeaves(goals[0])[0]
		if task, err := s.taskOf(a, goal.ID); err == nil {
			blocks = append(blocks, fmt.Sprintf("Goal %s is %s%s", goal.ID, goal.Status, oneOf(len(goals))), s.codeBlock(task.Text))
		}
	}
	if blocks == nil {
		return nil, nil
	}
	contents := &protocol.MarkupContent{Kind: protocol.MarkupKindPlainText, Value: strings.Join(blocks, "\n\n")}
	if s.markdown {
		contents.Kind = protocol.MarkupKindMarkdown
	}
	return &protocol.Hover{Contents: contents, Range: extent}, nil
}

func oneOf(count int) string {
	if count == 1 {
		return ":"
	}
	return fmt.Sprintf(" (one of %d here):", count)
}

func (s *server) codeBlock(code string) string {
	code = strings.TrimRight(code, "\n")
	if s.markdown {
		return "```ocaml\n" + code + "\n```"
	}
	return code
}

func (s *server) definition(ctx context.Context, params *protocol.DefinitionParams) (any, error) {
	reference, text, err := referenceAt(ctx, s.analysisOf(pathOf(params.TextDocument.URI)), params.TextDocumentPositionParams)
	if reference == nil {
		return nil, err
	}
	return text.location(reference.Definition), nil
}

// referenceAt returns the innermost name under the cursor, or nil.
func referenceAt(ctx context.Context, a *analysis, at protocol.TextDocumentPositionParams) (*verifier.Reference, *texts, error) {
	name := pathOf(at.TextDocument.URI)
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
