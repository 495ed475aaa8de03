package verifier

import (
	"context"
	"io/fs"

	"github.com/drover-ml/drover/verifier/internal/pipeline"
)

// A Completion is a word that a specification may go on with.
type Completion struct {
	Name string `json:"name"`
	Kind string `json:"kind"` // variable, function, constructor, field, type, module or keyword
	Type string `json:"type,omitempty"`
}

// Complete returns what may stand where a span starts, the innermost names first, whatever
// has been typed of it so far. The file need not parse. Outside a specification there is nothing.
func Complete(ctx context.Context, fsys fs.FS, at Span, options Options) ([]Completion, error) {
	settings, err := options.forPipeline(ctx)
	if err != nil {
		return nil, err
	}
	offers, err := pipeline.Complete(ctx, fsys, at.Path, pipeline.Place{Line: at.Line, Column: at.Column}, settings)
	if err != nil {
		return nil, publicError(ctx, err)
	}
	completions := make([]Completion, len(offers))
	for i, offer := range offers {
		completions[i] = Completion(offer)
	}
	return completions, nil
}

// Annotate says how to write clauses into the source: text is to replace the span at. The site
// is that of an [Inferred] clause, or any code under the contract that is to gain them, which
// may be in the .mli. If the clauses have no place, at is the zero Span. They are not checked.
func Annotate(ctx context.Context, fsys fs.FS, site Span, clauses ...string) (at Span, text string, err error) {
	from, to := pipeline.Place{Line: site.Line, Column: site.Column}, pipeline.Place{Line: site.EndLine, Column: site.EndColumn}
	edit, err := pipeline.Annotate(ctx, fsys, site.Path, from, to, clauses)
	if err != nil {
		return Span{}, "", publicError(ctx, err)
	}
	if edit == nil {
		return Span{}, "", nil
	}
	return converter{}.span(edit.Span), edit.Text, nil
}
