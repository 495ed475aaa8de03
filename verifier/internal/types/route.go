package types

import "slices"

// A route is what a path under modifies means, however it is spelt: a *Value,
// and then each *Field or index of a component that leads on from it.
type route []any

func routeOf(path Expr) route {
	switch path := path.(type) {
	case *GetField:
		return append(routeOf(path.Record), path.Field)
	case *Component:
		return append(routeOf(path.Tuple), path.Index)
	}
	return route{original(path.(*Use).Value)}
}

// overlaps reports whether one of the routes leads through the other.
func (r route) overlaps(other route) bool {
	n := min(len(r), len(other))
	return slices.Equal(r[:n], other[:n])
}

// isReplacedBy reports whether code that may write all of listed can put another value at the end of r.
func (r route) isReplacedBy(listed route) bool {
	isAssignable := func(step any) bool {
		f, isField := step.(*Field)
		return isField && f.Mutable
	}
	return len(listed) <= len(r) && r.overlaps(listed) && slices.ContainsFunc(r[len(listed)-1:], isAssignable)
}
