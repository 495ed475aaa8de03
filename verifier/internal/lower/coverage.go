package lower

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// maxRows bounds the search for a value that no case matches. Past it, a goal asks instead.
const maxRows = 200_000

// exhaustive reports whether the cases plainly cover every value.
func (l *lowerer) exhaustive(cases []*types.Case) bool {
	var rows [][]types.Pattern
	for _, c := range cases {
		if c.Guard == nil {
			rows = append(rows, []types.Pattern{c.Pattern})
		}
	}
	budget := maxRows
	return l.covers(rows, &budget)
}

// covers is exhaustive for rows of patterns, in which nil matches anything.
func (l *lowerer) covers(rows [][]types.Pattern, budget *int) bool {
	source.Stop(l.Context)
	*budget -= len(rows)
	if len(rows) == 0 || *budget < 0 {
		return false
	}
	if !slices.ContainsFunc(rows[0], func(p types.Pattern) bool { return p != nil && !types.Irrefutable(p) }) {
		return true
	}
	var others [][]types.Pattern // what remains of the rows that match any first value
	byShape, widths, shapes := map[int][][]types.Pattern{}, map[int]int{}, -1
	for _, row := range rows {
		for _, first := range alternativesOf(row[0]) {
			if first == nil {
				others = append(others, row[1:])
			} else if index, count := shapeOf(first); count > 0 {
				parts := subpatterns(first)
				byShape[index], widths[index], shapes = append(byShape[index], slices.Concat(parts, row[1:])), len(parts), count
			}
		}
	}
	if len(byShape) != shapes {
		return l.covers(others, budget)
	}
	for index := range shapes {
		for _, rest := range others {
			byShape[index] = append(byShape[index], slices.Concat(make([]types.Pattern, widths[index]), rest))
		}
		if !l.covers(byShape[index], budget) {
			return false
		}
	}
	return true
}

// alternativesOf returns p without aliases or alternatives at its head, and with nil for what matches anything.
func alternativesOf(p types.Pattern) []types.Pattern {
	switch p := p.(type) {
	case *types.AnyPattern, *types.VarPattern:
		return []types.Pattern{nil}
	case *types.AliasPattern:
		return alternativesOf(p.Pattern)
	case *types.OrPattern:
		return append(alternativesOf(p.Left), alternativesOf(p.Right)...)
	}
	return []types.Pattern{p}
}

// shapeOf says which of its type's shapes p is, and how many there are: 0 if too many to list.
func shapeOf(p types.Pattern) (index, count int) {
	switch p := p.(type) {
	case *types.TuplePattern, *types.RecordPattern:
		return 0, 1
	case *types.ConstructPattern:
		return p.Constructor.Index, len(p.Constructor.Decl.Constructors)
	case *types.ConstPattern:
		if p.Const.Bool {
			return 1, 2
		} else if p.Const.Of == types.Bool {
			return 0, 2
		}
	}
	return 0, 0
}

// overlaps returns, for each case, the earlier ones without a guard that may
// match the same value. Leaving one out only costs a hypothesis.
func (l *lowerer) overlaps(cases []*types.Case) [][]int {
	earlier, byHead := make([][]int, len(cases)), map[any][]int{}
	var all []int
	for i, c := range cases {
		source.Stop(l.Context)
		head, rivals := headOf(c.Pattern), all
		if head != nil { // those with another head are disjoint from it
			rivals = slices.Sorted(slices.Values(slices.Concat(byHead[nil], byHead[head])))
		}
		for _, j := range rivals {
			if cases[j].Guard == nil && !disjoint(cases[j].Pattern, c.Pattern) {
				earlier[i] = append(earlier[i], j)
			}
		}
		all, byHead[head] = append(all, i), append(byHead[head], i)
	}
	return earlier
}

// headOf returns the constructor or the number that a pattern starts with, or nil.
func headOf(p types.Pattern) any {
	switch p := p.(type) {
	case *types.ConstructPattern:
		return p.Constructor
	case *types.ConstPattern:
		if p.Const.Int != nil {
			return p.Const.Int.String()
		}
	}
	return nil
}

// disjoint reports whether no value matches both patterns, by their shapes alone.
func disjoint(p, q types.Pattern) bool {
	for range 2 {
		switch first := p.(type) {
		case *types.AliasPattern:
			return disjoint(first.Pattern, q)
		case *types.OrPattern:
			return disjoint(first.Left, q) && disjoint(first.Right, q)
		}
		p, q = q, p
	}
	switch a := p.(type) {
	case *types.ConstPattern:
		b, ok := q.(*types.ConstPattern)
		return ok && (a.Const.Bool != b.Const.Bool || a.Const.Int != nil && a.Const.Int.Cmp(b.Const.Int) != 0)
	case *types.ConstructPattern:
		if b, ok := q.(*types.ConstructPattern); ok && a.Constructor != b.Constructor {
			return true
		}
	}
	left, right := subpatterns(p), subpatterns(q)
	for i := range min(len(left), len(right)) {
		if disjoint(left[i], right[i]) {
			return true
		}
	}
	return false
}
