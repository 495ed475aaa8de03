package langserver

import (
	"context"
	"fmt"
	"strings"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"

	"github.com/drover-ml/drover/verifier"
)

// codeLens waits for the verdicts on the latest text. A client that can be
// told to ask again gets the first results at once.
func (s *server) codeLens(ctx context.Context, params *protocol.CodeLensParams) (any, error) {
	name := pathOf(params.TextDocument.URI)
	jsonrpc2.Async(ctx)
	for a := s.analysisOf(name); a != nil; a = s.analysisOf(name) {
		ready := a.finished
		if s.refreshLens {
			ready = a.shown
		}
		select {
		case <-ready:
			s.mu.Lock()
			defer s.mu.Unlock()
			return a.lenses(name), nil
		case <-a.fresh.Done():
			if s.analysisOf(name) == a { // the server is stopping
				return nil, context.Canceled
			}
		case <-ctx.Done():
			return nil, ctx.Err()
		}
	}
	return []protocol.CodeLens{}, nil
}

func (a *analysis) lenses(name string) []protocol.CodeLens {
	goals := byDefinition(a.file.Goals)
	lenses, text := []protocol.CodeLens{}, a.texts(a.sources)
	for _, definition := range a.file.Definitions {
		if span := definition.Span; span.Path == name {
			start := text.position(name, span.Line, span.Column)
			_, title := verdict(definition, goals[definition.Name])
			lenses = append(lenses, protocol.CodeLens{
				Range:   protocol.Range{Start: start, End: start},
				Command: protocol.Command{Title: title},
			})
		}
	}
	return lenses
}

func byDefinition(goals []verifier.Goal) map[string][]verifier.Goal {
	grouped := map[string][]verifier.Goal{}
	for _, goal := range goals {
		grouped[goal.Definition] = append(grouped[goal.Definition], goal)
	}
	return grouped
}

// verdict sums up the goals of a definition, as a status and in words.
func verdict(definition verifier.Definition, goals []verifier.Goal) (verifier.Status, string) {
	counts := map[verifier.Status]int{}
	var leaning []string
	for _, goal := range goals {
		counts[goal.Status]++
		if leaning == nil {
			leaning = goal.LeansOn
		}
	}
	proved := fmt.Sprintf("%d of %d proved", counts[verifier.Proved], len(goals))
	switch {
	case definition.Status == verifier.Error:
		return verifier.Error, "✗ not verified"
	case counts[verifier.Refuted] > 0:
		return verifier.Refuted, "✗ refuted (" + proved + ")"
	case counts[verifier.Pending] > 0:
		return verifier.Pending, "… verifying (" + proved + ")"
	case counts[verifier.Unproved] > 0:
		return verifier.Unproved, "? open (" + proved + ")"
	case leaning != nil:
		return verifier.Unproved, "? proved if " + strings.Join(leaning, ", ") + " holds"
	case len(goals) == 0:
		return verifier.Proved, "✓ nothing to prove"
	default:
		return verifier.Proved, "✓ proved"
	}
}
