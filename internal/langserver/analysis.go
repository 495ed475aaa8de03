package langserver

import (
	"context"
	"maps"
	"slices"
	"sync"
	"time"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"

	"github.com/drover-ml/drover/verifier"
)

const (
	typingPause   = 60 * time.Millisecond  // a keystroke within it replaces the run that was due
	partialPeriod = 250 * time.Millisecond // how often a slow run shows what it has so far
	pollPeriod    = 500 * time.Millisecond // how often files that are not open are looked at
)

// A module is an open .ml file, its .mli, or both.
type module struct {
	stem   string
	cache  verifier.Cache
	latest *analysis
}

func (m *module) openFiles(buffers map[string]buffer) []string {
	return slices.DeleteFunc([]string{m.stem + ".ml", m.stem + ".mli"}, func(name string) bool {
		_, open := buffers[name]
		return !open
	})
}

func (m *module) stop() {
	if m.latest != nil {
		m.latest.cancel()
	}
}

// An analysis is the verification of a module's text at one moment.
type analysis struct {
	fresh  context.Context // ends when the text changes
	cancel context.CancelFunc
	files  *overlay
	open   []string // the module's files that have a buffer
	cache  *verifier.Cache
	tasks  sync.Map                // from a goal's id to a function that inspects it once
	index  func() *verifier.Report // types the module on first use; nil if cut short

	shown, finished chan struct{} // closed after the first results, and after the last

	// These are guarded by the server's lock.
	file    verifier.File
	places  map[string]int // of each goal in file.Goals
	sources map[string]string
	unsent  bool
}

// analyse replaces the module's analysis. The caller holds the lock.
func (s *server) analyse(m *module, delay time.Duration) {
	if m.stop(); s.phase != serving {
		return
	}
	a := &analysis{
		files: &overlay{buffers: maps.Clone(s.buffers)}, open: m.openFiles(s.buffers), cache: &m.cache,
		shown: make(chan struct{}), finished: make(chan struct{}),
	}
	a.fresh, a.cancel = context.WithCancel(s.life)
	a.index = sync.OnceValue(func() *verifier.Report {
		options, _ := s.optionsOf(a) // a bad drover.yaml has its diagnostic, and names can do without it
		options.Index = true
		report, _ := verifier.Check(a.fresh, a.files, a.open[:1], options)
		return report
	})
	m.latest = a
	s.running.Go(func() {
		if a.sleep(delay) {
			s.prove(a)
		}
		for a.sleep(pollPeriod) {
			if a.files.disk.Changed() {
				s.ifFresh(a, func() { s.analyse(m, 0) })
			}
		}
	})
}

// sleep reports whether the analysis is still fresh after the wait.
func (a *analysis) sleep(wait time.Duration) bool {
	select {
	case <-time.After(wait):
	case <-a.fresh.Done():
	}
	return a.fresh.Err() == nil
}

// ifFresh calls do under the lock, unless a newer analysis has taken over.
func (s *server) ifFresh(a *analysis, do func()) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if a.fresh.Err() == nil {
		do()
	}
}

func (s *server) optionsOf(a *analysis) (verifier.Options, error) {
	options, err := s.options(a.files, a.open[0])
	options.AssumeSiblings = true // each has its own verdict, once it is opened
	options.Libraries = absolute(options.Libraries)
	return options, err
}

func (s *server) prove(a *analysis) {
	options, err := s.optionsOf(a)
	options.Cache = a.cache
	options.OnFile = func(file verifier.File) { s.ifFresh(a, func() { a.begin(file) }) }
	options.OnGoal = func(_ string, goal verifier.Goal) {
		s.ifFresh(a, func() { a.file.Goals[a.places[goal.ID]], a.unsent = goal, true })
	}
	s.running.Go(func() {
		for a.sleep(partialPeriod) && !isClosed(a.finished) {
			s.ifFresh(a, func() { s.show(a) })
		}
	})
	report := &verifier.Report{Files: make([]verifier.File, 1)}
	if err == nil && (options.Exclude == nil || !options.Exclude(a.open[0])) {
		report, err = verifier.Prove(a.fresh, a.files, a.open[:1], options)
	}
	s.ifFresh(a, func() {
		if err != nil {
			a.begin(verifier.File{Diagnostics: []verifier.Diagnostic{{Severity: verifier.SeverityError, Code: "input", Message: err.Error()}}})
		} else {
			a.file, a.sources, a.unsent = report.Files[0], report.Sources, true
		}
		s.show(a)
		close(a.finished)
	})
}

func (a *analysis) begin(file verifier.File) {
	a.file, a.unsent, a.places = file, true, make(map[string]int, len(file.Goals))
	for i, goal := range file.Goals {
		a.places[goal.ID] = i
	}
}

// show sends what is new. The caller holds the lock, so that the results for
// an old text never arrive after those for a newer one.
func (s *server) show(a *analysis) {
	if !a.unsent {
		return
	}
	a.unsent = false
	byFile := a.diagnostics()
	for _, name := range a.open {
		s.send(name, new(a.files.buffers[name].version), byFile[name])
		if s.verdicts {
			s.sendVerdicts(a, name)
		}
	}
	if !isClosed(a.shown) {
		close(a.shown)
	}
	if s.refreshLens {
		// A client that fails to refresh only keeps its old lenses.
		go func() { _, _ = s.conn.Call(a.fresh, protocol.MethodWorkspaceCodeLensRefresh, nil, nil) }()
	}
}

func isClosed(signal <-chan struct{}) bool {
	select {
	case <-signal:
		return true
	default:
		return false
	}
}

// analysisOf returns the latest analysis of the module that has the file, or nil.
func (s *server) analysisOf(name string) *analysis {
	s.mu.Lock()
	defer s.mu.Unlock()
	if m := s.modules[verifier.SessionPath(name)]; m != nil {
		return m.latest
	}
	return nil
}

// A snapshot is what an analysis had found at one moment. It needs no lock.
type snapshot struct {
	*analysis
	found verifier.File
	text  *texts
}

func (s *server) snapshotOf(a *analysis) *snapshot {
	s.mu.Lock()
	defer s.mu.Unlock()
	found := a.file
	found.Goals = slices.Clone(found.Goals)
	return &snapshot{a, found, a.texts(a.sources)}
}

// firstResults waits for those on a file's present text. It returns nil if the file is not open.
func (s *server) firstResults(ctx context.Context, name string) (*snapshot, error) {
	a := s.analysisOf(name)
	if a == nil {
		return nil, nil
	}
	jsonrpc2.Async(ctx)
	return s.awaitShown(ctx, a)
}

func (s *server) awaitShown(ctx context.Context, a *analysis) (*snapshot, error) {
	select {
	case <-a.shown:
		return s.snapshotOf(a), nil
	case <-a.fresh.Done():
		return nil, protocol.ErrContentModified
	case <-ctx.Done():
		return nil, ctx.Err()
	}
}

// enlist makes the server wait for a request that may run a solver or write a session. Call the result when it is over.
func (s *server) enlist() (done func(), err error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.phase != serving {
		return nil, context.Canceled
	}
	s.running.Add(1)
	return s.running.Done, nil
}
