package pipeline

import (
	"slices"
	"strings"

	"github.com/drover-ml/drover/verifier/internal/project"
	"github.com/drover-ml/drover/verifier/internal/source"
)

// inDependencyOrder puts each unit after those that it uses, and rejects the
// units of a cycle: each could lean on the other's contracts for ever.
func inDependencyOrder(units []*unit) []*unit {
	byModule := make(map[*project.Module]*unit, len(units))
	for _, u := range units {
		byModule[u.Module] = u
	}
	var ordered, trail []*unit
	visited := map[*unit]bool{}
	var visit func(*unit)
	visit = func(u *unit) {
		if visited[u] {
			if start := slices.Index(trail, u); start >= 0 {
				rejectCycle(trail[start:])
			}
			return
		}
		visited[u], trail = true, append(trail, u)
		for _, m := range slices.Concat(u.Siblings, u.Imported) {
			if used := byModule[m]; used != nil {
				visit(used)
				u.uses = append(u.uses, used)
			}
		}
		trail = trail[:len(trail)-1]
		u.blameDependencies()
		ordered = append(ordered, u)
	}
	for _, u := range units {
		visit(u)
	}
	return ordered
}

func rejectCycle(cycle []*unit) {
	for i, u := range cycle {
		if u.inCycle {
			continue
		}
		var names []string
		for _, member := range slices.Concat(cycle[i:], cycle[:i+1]) {
			names = append(names, member.Name)
		}
		u.inCycle, u.diagnostics = true, nil
		u.reject(source.Errorf(source.Input, u.Mention(names[1]),
			"These modules depend on each other: %s", strings.Join(names, " -> ")))
	}
}

// blameDependencies replaces the errors that a unit met in the modules that it
// uses, which those modules report themselves, by a pointer to them.
func (u *unit) blameDependencies() {
	if !u.failed || u.inCycle {
		return
	}
	for _, used := range u.uses {
		inUsed := func(d *source.Diagnostic) bool { return d.Span.File != nil && used.Owns(d.Span.File.Path) }
		if used.failed && slices.ContainsFunc(u.diagnostics, inUsed) {
			u.diagnostics = slices.DeleteFunc(u.diagnostics, inUsed)
			u.reject(source.Errorf(source.Input, u.Mention(used.Name),
				"This file needs the module %s, and %s has errors", used.Name, used.Path))
		}
	}
}
