// Package project finds and reads the files of a run: the sources that its paths
// name, the modules that those mention, and their sessions.
package project

import (
	"context"
	"io/fs"
	"path"
	"slices"
	"strings"
	"sync"

	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/syntax"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// A Project is the files that one run reads. It reads each file once, and
// different modules may be parsed at the same time.
type Project struct {
	ctx       context.Context
	fsys      fs.FS
	libraries []string

	mu      sync.Mutex
	modules map[string]*Module // by stem; nil where there is no file
	owners  map[*types.CompilationUnit]*Module
}

// New returns a project whose methods call [source.Stop] with ctx. Libraries are
// the folders that hold the modules which a file's own folder lacks.
func New(ctx context.Context, fsys fs.FS, libraries []string) *Project {
	return &Project{ctx: ctx, fsys: fsys, libraries: libraries, modules: map[string]*Module{}, owners: map[*types.CompilationUnit]*Module{}}
}

// module returns the module whose files are stem.ml and stem.mli, or nil.
func (p *Project) module(stem string) *Module {
	return p.moduleAt(stem, true)
}

func (p *Project) moduleAt(stem string, listed bool) *Module {
	p.mu.Lock()
	defer p.mu.Unlock()
	if m, known := p.modules[stem]; known && (m != nil || !listed) {
		return m
	}
	folder, base := path.Split(stem)
	m := &Module{Name: mapFirst(base, strings.ToUpper), folder: folder}
	if name := stem + interfaceExtension; p.exists(name) {
		m.Path, m.signature = name, p.parser(name)
	}
	// A listed file that cannot even be looked at must still be reported.
	if name := stem + implementationExtension; p.exists(name) || listed && m.signature == nil {
		m.Path, m.implementation = name, p.parser(name)
	}
	if m.Path == "" {
		m = nil
	}
	p.modules[stem] = m
	return m
}

func mapFirst(name string, change func(string) string) string {
	if name == "" || name[0] >= 0x80 {
		return name
	}
	return change(name[:1]) + name[1:]
}

func (p *Project) parser(name string) func() parsed {
	return sync.OnceValue(func() parsed {
		data, err := p.read(name)
		if err != nil {
			return parsed{diagnostics: []*source.Diagnostic{inputError(name, unreadable(err))}}
		}
		file, problem := source.Decode(name, data)
		if problem != nil {
			return parsed{diagnostics: []*source.Diagnostic{problem}}
		}
		tree, diagnostics := syntax.ParseUntil(p.ctx, file)
		return parsed{file, tree, diagnostics}
	})
}

// Parse returns the module's syntax, which is whole unless a diagnostic is an error.
func (p *Project) Parse(m *Module) (*types.CompilationUnit, []*source.Diagnostic) {
	if m.rejected != nil {
		return nil, []*source.Diagnostic{m.rejected}
	}
	unit := &m.Syntax
	unit.Name = m.Name
	p.mu.Lock()
	p.owners[unit] = m
	p.mu.Unlock()
	var diagnostics []*source.Diagnostic
	if m.signature != nil {
		file := m.signature()
		unit.Interface, diagnostics = file.tree, append(diagnostics, file.diagnostics...)
	}
	if m.implementation != nil {
		file := m.implementation()
		unit.Implementation, diagnostics = file.tree, append(diagnostics, file.diagnostics...)
	}
	return unit, diagnostics
}

// Load implements [types.Config.Load].
func (p *Project) Load(user *types.CompilationUnit, name string) (*types.CompilationUnit, *source.Diagnostic) {
	p.mu.Lock()
	from := p.owners[user]
	p.mu.Unlock()
	m := p.resolve(from, name)
	if m == nil {
		return nil, nil
	}
	unit, diagnostics := p.Parse(m)
	for _, d := range diagnostics {
		if d.Severity == source.Error {
			return nil, d
		}
	}
	return unit, nil
}

// resolve finds the module that user means by a name, and notes that it uses it.
func (p *Project) resolve(user *Module, name string) *Module {
	if name == user.Name { // in stack.ml, Stack is the standard library's
		return nil
	}
	if m := p.lookIn(user.folder, name); m != nil {
		user.Siblings = appendNew(user.Siblings, m)
		return m
	}
	for _, library := range p.libraries {
		if m := p.lookIn(prefix(library), name); m != nil {
			user.Imported = appendNew(user.Imported, m)
			return m
		}
	}
	return nil
}

func (p *Project) lookIn(folder, name string) *Module {
	if m := p.moduleAt(folder+mapFirst(name, strings.ToLower), false); m != nil {
		return m
	}
	return p.moduleAt(folder+name, false)
}

func appendNew[T comparable](list []T, item T) []T {
	if slices.Contains(list, item) {
		return list
	}
	return append(list, item)
}
