package course

import (
	"slices"
	"strings"

	"github.com/drover-ml/drover/verifier"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/syntax"
)

// leftToInference refuses an answer in which Drover found all the invariants of a loop whose proof is the learner's.
func leftToInference(answer *sheet, inferred []verifier.Inferred) []*Refusal {
	nodes := answer.nodes()
	for _, guess := range inferred {
		at, ok := answer.locate(guess.Span)
		if !ok || !strings.Contains(guess.Clause, "invariant") {
			continue
		}
		loop := loopAround(nodes, at)
		if loop == nil {
			continue
		}
		isAsked := slices.ContainsFunc(answer.parts, func(part region) bool {
			return part.kind == proofPart && loopAround(nodes, part.Span) == loop
		})
		isWritten := slices.ContainsFunc(nodes, func(n *node) bool {
			return n.field == "Invariants" && loopAround(nodes, n.parent.span) == loop
		})
		if isAsked && !isWritten {
			return []*Refusal{refuse(codeUnproved, at, "Drover guessed the invariant of this loop, but finding it is the exercise. Write your own.")}
		}
	}
	return nil
}

// loopAround returns the innermost loop or call that holds span. A call may be of an iterator.
func loopAround(nodes []*node, span source.Span) *node {
	for _, n := range slices.Backward(nodes) {
		switch n.value.(type) {
		case *syntax.For, *syntax.While, *syntax.Apply:
			if n.span.Contains(span) {
				return n
			}
		}
	}
	return nil
}
