package verifier

import (
	"context"
	"io/fs"
	"runtime"
	"slices"
	"strings"

	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// A mode says how far a run goes.
type mode uint8

const (
	checking mode = iota
	proving
	replaying
)

// A run is one call of the API.
type run struct {
	Options
	mode    mode
	project *project
}

// A unit is a module on its way through the pipeline.
type unit struct {
	*module
	siblings, imported []*module // what it uses, from its folder and from the libraries
	uses               []*unit   // those of them that the run verifies

	diagnostics     []*source.Diagnostic
	failed, inCycle bool // a failed unit is bad input, and has no goals
	references      []types.Reference
}

func verify(ctx context.Context, mode mode, fsys fs.FS, paths []string, options Options) (*Report, error) {
	r := &run{Options: options, mode: mode}
	r.project = &project{fsys: fsys, libraries: options.Libraries, modules: map[string]*module{}}
	if r.Jobs <= 0 {
		r.Jobs = runtime.GOMAXPROCS(0)
	}
	units, err := r.translateAll(ctx, r.project.find(paths))
	if err != nil {
		return nil, err
	}
	return r.report(units), nil
}

// translateAll translates the modules and the siblings that they turn out to use.
func (r *run) translateAll(ctx context.Context, wanted []*module) ([]*unit, error) {
	var units []*unit
	seen := map[*module]bool{}
	for len(wanted) > 0 {
		done := len(units)
		for _, m := range wanted {
			if !seen[m] {
				seen[m], units = true, append(units, &unit{module: m})
			}
		}
		err := forEach(ctx, r.Jobs, units[done:], func(u *unit) {
			if fault := contain(source.Span{File: &source.File{Path: u.path}}, func() { r.translate(ctx, u) }); fault != nil {
				u.reject(fault)
			}
		})
		if err != nil || r.AssumeSiblings {
			return inDependencyOrder(units), err
		}
		wanted = nil
		for _, u := range units[done:] {
			wanted = append(wanted, u.siblings...)
		}
	}
	return inDependencyOrder(units), nil
}

func (r *run) translate(ctx context.Context, u *unit) {
	tree, diagnostics := u.parse()
	if u.diagnostics = diagnostics; slices.ContainsFunc(diagnostics, isError) {
		u.failed = true
		return
	}
	if strings.TrimSpace(u.source().Text) == "" {
		u.diagnostics = append(u.diagnostics, source.Warningf(source.Input, u.start(), "This file is empty"))
	}
	loader := &loader{project: r.project, user: u.module}
	typed, err := types.Check(ctx, tree, types.Config{Loader: loader, Index: r.Index})
	if err != nil {
		return
	}
	u.siblings, u.imported, u.references = loader.siblings, loader.imported, typed.References
	u.diagnostics, u.failed = append(u.diagnostics, typed.Diagnostics...), typed.Failed
	if !u.failed && r.mode != checking {
		u.reject(faultAt(u.start(), errUnwired.Error()))
	}
}

func (u *unit) reject(d *source.Diagnostic) {
	u.failed, u.diagnostics = true, append(u.diagnostics, d)
}
