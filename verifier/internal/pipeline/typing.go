package pipeline

import (
	"context"
	"slices"
	"strings"

	"github.com/drover-ml/drover/verifier/internal/project"
	"github.com/drover-ml/drover/verifier/internal/source"
)

// typeAll types the modules, and the siblings that they turn out to use.
func (r *run) typeAll(ctx context.Context, wanted []*project.Module) ([]*unit, error) {
	var units []*unit
	seen := map[*project.Module]bool{}
	for len(wanted) > 0 {
		done := len(units)
		for _, m := range wanted {
			if !seen[m] {
				seen[m], units = true, append(units, &unit{Module: m})
			}
		}
		err := forEach(ctx, r.Jobs, units[done:], func(u *unit) { u.guarded(func() { _, u.diagnostics = r.project.Parse(u.Module) }) })
		if err == nil {
			err = forEach(ctx, 1, units[done:], func(u *unit) { u.guarded(func() { r.typeUnit(u) }) })
		}
		if err != nil || r.AssumeSiblings {
			return inDependencyOrder(units), err
		}
		wanted = nil
		for _, u := range units[done:] {
			wanted = append(wanted, u.Siblings...)
		}
	}
	return inDependencyOrder(units), nil
}

func (r *run) typeUnit(u *unit) {
	if u.failed = slices.ContainsFunc(u.diagnostics, isError); u.failed {
		return
	}
	if strings.TrimSpace(u.Source().Text) == "" {
		u.diagnostics = append(u.diagnostics, source.Warningf(source.Input, u.Start(), "This file is empty"))
	}
	u.program = r.world.Check(&u.Syntax)
	u.diagnostics, u.failed, u.references = append(u.diagnostics, u.program.Diagnostics...), u.program.Failed, u.program.References
	u.diagnostics = append(u.diagnostics, r.project.Warnings(u.Module)...)
}
