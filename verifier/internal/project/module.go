package project

import (
	"cmp"
	"fmt"
	"regexp"

	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/syntax"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// A Module is an .ml file, an .mli file, or both.
type Module struct {
	Name   string
	Path   string                // of the implementation, if there is one
	Syntax types.CompilationUnit // filled in by [Project.Parse]

	Siblings, Imported []*Module // what typing has found it to use, from its project and from outside

	folder                    string             // a prefix: empty, or ending in a slash
	interfacePath             string             // where its interface is, or would be
	implementation, signature func() parsed      // nil if there is no such file
	rejected                  *source.Diagnostic // for a path that names no source

	pack      *pack      // the installed library that it belongs to, or nil
	placement *placement // in a dune project, or nil
	isPlaced  bool
}

// parsed is a file as far as it could be read.
type parsed struct {
	source      *source.File
	tree        *syntax.File
	diagnostics []*source.Diagnostic
}

// Source returns the text of the file at m.Path, or nil if it cannot be read.
func (m *Module) Source() *source.File {
	switch {
	case m.implementation != nil:
		return m.implementation().source
	case m.signature != nil:
		return m.signature().source
	default:
		return nil
	}
}

// Owns reports whether the file at name is one of the module's.
func (m *Module) Owns(name string) bool {
	stem, _ := cutExtension(m.Path)
	return name == stem+implementationExtension || name == cmp.Or(m.interfacePath, stem+interfaceExtension)
}

// Mention returns the first place where the module names another, or else its start.
func (m *Module) Mention(name string) source.Span {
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
	return m.Start()
}

// Start returns the place of a message about the whole module.
func (m *Module) Start() source.Span {
	if file := m.Source(); file != nil {
		return source.Span{File: file}
	}
	return source.Span{File: &source.File{Path: m.Path}}
}
