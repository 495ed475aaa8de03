package langserver

import (
	"slices"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/drover-ml/drover/verifier"
	"github.com/drover-ml/drover/verifier/report"
)

func (s *server) send(name string, version *int32, diagnostics []protocol.Diagnostic) {
	params := &protocol.PublishDiagnosticsParams{URI: uri.File(name), Diagnostics: diagnostics}
	if version != nil {
		params.Version = protocol.NewOptional(*version)
	}
	// If the client has gone, the reading side ends the server.
	_ = s.conn.Notify(s.life, protocol.MethodTextDocumentPublishDiagnostics, params)
}

// diagnostics returns the errors, warnings and open goals, by open file.
func (a *analysis) diagnostics() map[string][]protocol.Diagnostic {
	byFile := map[string][]protocol.Diagnostic{}
	for _, name := range a.open {
		byFile[name] = []protocol.Diagnostic{}
	}
	text := a.texts(a.sources)
	add := func(d verifier.Diagnostic) {
		d = a.inOpenFile(d)
		byFile[d.Span.Path] = append(byFile[d.Span.Path], text.diagnostic(d))
	}
	for _, d := range a.file.Diagnostics {
		add(d)
	}
	for _, goal := range a.file.Goals {
		if isOpen(goal) {
			d := report.Diagnostic(goal)
			d.Unspecified = goal.Unspecified
			add(d)
		}
	}
	return byFile
}

// inOpenFile moves a diagnostic that lies elsewhere, such as in a callee's
// contract, to its first note in an open file, or else to the top of one.
func (a *analysis) inOpenFile(d verifier.Diagnostic) verifier.Diagnostic {
	if slices.Contains(a.open, d.Span.Path) {
		return d
	}
	origin := verifier.Note{Span: d.Span, Message: "It comes from here."}
	if i := slices.IndexFunc(d.Notes, func(n verifier.Note) bool { return slices.Contains(a.open, n.Span.Path) }); i >= 0 {
		d.Span, d.Notes = d.Notes[i].Span, slices.Concat([]verifier.Note{origin}, d.Notes[:i], d.Notes[i+1:])
		return d
	}
	if d.Span.Path != "" {
		d.Message = "In " + d.Span.Path + ": " + d.Message
	}
	d.Span, d.Notes = verifier.Span{Path: a.open[0]}, append([]verifier.Note{origin}, d.Notes...)
	return d
}

func (t *texts) diagnostic(d verifier.Diagnostic) protocol.Diagnostic {
	converted := protocol.Diagnostic{
		Range: t.rangeOf(d.Span), Severity: protocol.DiagnosticSeverityError,
		Code: protocol.String(d.Code), Source: protocol.NewOptional("drover"), Message: protocol.String(d.Message),
	}
	if d.Severity == verifier.SeverityWarning {
		converted.Severity = protocol.DiagnosticSeverityWarning
	} else if d.Unspecified { // nobody asked for a proof of it
		converted.Severity = protocol.DiagnosticSeverityHint
	}
	for _, note := range d.Notes {
		if location := t.location(note.Span); location != nil {
			converted.RelatedInformation = append(converted.RelatedInformation,
				protocol.DiagnosticRelatedInformation{Location: *location, Message: note.Message})
		}
	}
	return converted
}
