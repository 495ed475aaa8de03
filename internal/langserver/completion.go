package langserver

import (
	"context"
	"fmt"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"

	"github.com/drover-ml/drover/verifier"
)

var completionKinds = map[string]protocol.CompletionItemKind{
	"variable": protocol.CompletionItemKindVariable, "function": protocol.CompletionItemKindFunction,
	"constructor": protocol.CompletionItemKindConstructor, "field": protocol.CompletionItemKindField,
	"type": protocol.CompletionItemKindTypeParameter, "module": protocol.CompletionItemKindModule,
	"keyword": protocol.CompletionItemKindKeyword,
}

// completion answers only inside specifications, and leaves the code to OCaml's own server.
func (s *server) completion(ctx context.Context, params *protocol.CompletionParams) (any, error) {
	name, items := pathOf(params.TextDocument.URI), []protocol.CompletionItem{}
	a := s.analysisOf(name)
	if a == nil {
		return items, nil
	}
	jsonrpc2.Async(ctx)
	line, column := a.texts(nil).place(name, params.Position)
	options, _ := s.optionsOf(a) // a bad drover.yaml has its diagnostic, and names can do without it
	// Typing on does not cancel it: the client filters the list by what was typed meanwhile.
	completions, err := verifier.Complete(ctx, a.files, verifier.Span{Path: name, Line: line, Column: column}, options)
	for i, c := range completions {
		item := protocol.CompletionItem{Label: c.Name, Kind: completionKinds[c.Kind], SortText: protocol.NewOptional(fmt.Sprintf("%05d", i))}
		if c.Type != "" {
			item.Detail = protocol.NewOptional(c.Type)
		}
		items = append(items, item)
	}
	return items, err
}
