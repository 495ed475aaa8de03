package langserver

import (
	"cmp"
	"maps"
	"slices"

	"go.lsp.dev/uri"

	"github.com/drover-ml/drover/verifier"
)

// methodVerdicts is a notification of our own, for a gutter.
const methodVerdicts = "drover/verdicts"

type verdictsParams struct {
	URI      uri.URI       `json:"uri"`
	Version  int32         `json:"version"`
	Verdicts []lineVerdict `json:"verdicts"`
}

// A lineVerdict is that of the definition, or else of the worst goal, that starts on a line.
type lineVerdict struct {
	Line   uint32          `json:"line"`
	Status verifier.Status `json:"status"`
	Title  string          `json:"title"`
}

var worstFirst = []verifier.Status{verifier.Error, verifier.Refuted, verifier.Unproved, verifier.Pending, verifier.Proved}

func rank(status verifier.Status) int { return slices.Index(worstFirst, status) }

// sendVerdicts is called under the lock.
func (s *server) sendVerdicts(a *analysis, name string) {
	lines, text := map[uint32]lineVerdict{}, a.texts(a.sources)
	mark := func(span verifier.Span, status verifier.Status, title string) {
		if span.Path != name {
			return
		}
		line := text.position(name, span.Line, span.Column).Line
		if earlier, marked := lines[line]; !marked || rank(status) < rank(earlier.Status) {
			lines[line] = lineVerdict{line, status, title}
		}
	}
	goals := byDefinition(a.file.Goals)
	for _, definition := range a.file.Definitions {
		status, title := verdict(definition, goals[definition.Name])
		mark(definition.Span, status, title)
	}
	for _, goal := range a.file.Goals {
		status, title := verdict(verifier.Definition{}, []verifier.Goal{goal})
		if goal.Span.Path == name {
			mark(goal.Span, status, goal.ID+": "+title)
		} else {
			mark(goal.Site, status, goal.ID+": "+title)
		}
	}
	verdicts := slices.AppendSeq([]lineVerdict{}, maps.Values(lines))
	slices.SortFunc(verdicts, func(a, b lineVerdict) int { return cmp.Compare(a.Line, b.Line) })
	// If the client has gone, the reading side ends the server.
	_ = s.conn.Notify(s.life, methodVerdicts, &verdictsParams{uri.File(name), a.files.buffers[name].version, verdicts})
}
