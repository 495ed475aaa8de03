// Package pipeline is one run, from sources to results.
//
// A run finds and parses its files, types them, reads their sessions, generates
// goals, and settles those in parallel. [Verify] does all of it; [Inspect], [Apply]
// and [Undo] stop at one goal. Results keep the spans and proofs of the stages that
// made them, and package verifier puts them in their public form.
//
// A stage whose context ends unwinds by [source.Stop], and the run returns the
// context's error. Nothing that it was doing reaches the [Cache].
package pipeline

import (
	"context"
	"io/fs"
	"runtime"
	"sync"

	"github.com/drover-ml/drover/verifier/internal/project"
	"github.com/drover-ml/drover/verifier/internal/session"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/strategy"
	"github.com/drover-ml/drover/verifier/internal/translate"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// A Mode says how far a run goes.
type Mode uint8

// The modes.
const (
	Checking Mode = iota
	Proving
	Replaying
	editing // one goal, whose task is needed
)

// Options adjust a run. Those of package verifier say what each one means.
type Options struct {
	Project        project.Options
	AssumeSiblings bool
	Provers        strategy.Config
	Jobs           int
	Only           []string
	Specified      bool
	Overflow       bool
	Index          bool
	NoSession      bool
	Save           bool
	Cache          *Cache
	wholeLibrary   bool // for the test that reading it lazily changes nothing
	OnFile         func(File)
	OnGoal         func(path string, goal Goal)
	OnSession      func(path string, merge func(current []byte) ([]byte, error))
}

// A run is one call of the API.
type run struct {
	Options
	mode     Mode
	project  *project.Project
	settings string // Provers, as a cache tells runs apart

	// The front end is shared, so that each module is read once. While goals are
	// proved, only a tactic's argument changes it, and holds theory to do so.
	world     *types.World
	generator *translate.Translator
	theory    sync.RWMutex
	recall    *recall // nil unless the run may skip what its cache knows

	reporting  sync.Mutex
	openLemmas map[string]string // from a fact's full name to its definition's
}

// A unit is a module on its way through the pipeline.
type unit struct {
	*project.Module
	uses []*unit // the modules that it uses and that the run verifies

	diagnostics     []*source.Diagnostic
	failed, inCycle bool // a failed unit is bad input, and has no goals
	program         *types.Program
	references      []types.Reference
	goals           *translate.Unit
	assumptions     []translate.Assumption
	work            []*work
	runnable        runnable

	session      *session.Session // nil if the one on disk is damaged
	stored       []byte           // its text on disk, or nil
	orphans      []*session.Entry // those of its entries that no goal takes
	lender       *session.Lender  // of proofs, to the goals of an older session and to a functor's instances
	olderProvers *strategy.Config // who may search when it is replayed
	saved        []byte
}

// Verify takes the files at paths as far as the mode says. A file comes after those that it uses.
func Verify(ctx context.Context, mode Mode, fsys fs.FS, paths []string, options Options) (files []File, err error) {
	err = stoppable(ctx, func() error {
		r, units, err := prepare(ctx, mode, fsys, paths, options)
		if err == nil && mode != Checking {
			err = r.proveAll(ctx, units)
		}
		if err != nil {
			return err
		}
		for _, u := range units {
			files = append(files, r.file(ctx, u))
		}
		return nil
	})
	return files, err
}

// prepare does all that comes before proving.
func prepare(ctx context.Context, mode Mode, fsys fs.FS, paths []string, options Options) (*run, []*unit, error) {
	r := newRun(ctx, mode, fsys, options)
	units, err := r.typeAll(ctx, r.project.Find(paths))
	if err != nil {
		return nil, nil, err
	}
	r.dropTypingErrors(units)
	if mode == Checking {
		return r, units, nil
	}
	if err := forEach(ctx, r.Jobs, units, func(u *unit) { r.readSession(ctx, u) }); err != nil {
		return nil, nil, err
	}
	r.warnOfStrays(paths, units)
	return r, units, r.generateAll(ctx, units)
}

func newRun(ctx context.Context, mode Mode, fsys fs.FS, options Options) *run {
	r := &run{Options: options, mode: mode, settings: describe(options.Provers)}
	if r.Jobs <= 0 {
		r.Jobs = runtime.GOMAXPROCS(0)
	}
	r.Provers.Theory = r.theory.RLocker()
	r.project = project.New(ctx, fsys, r.Project)
	r.world = types.NewWorld(types.Config{
		Load: r.project.Load, Opens: r.project.Opens, HidesOpened: r.project.HidesOpened,
		Index: r.Index, WholeLibrary: r.wholeLibrary, Local: r.Specified || len(r.Only) > 0, Context: ctx,
	})
	return r
}

// guarded turns a fault in Drover into an error of the unit.
func (u *unit) guarded(do func()) {
	if fault := source.Contain(source.Span{File: &source.File{Path: u.Path}}, do); fault != nil {
		u.reject(fault)
	}
}

func (u *unit) reject(d *source.Diagnostic) {
	u.failed, u.diagnostics = true, append(u.diagnostics, d)
}

func isError(d *source.Diagnostic) bool { return d.Severity == source.Error }
