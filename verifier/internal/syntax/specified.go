package syntax

import (
	"sort"

	"github.com/drover-ml/drover/verifier/internal/source"
)

func (p *parser) specifications() (spans []source.Span) {
	for _, t := range p.tokens {
		if t.kind == tSpec {
			spans = append(spans, p.spanOf(t))
		}
	}
	return spans
}

// Specifies reports whether some of the text under span is part of a specification.
func (f *File) Specifies(span source.Span) bool {
	i := sort.Search(len(f.specifications), func(i int) bool { return f.specifications[i].End > span.Start })
	return i < len(f.specifications) && f.specifications[i].Start < span.End
}
