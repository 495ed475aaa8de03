// Package dune reads what a dune file says about the names that a module can see.
package dune

import (
	"cmp"
	"slices"
	"strings"

	"github.com/bmatcuk/doublestar/v4"
)

// Subdirs says how a folder's stanzas take in the modules below it.
type Subdirs string

// The modes of include_subdirs. It is empty where a file does not say.
const (
	No          Subdirs = "no"
	Unqualified Subdirs = "unqualified"
	Qualified   Subdirs = "qualified"
)

// A File is a dune file.
type File struct {
	Stanzas   []*Stanza
	Subdirs   Subdirs
	Renamed   []*Stanza // for each deprecated name, a library that only re-exports another
	Env       Env       // for the stanzas here and below
	Includes  []string  // files whose stanzas count as its own
	Nested    []Nested
	Generated []string // the files that its rules make
	Copied    []string // patterns of the files that it copies in

	// Of a dune-project file.
	Transitive                  string            // the value of implicit_transitive_deps, or empty
	Dialects                    map[string]string // for each extension of a dialect, the one of OCaml that it stands for
	version, wrappedExecutables string

	// Of a dune-workspace file.
	Profile string
	Context Context // the default one

	dirs, dataOnly []sexp // dirs is nil for all
}

// A Context is what a workspace says of the builds with one compiler.
type Context struct {
	Profile string
	Env     Env
}

// Nested is what a subdir stanza says of a folder below.
type Nested struct {
	Path string
	File *File
}

// A Stanza is a library, or some executables or tests.
type Stanza struct {
	Name, PublicName string // of a library
	Wrapped          bool   // its modules are members of one that has its name
	InTransition     bool   // it is wrapped, and its modules keep their own names too
	Libraries        []string
	ReExported       []string // those of Libraries that its users always see
	Optional         []string // the libraries that a select may add
	Implements       string   // a virtual library, or empty
	Flags            Flags

	modules          []sexp // nil for all
	private, virtual []sexp
}

// Parse reads a dune file.
func Parse(text string) (*File, *SyntaxError) {
	if strings.HasPrefix(text, "(* -*- tuareg -*- *)") {
		return nil, &SyntaxError{0, "This dune file is an OCaml program, which Drover does not run"}
	}
	stanzas, err := parse(text)
	if err != nil {
		return nil, err
	}
	return readFile(stanzas), nil
}

func readFile(stanzas []sexp) *File {
	file := &File{Dialects: map[string]string{}}
	for _, s := range stanzas {
		switch s.head() {
		case "library", "executable", "executables", "test", "tests":
			file.Stanzas = append(file.Stanzas, readStanza(s))
			file.Generated = append(file.Generated, selected(s)...)
		case "include_subdirs":
			file.Subdirs = Subdirs(strings.Join(atoms(s.items[1:]), " "))
		case "include":
			file.Includes = append(file.Includes, atoms(s.items[1:])...)
		case "env":
			file.Env = Env{s.items[1:]}
		case "deprecated_library_name":
			current := []string{s.word("new_public_name")}
			file.Renamed = append(file.Renamed, &Stanza{PublicName: s.word("old_public_name"), Libraries: current, ReExported: current, modules: []sexp{}})
		case "subdir":
			if len(s.items) > 1 {
				file.Nested = append(file.Nested, Nested{s.items[1].atom, readFile(s.items[2:])})
			}
		case "rule":
			file.Generated = append(file.Generated, targets(s)...)
		case "copy_files", "copy_files#":
			file.Copied = append(file.Copied, copied(s)...)
		case "dirs":
			file.dirs = s.items[1:]
		case "data_only_dirs":
			file.dataOnly = s.items[1:]
		default:
			file.readSetting(s)
		}
	}
	return file
}

// readSetting takes in a stanza of a dune-project or dune-workspace file.
func (f *File) readSetting(s sexp) {
	if len(s.items) < 2 {
		return
	}
	value := s.items[len(s.items)-1]
	switch s.head() {
	case "lang":
		f.version = value.atom
	case "wrapped_executables":
		f.wrappedExecutables = value.atom
	case "implicit_transitive_deps":
		f.Transitive = value.atom
	case "dialect":
		f.readDialect(s)
	case "profile":
		f.Profile = value.atom
	case "context":
		if cmp.Or(value.word("name"), value.head()) == "default" {
			profiles, _ := value.field("env")
			f.Context = Context{value.word("profile"), Env{profiles}}
		}
	}
}

func (f *File) isFirstVersion() bool { return strings.HasPrefix(f.version, "1.") }

func (f *File) readDialect(dialect sexp) {
	for field, meaning := range map[string]string{"implementation": ".ml", "interface": ".mli"} {
		if items, ok := dialect.field(field); ok {
			f.Dialects["."+sexp{items: items}.word("extension")] = meaning
		}
	}
}

// Add takes in the stanzas of another file.
func (f *File) Add(other *File) {
	f.Stanzas = append(f.Stanzas, other.Stanzas...)
	f.Subdirs = cmp.Or(other.Subdirs, f.Subdirs)
	f.Includes = append(f.Includes, other.Includes...)
	f.Nested = append(f.Nested, other.Nested...)
	f.Generated = append(f.Generated, other.Generated...)
	f.Copied = append(f.Copied, other.Copied...)
	f.dataOnly = append(f.dataOnly, other.dataOnly...)
	f.Renamed = append(f.Renamed, other.Renamed...)
	if other.Env.profiles != nil {
		f.Env = other.Env
	}
	if other.dirs != nil {
		f.dirs = other.dirs
	}
}

// Builds reports whether dune reads the stanzas of a subfolder. One that is not standard must be listed in dirs.
func (f *File) Builds(folder string, isStandard bool) bool {
	matches := func(pattern string) bool {
		return pattern == standardSet && isStandard || folder != "_build" && doublestar.MatchUnvalidated(pattern, folder)
	}
	return (f.dirs == nil && isStandard || inSet(f.dirs, matches)) && !inSet(f.dataOnly, matches)
}

func readStanza(s sexp) *Stanza {
	stanza := &Stanza{Flags: Flags{s}}
	if s.head() == "library" {
		stanza.Name, stanza.PublicName, stanza.Wrapped = s.word("name"), s.word("public_name"), s.word("wrapped") != "false"
		wrapped, _ := s.field("wrapped")
		stanza.InTransition = len(wrapped) > 0 && wrapped[0].head() == "transition"
	}
	if stanza.Name == "" {
		stanza.Name = stanza.PublicName
	}
	stanza.private, _ = s.field("private_modules")
	stanza.virtual, _ = s.field("virtual_modules")
	if stanza.Implements = s.word("implements"); stanza.Implements != "" {
		stanza.Libraries, stanza.ReExported = []string{stanza.Implements}, []string{stanza.Implements}
	}
	libraries, _ := s.field("libraries")
	for _, library := range libraries {
		switch {
		case !library.isList:
			stanza.Libraries = append(stanza.Libraries, library.atom)
		case library.head() == "re_export":
			stanza.Libraries = append(stanza.Libraries, atoms(library.items[1:])...)
			stanza.ReExported = append(stanza.ReExported, atoms(library.items[1:])...)
		case library.head() == "select":
			stanza.Optional = append(stanza.Optional, conditions(library)...)
		}
	}
	if modules, isListed := s.field("modules"); isListed {
		stanza.modules = append([]sexp{}, modules...)
	}
	return stanza
}

// conditions returns the libraries that the branches of a select ask for.
func conditions(choice sexp) (libraries []string) {
	for _, branch := range choice.items {
		words := atoms(branch.items)
		libraries = append(libraries, words[:max(0, slices.Index(words, "->"))]...)
	}
	return libraries
}

// Has reports whether a module of the stanza's folders is one of its own.
func (s *Stanza) Has(module string) bool {
	return s.modules == nil || hasModule(s.modules, module)
}

// ComputesModules reports whether the build makes the list of the stanza's modules, so that Has may be wrong.
func (s *Stanza) ComputesModules() bool {
	return slices.ContainsFunc(atoms(s.modules), func(word string) bool { return word == ":include" || strings.Contains(word, "%{") })
}

// IsWrapped reports whether the stanza's modules reach each other through one that dune opens, given its dune-project file.
func (s *Stanza) IsWrapped(project *File) bool {
	if s.Name != "" {
		return s.Wrapped
	}
	return project.wrappedExecutables == "true" || project.wrappedExecutables == "" && !project.isFirstVersion()
}

// Modes reports which compilers make the stanza's code, given its dune-project file.
func (s *Stanza) Modes(project *File) (bytecode, native bool) {
	modes, isListed := s.Flags.fields.field("modes")
	if !isListed {
		return s.Name != "" || project.isFirstVersion(), true
	}
	for _, mode := range modes {
		switch cmp.Or(mode.head(), mode.atom) {
		case "byte", "byte_complete", "js", "wasm":
			bytecode = true
		case "native", "best", "exe", "object", "shared_object", "plugin":
			native = true
		default:
			return true, true
		}
	}
	return bytecode, native
}

// IsPrivate reports whether the library's users cannot name a module.
func (s *Stanza) IsPrivate(module string) bool { return hasModule(s.private, module) }

// IsVirtual reports whether the library leaves a module's code to its implementations.
func (s *Stanza) IsVirtual(module string) bool { return hasModule(s.virtual, module) }

func hasModule(set []sexp, module string) bool {
	return inSet(set, func(name string) bool {
		return name == standardSet || name != "" && strings.ToUpper(name[:1])+name[1:] == module
	})
}

// standardSet stands for what a set would be if it were not given.
const standardSet = ":standard"

func isMinus(s sexp) bool { return s.atom == `\` }

// inSet evaluates dune's language of ordered sets, for the element that matches accepts.
func inSet(set []sexp, matches func(string) bool) bool {
	if minus := slices.IndexFunc(set, isMinus); minus >= 0 {
		return inSet(set[:minus], matches) && !inSet(set[minus+1:], matches)
	}
	return slices.ContainsFunc(set, func(s sexp) bool {
		return matches(s.atom) || s.isList && inSet(s.items, matches)
	})
}
