package verifier

import (
	"io/fs"
	"path"
	"slices"
	"strings"
	"sync"

	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/syntax"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// A project is the files that one run reads. It reads each file once, and
// different modules may be parsed at the same time.
type project struct {
	fsys      fs.FS
	libraries []string

	mu      sync.Mutex
	modules map[string]*module // by stem; nil where there is no file
	owners  map[*types.CompilationUnit]*module
}

// A module is an .ml file, an .mli file, or both.
type module struct {
	name   string
	folder string // a prefix: empty, or ending in a slash
	path   string // of the implementation, if there is one

	implementation, signature func() parsed      // nil if there is no such file
	rejected                  *source.Diagnostic // for a path that names no source

	syntax             types.CompilationUnit
	siblings, imported []*module // what it uses, from its folder and from the libraries
}

// parsed is a file as far as it could be read.
type parsed struct {
	source      *source.File
	tree        *syntax.File
	diagnostics []*source.Diagnostic
}

// module returns the module whose files are stem.ml and stem.mli, or nil.
func (p *project) module(stem string) *module {
	return p.moduleAt(stem, true)
}

func (p *project) moduleAt(stem string, listed bool) *module {
	p.mu.Lock()
	defer p.mu.Unlock()
	if m, known := p.modules[stem]; known && (m != nil || !listed) {
		return m
	}
	folder, base := path.Split(stem)
	m := &module{name: mapFirst(base, strings.ToUpper), folder: folder}
	if name := stem + interfaceExtension; p.exists(name) {
		m.path, m.signature = name, p.parser(name)
	}
	// A listed file that cannot even be looked at must still be reported.
	if name := stem + implementationExtension; p.exists(name) || listed && m.signature == nil {
		m.path, m.implementation = name, p.parser(name)
	}
	if m.path == "" {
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

func (p *project) parser(name string) func() parsed {
	return sync.OnceValue(func() parsed {
		data, err := p.read(name, source.MaxSize)
		if err != nil {
			return parsed{diagnostics: []*source.Diagnostic{inputError(name, unreadable(err))}}
		}
		file, problem := source.Decode(name, data)
		if problem != nil {
			return parsed{diagnostics: []*source.Diagnostic{problem}}
		}
		tree, diagnostics := syntax.Parse(file)
		return parsed{file, tree, diagnostics}
	})
}

// parse returns the module's syntax, which is whole unless a diagnostic is an error.
func (p *project) parse(m *module) (*types.CompilationUnit, []*source.Diagnostic) {
	if m.rejected != nil {
		return nil, []*source.Diagnostic{m.rejected}
	}
	unit := &m.syntax
	unit.Name = m.name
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

// source returns the text of the file at m.path, or nil if it cannot be read.
func (m *module) source() *source.File {
	switch {
	case m.implementation != nil:
		return m.implementation().source
	case m.signature != nil:
		return m.signature().source
	default:
		return nil
	}
}

// owns reports whether the file at name is one of the module's.
func (m *module) owns(name string) bool {
	stem, _ := cutExtension(m.path)
	return name == stem+implementationExtension || name == stem+interfaceExtension
}

// load implements [types.Config.Load].
func (p *project) load(user *types.CompilationUnit, name string) (*types.CompilationUnit, *source.Diagnostic) {
	p.mu.Lock()
	from := p.owners[user]
	p.mu.Unlock()
	m := p.resolve(from, name)
	if m == nil {
		return nil, nil
	}
	unit, diagnostics := p.parse(m)
	if i := slices.IndexFunc(diagnostics, isError); i >= 0 {
		return nil, diagnostics[i]
	}
	return unit, nil
}

// resolve finds the module that user means by a name, and notes that it uses it.
func (p *project) resolve(user *module, name string) *module {
	if name == user.name { // in stack.ml, Stack is the standard library's
		return nil
	}
	if m := p.lookIn(user.folder, name); m != nil {
		user.siblings = appendNew(user.siblings, m)
		return m
	}
	for _, library := range p.libraries {
		if m := p.lookIn(prefix(library), name); m != nil {
			user.imported = appendNew(user.imported, m)
			return m
		}
	}
	return nil
}

func (p *project) lookIn(folder, name string) *module {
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

func isError(d *source.Diagnostic) bool { return d.Severity == source.Error }
