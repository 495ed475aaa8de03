// Package project finds and reads the files of a run: the sources that its paths
// name, the modules that those mention, and their sessions. It follows dune files
// to a project's other libraries, and to those that findlib has installed.
package project

import (
	"cmp"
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
	Options
	ctx  context.Context
	fsys fs.FS

	mu      sync.Mutex
	modules map[string]*Module // by stem; nil where there is no file
	owners  map[*types.CompilationUnit]*Module

	// Only finding and typing use these, and they do one thing at a time.
	folders  map[string]*folder // by every spelling
	distinct []*folder
	listed   map[memberKey]map[string]target
	indexes  map[*folder]map[string]component // the libraries under each root
	packs    map[string]*pack
}

// Options say where modules are. Those of package verifier say what each one means.
type Options struct {
	Libraries []string
	Findlib   func() []string
	Exclude   func(path string) bool
}

// New returns a project whose methods call [source.Stop] with ctx.
func New(ctx context.Context, fsys fs.FS, options Options) *Project {
	return &Project{
		Options: options, ctx: ctx, fsys: fsys, modules: map[string]*Module{}, owners: map[*types.CompilationUnit]*Module{},
		folders: map[string]*folder{}, listed: map[memberKey]map[string]target{}, indexes: map[*folder]map[string]component{}, packs: map[string]*pack{},
	}
}

func (p *Project) excludes(name string) bool { return p.Exclude != nil && p.Exclude(name) }

// module returns the module whose files are stem.ml and stem.mli, or nil.
func (p *Project) module(stem string) *Module {
	folder, _ := path.Split(stem)
	p.folder(folder) // so that a dune library there is found under this spelling
	return p.moduleAt(stem, true, nil)
}

// moduleAt is like module. Of one that is installed, it reads the interface alone if there is one.
func (p *Project) moduleAt(stem string, listed bool, installed *pack) *Module {
	if other := otherSpelling(stem); installed == nil && p.arePaired(other, stem) {
		stem = other
	}
	p.mu.Lock()
	defer p.mu.Unlock()
	if m, known := p.modules[stem]; known && (m != nil || !listed) {
		return m
	}
	folder, base := path.Split(stem)
	m := &Module{Name: mapFirst(base, strings.ToUpper), folder: folder, pack: installed}
	m.interfacePath = stem + interfaceExtension
	if other := otherSpelling(stem); p.arePaired(stem, other) {
		m.interfacePath = other + interfaceExtension
	}
	if installed == nil && !p.exists(m.interfacePath) && p.exists(stem+implementationExtension) {
		m.interfacePath = cmp.Or(p.virtualInterface(m), m.interfacePath)
	}
	if p.exists(m.interfacePath) {
		m.Path, m.signature = m.interfacePath, p.parser(m.interfacePath)
	}
	// A listed file that cannot even be looked at must still be reported.
	if name := stem + implementationExtension; p.exists(name) && (installed == nil || m.signature == nil) || listed && m.signature == nil {
		m.Path, m.implementation = name, p.parser(name)
	}
	if m.Path == "" {
		m = nil
	}
	p.modules[stem] = m
	return m
}

// otherSpelling returns the stem that differs in the case of its first letter, and so names the same module.
func otherSpelling(stem string) string {
	folder, base := path.Split(stem)
	if upper := mapFirst(base, strings.ToUpper); upper != base {
		return folder + upper
	}
	return folder + mapFirst(base, strings.ToLower)
}

// arePaired reports whether one stem has only an implementation and the other only an interface. Dune makes them one module.
func (p *Project) arePaired(ofImplementation, ofInterface string) bool {
	return p.exists(ofInterface+interfaceExtension) && !p.exists(ofInterface+implementationExtension) &&
		p.exists(ofImplementation+implementationExtension) && !p.exists(ofImplementation+interfaceExtension)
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

func appendNew[T comparable](list []T, item T) []T {
	if slices.Contains(list, item) {
		return list
	}
	return append(list, item)
}
