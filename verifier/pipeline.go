package verifier

import (
	"context"
	"io/fs"
	"runtime"
	"slices"
	"strings"
	"sync"

	"github.com/drover-ml/drover/verifier/internal/interp"
	"github.com/drover-ml/drover/verifier/internal/session"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/strategy"
	"github.com/drover-ml/drover/verifier/internal/types"
	"github.com/drover-ml/drover/verifier/internal/vcgen"
)

// A mode says how far a run goes.
type mode uint8

const (
	checking mode = iota
	proving
	replaying
	editing // one goal, whose task is needed
)

// A run is one call of the API.
type run struct {
	Options
	mode     mode
	project  *project
	config   strategy.Config
	settings string // config, as a cache tells runs apart

	// The front end is shared, so that each module is read once. While goals are
	// proved, only a tactic's argument changes it, and holds theory to do so.
	world     *types.World
	generator *vcgen.Generator
	theory    sync.RWMutex
	memory    *memory // nil unless the run may skip what its cache knows

	reporting  sync.Mutex
	openLemmas map[string]string // from a fact's full name to its definition's
}

// A unit is a module on its way through the pipeline.
type unit struct {
	*module
	uses []*unit // the modules that it uses and that the run verifies

	diagnostics     []*source.Diagnostic
	failed, inCycle bool // a failed unit is bad input, and has no goals
	program         *types.Program
	references      []types.Reference
	goals           *vcgen.Unit
	assumptions     []vcgen.Assumption
	work            []*work
	runnable        *interp.Program // made once a goal needs testing
	loading         sync.Once

	session *session.Session // nil if the one on disk is damaged
	stored  []byte           // its text on disk, or nil
	orphans []*session.Entry // those of its entries that no goal takes
	saved   []byte
}

func verify(ctx context.Context, mode mode, fsys fs.FS, paths []string, options Options) (*Report, error) {
	r, units, err := prepare(ctx, mode, fsys, paths, options)
	if err == nil && mode != checking {
		err = r.proveAll(ctx, units)
	}
	if err != nil {
		return nil, err
	}
	return r.report(units), nil
}

// prepare does all that comes before proving.
func prepare(ctx context.Context, mode mode, fsys fs.FS, paths []string, options Options) (*run, []*unit, error) {
	r := &run{Options: options, mode: mode}
	if err := r.configure(); err != nil {
		return nil, nil, err
	}
	r.project = &project{fsys: fsys, libraries: options.Libraries, modules: map[string]*module{}, owners: map[*types.CompilationUnit]*module{}}
	r.world = types.NewWorld(types.Config{Load: r.project.load, Index: r.Index})
	units, err := r.typeAll(ctx, r.project.find(paths))
	if err != nil || mode == checking {
		return r, units, err
	}
	if err := forEach(ctx, r.Jobs, units, r.readSession); err != nil {
		return nil, nil, err
	}
	return r, units, r.generateAll(ctx, units)
}

func (r *run) configure() (err error) {
	if r.Jobs <= 0 {
		r.Jobs = runtime.GOMAXPROCS(0)
	}
	r.config, err = r.strategy()
	r.config.Theory, r.settings = r.theory.RLocker(), describe(r.config)
	return err
}

// typeAll types the modules, and the siblings that they turn out to use.
func (r *run) typeAll(ctx context.Context, wanted []*module) ([]*unit, error) {
	var units []*unit
	seen := map[*module]bool{}
	for len(wanted) > 0 {
		done := len(units)
		for _, m := range wanted {
			if !seen[m] {
				seen[m], units = true, append(units, &unit{module: m})
			}
		}
		err := forEach(ctx, r.Jobs, units[done:], func(u *unit) { u.guarded(func() { _, u.diagnostics = r.project.parse(u.module) }) })
		if err == nil {
			err = forEach(ctx, 1, units[done:], func(u *unit) { u.guarded(func() { r.typeUnit(u) }) })
		}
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

func (r *run) typeUnit(u *unit) {
	if u.failed = slices.ContainsFunc(u.diagnostics, isError); u.failed {
		return
	}
	if strings.TrimSpace(u.source().Text) == "" {
		u.diagnostics = append(u.diagnostics, source.Warningf(source.Input, u.start(), "This file is empty"))
	}
	u.program = r.world.Check(&u.syntax)
	u.diagnostics, u.failed, u.references = append(u.diagnostics, u.program.Diagnostics...), u.program.Failed, u.program.References
}

func (r *run) generateAll(ctx context.Context, units []*unit) error {
	verified := map[*types.Program]*unit{}
	for _, u := range units {
		verified[u.program] = u
	}
	options := vcgen.Options{Overflow: func(p *types.Program) bool {
		u := verified[p]
		return r.Overflow || u != nil && u.session != nil && u.session.Overflow
	}}
	if r.Cache != nil && r.mode == proving && len(r.Only) == 0 {
		r.memory = r.newMemory(units)
		options.Memory = r.memory
	}
	r.generator = vcgen.NewGenerator(r.world, options)
	return forEach(ctx, 1, units, func(u *unit) {
		if u.failed {
			return
		}
		u.guarded(func() {
			u.goals = r.generator.Translate(u.program)
			u.diagnostics = append(u.diagnostics, u.goals.Diagnostics...)
			u.assumptions = r.generator.Assumptions(u.goals, func(p *types.Program) bool { return verified[p] != nil })
		})
	})
}

// guarded turns a fault in Drover into an error of the unit.
func (u *unit) guarded(do func()) {
	if fault := source.Contain(source.Span{File: &source.File{Path: u.path}}, do); fault != nil {
		u.reject(fault)
	}
}

func (u *unit) reject(d *source.Diagnostic) {
	u.failed, u.diagnostics = true, append(u.diagnostics, d)
}
