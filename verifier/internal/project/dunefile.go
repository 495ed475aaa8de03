package project

import (
	"io/fs"
	"path"
	"strings"

	"github.com/bmatcuk/doublestar/v4"

	"github.com/drover-ml/drover/verifier/internal/project/dune"
	"github.com/drover-ml/drover/verifier/internal/source"
)

// maxIncludes bounds the files that one dune file takes in, as they may include each other.
const maxIncludes = 100

// duneOf returns what dune files say of a folder: its own, those that it includes, and the subdir stanzas above it.
func (p *Project) duneOf(f *folder) *dune.File {
	if f.dune != nil {
		return f.dune
	}
	f.dune = &dune.File{}
	if parent := p.above(f); parent != nil {
		for _, nested := range p.duneOf(parent).Nested {
			first, rest, _ := strings.Cut(path.Clean(nested.Path), "/")
			switch {
			case p.folder(parent.prefix+first+"/") != f:
			case rest == "":
				f.dune.Add(nested.File)
			default:
				f.dune.Nested = append(f.dune.Nested, dune.Nested{Path: rest, File: nested.File})
			}
		}
	}
	f.dune.Add(p.readDune(f, f.prefix+"dune"))
	for i := 0; i < min(len(f.dune.Includes), maxIncludes); i++ {
		name := f.dune.Includes[i]
		included := p.readDune(f, f.prefix+name)
		for j, inner := range included.Includes {
			included.Includes[j] = path.Join(path.Dir(name), inner)
		}
		f.dune.Add(included)
	}
	return f.dune
}

func (p *Project) readDune(f *folder, name string) *dune.File {
	data, err := p.read(name)
	if err != nil {
		return &dune.File{}
	}
	text, problem := source.Decode(name, data)
	if problem != nil {
		f.problem = source.Warningf(source.Input, problem.Span, "%s\nDrover goes on without this dune file.", problem.Message)
		return &dune.File{}
	}
	file, bad := dune.Parse(text.Text)
	if bad != nil {
		f.problem = source.Warningf(source.Input, source.Span{File: text, Start: bad.Offset, End: bad.Offset + 1},
			"%s\nDrover goes on without this dune file.", bad.Message)
		return &dune.File{}
	}
	return file
}

// opensOf returns the modules that the flags of a component open.
func (p *Project) opensOf(c component) []string {
	layers := []dune.Layer{p.layer(c.home, c.Flags)}
	for f := c.home; f != nil; f = p.above(f) {
		workspace := p.readDune(f, f.prefix+"dune-workspace")
		layers = append([]dune.Layer{p.layer(f, workspace.Env), p.layer(f, p.duneOf(f).Env)}, layers...)
	}
	return dune.Opens(layers)
}

func (p *Project) layer(f *folder, flags dune.Flags) dune.Layer {
	layer := dune.Layer{Flags: flags, Included: map[string]string{}}
	for _, name := range flags.Includes() {
		data, err := p.read(f.prefix + name)
		if err != nil {
			f.problem = source.Warningf(source.Input, source.Span{File: &source.File{Path: f.prefix + "dune"}},
				"The flags in %s cannot be read\nDrover takes them to open no module.", name)
		}
		layer.Included[name] = string(data)
	}
	return layer
}

// generated returns the names of the files that the build makes in a folder.
func (p *Project) generated(f *folder) []string {
	file := p.duneOf(f)
	names := append([]string{}, file.Generated...)
	for _, pattern := range file.Copied {
		from, glob := path.Split(pattern)
		entries, _ := fs.ReadDir(p.fsys, tidy(f.prefix+from))
		for _, entry := range entries {
			if doublestar.MatchUnvalidated(glob, entry.Name()) {
				names = append(names, entry.Name())
			}
		}
	}
	return names
}
