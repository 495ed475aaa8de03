package infer

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/types"
)

// maxPaired is how many measures are also tried in pairs.
const maxPaired = 4

// withPairs adds the sum of each two of the first measures, and then both their lexicographic orders.
func withPairs(measures []string) []string {
	first := measures[:min(len(measures), maxPaired)]
	var sums, orders []string
	for i, a := range first {
		for _, b := range first[i+1:] {
			sums = append(sums, a+" + "+operand(b))
			orders = append(orders, "("+a+", "+b+")", "("+b+", "+a+")")
		}
	}
	return slices.Concat(measures, sums, orders)
}

func distinct(texts []string) (kept []string) {
	for _, s := range texts {
		if s != "" && !slices.Contains(kept, s) {
			kept = append(kept, s)
		}
	}
	return kept
}

// variantCandidates come from the guard, from what the loop changes, and from the tests in its body.
func (l *loop) variantCandidates() []string {
	while := l.code.(*types.While)
	var measures, others []string
	for _, part := range conjuncts(while.Cond) {
		for _, g := range gapsOf(part) {
			measures = append(measures, g.width())
		}
	}
	for _, c := range l.changed() {
		if c.typ.Is(types.Int) {
			others = append(others, c.value)
		} else if t := c.typ.Head(); t.Kind == types.NamedKind && t.Decl.Constructors != nil {
			measures, others = append(measures, size(c.value, t)), append(others, c.value)
		}
	}
	types.Walk(while.Cond, func(e types.Expr) {
		if use, ok := e.(*types.Use); ok {
			measures = append(measures, size(use.Value.Name, use.Type))
		}
	})
	for _, g := range allGaps(while) {
		others = append(others, g.width())
	}
	return slices.Concat(withPairs(distinct(measures)), others)
}

// variantCandidates come from the parameters, and from the tests in the body.
func (f *function) variantCandidates() []string {
	var measures, others, integers []string
	for _, p := range f.params {
		switch t := p.Type.Head(); {
		case t.Is(types.Int):
			measures, integers = append(measures, p.Name), append(integers, p.Name)
		case t.Kind == types.NamedKind && t.Decl.Constructors != nil:
			measures, others = append(measures, size(p.Name, t)), append(others, p.Name)
		default:
			measures = append(measures, size(p.Name, t))
		}
	}
	tests := []types.Expr{f.body}
	if f.written != nil {
		tests = append(tests, f.written.Requires...)
	}
	var widths []string
	for _, test := range tests {
		for _, g := range allGaps(test) {
			widths = append(widths, g.width())
		}
	}
	for _, a := range integers {
		for _, b := range integers {
			if a != b {
				widths = append(widths, minus(b, a))
			}
		}
	}
	measures = distinct(measures)
	return slices.Concat(measures, others, widths, withPairs(measures))
}
