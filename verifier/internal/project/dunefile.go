package project

import (
	"cmp"
	"io/fs"
	"path"
	"slices"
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

// opensOf returns the modules that the flags of a component open. If its compilers
// differ in that, its code has two meanings, and the diagnostic refuses it.
func (p *Project) opensOf(c component) ([]string, *source.Diagnostic) {
	root := p.workspaceOf(c.home)
	workspace := p.readDune(root, root.prefix+"dune-workspace")
	profile := cmp.Or(workspace.Context.Profile, workspace.Profile, "dev")
	layers := []dune.Layer{p.layer(c.home, c.Flags)}
	for f := c.home; f != nil; f = p.above(f) {
		layers = append(layers, p.layer(f, p.duneOf(f).Env.For(profile)))
	}
	layers = append(layers, p.layer(root, workspace.Context.Env.For(profile)), p.layer(root, workspace.Env.For(profile)))
	slices.Reverse(layers)
	if dune.HasFlag(layers, "-noassert") {
		c.home.warn("The flag -noassert removes the code of assertions\nDrover's proofs take that code to run, with its effects.")
	}
	bytecode, native := dune.Opens(layers)
	isBytecode, isNative := c.Modes(p.settingsOf(c.home))
	switch {
	case !isNative:
		return bytecode, nil
	case !isBytecode || slices.Equal(bytecode, native):
		return native, nil
	default:
		return native, source.Errorf(source.Unsupported, source.Span{File: &source.File{Path: c.home.prefix + "dune"}},
			"Drover does not support flags that open different modules in bytecode and in native code\nHint: Put -open in flags.")
	}
}

// warn notes a problem with the folder's dune file as a whole.
func (f *folder) warn(format string, args ...any) {
	f.problem = source.Warningf(source.Input, source.Span{File: &source.File{Path: f.prefix + "dune"}}, format, args...)
}

// rootOf returns the folder of the dune project around f, or f if there is none.
func (p *Project) rootOf(f *folder) *folder {
	root := f
	for p.above(root) != nil {
		root = p.above(root)
	}
	if !p.isRoot(root) {
		return f
	}
	return root
}

// settingsOf returns the dune-project file that holds for a folder.
func (p *Project) settingsOf(f *folder) *dune.File {
	root := p.rootOf(f)
	if root.settings == nil {
		root.settings = p.readDune(root, root.prefix+"dune-project")
	}
	return root.settings
}

func (p *Project) layer(f *folder, flags dune.Flags) dune.Layer {
	layer := dune.Layer{Flags: flags, Included: map[string]string{}}
	for _, name := range flags.Includes() {
		data, err := p.read(f.prefix + name)
		if err != nil {
			f.warn("The flags in %s cannot be read\nDrover takes them to open no module.", name)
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
		names = append(names, p.copiedBy(f, pattern)...)
	}
	return names
}

// copiedBy returns the names of the files, written or made by a rule, that a pattern of copy_files takes into f.
func (p *Project) copiedBy(f *folder, pattern string) []string {
	base := f
	if rest, ok := strings.CutPrefix(pattern, "%{project_root}/"); ok {
		base, pattern = p.rootOf(f), rest
	} else if rest, ok := strings.CutPrefix(pattern, "%{workspace_root}/"); ok {
		base, pattern = p.workspaceOf(f), rest
	}
	if strings.Contains(pattern, "%{") {
		f.warn("The files %s cannot be listed\nDrover takes them to hold no module.", pattern)
	}
	from, glob := path.Split(pattern)
	names := slices.Clone(p.duneOf(p.folder(prefix(base.prefix + from))).Generated)
	entries, _ := fs.ReadDir(p.fsys, tidy(base.prefix+from))
	for _, entry := range entries {
		names = append(names, entry.Name())
	}
	return slices.DeleteFunc(names, func(name string) bool { return !doublestar.MatchUnvalidated(glob, name) })
}

// inDialect returns the name of the OCaml file that dune makes of one in another syntax, or else nothing.
func (p *Project) inDialect(f *folder, name string) string {
	extension := path.Ext(name)
	meaning := cmp.Or(p.settingsOf(f).Dialects[extension], reason[extension])
	if meaning == "" {
		return ""
	}
	return strings.TrimSuffix(name, extension) + meaning
}

// reason is the dialect that every project has.
var reason = map[string]string{".re": implementationExtension, ".rei": interfaceExtension}
