package verifier

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/drover-ml/drover/verifier/internal/source"
)

// inDependencyOrder puts each unit after those that it uses, and rejects the
// units of a cycle: each could lean on the other's contracts for ever.
func inDependencyOrder(units []*unit) []*unit {
	byModule := make(map[*module]*unit, len(units))
	for _, u := range units {
		byModule[u.module] = u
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
		for _, m := range slices.Concat(u.siblings, u.imported) {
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
			names = append(names, member.name)
		}
		u.inCycle, u.diagnostics = true, nil
		u.reject(source.Errorf(source.Input, u.mention(names[1]),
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
		inUsed := func(d *source.Diagnostic) bool { return d.Span.File != nil && used.owns(d.Span.File.Path) }
		if used.failed && slices.ContainsFunc(u.diagnostics, inUsed) {
			u.diagnostics = slices.DeleteFunc(u.diagnostics, inUsed)
			u.reject(source.Errorf(source.Input, u.mention(used.name),
				"This file needs the module %s, and %s has errors", used.name, used.path))
		}
	}
}

// mention returns the first place where the module names another, or else its start.
func (m *module) mention(name string) source.Span {
	use := regexp.MustCompile(fmt.Sprintf(`\b(%[1]s)\.|(?:open!?|include|=|\()\s*(%[1]s)\b`, regexp.QuoteMeta(name)))
	for _, file := range []func() parsed{m.implementation, m.signature} {
		if file == nil || file().source == nil {
			continue
		}
		if at := use.FindStringSubmatchIndex(file().source.Text); at != nil {
			start := max(at[2], at[4])
			return source.Span{File: file().source, Start: start, End: start + len(name)}
		}
	}
	return m.start()
}

// start returns the place of a message about the whole module.
func (m *module) start() source.Span {
	if file := m.source(); file != nil {
		return source.Span{File: file}
	}
	return source.Span{File: &source.File{Path: m.path}}
}
