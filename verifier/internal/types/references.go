package types

import (
	"strings"

	"github.com/drover-ml/drover/verifier/internal/source"
)

// A mention is a name in the source. Its type is read once inference is over.
type mention struct {
	span  source.Span
	value *Value
}

func (c *checker) mention(span source.Span, v *Value) {
	if c.Index && c.origin != Instance && c.origin != Library && span.File != nil {
		c.mentions = append(c.mentions, mention{span, v})
	}
}

func (c *checker) references() []Reference {
	var list []Reference
	seen := map[source.Span]bool{}
	for _, m := range c.mentions {
		if !seen[m.span] {
			seen[m.span] = true
			list = append(list, Reference{m.span, m.value.Span, m.value.Signature(), strings.TrimSpace(m.value.written.Text())})
		}
	}
	return list
}
