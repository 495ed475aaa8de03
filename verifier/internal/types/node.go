package types

import "github.com/drover-ml/drover/verifier/internal/source"

// Place gives a node that a later stage makes its text and its type.
func (n *Node) Place(span source.Span, t *Type) { n.Span, n.Type = span, t }
