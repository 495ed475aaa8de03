package project

import (
	"slices"
	"strings"

	"github.com/drover-ml/drover/verifier/internal/stdlib"
)

// library returns the library of that name in the dune project around a folder,
// or else the one of that public name in another project of its workspace.
func (p *Project) library(from *folder, name string) (component, bool) {
	if found, ok := p.libraryUnder(p.rootOf(from), name); ok {
		return found, true
	}
	found, ok := p.libraryUnder(p.workspaceOf(from), name)
	return found, ok && found.PublicName == name
}

func (p *Project) libraryUnder(root *folder, name string) (component, bool) {
	if p.indexes[root] == nil {
		p.indexes[root] = map[string]component{}
		p.index(root, root, map[*folder]bool{})
	}
	found, ok := p.indexes[root][name]
	return found, ok
}

func (p *Project) index(root, f *folder, seen map[*folder]bool) {
	if seen[f] {
		return
	}
	seen[f] = true
	file, libraries := p.duneOf(f), p.indexes[root]
	for _, s := range slices.Concat(file.Stanzas, file.Renamed) {
		names, isOwn := []string{s.PublicName}, p.rootOf(f) == root || !p.isRoot(p.rootOf(f))
		if isOwn {
			names = append(names, s.Name)
		}
		for _, name := range names {
			if other, taken := libraries[name]; name != "" && (!taken || isOwn && p.rootOf(other.home) != root) {
				libraries[name] = component{s, f}
			}
		}
	}
	_, folders := p.below(f)
	for _, sub := range folders {
		p.index(root, sub, seen)
	}
}

// A reach says which of the libraries that a library uses are seen by its own users.
type reach struct {
	used, optional, installed bool // beside those that it re-exports
}

func (r reach) beyond(c component) []string {
	switch {
	case !r.used:
		return c.ReExported
	case r.optional:
		return slices.Concat(c.Libraries, c.Optional)
	default:
		return c.Libraries
	}
}

// inLibrariesOf returns what a name means in the libraries of a stanza. If the compiler is not
// shown a library's module, the build fails, unless the standard library has one of that name.
func (p *Project) inLibrariesOf(c component, name string) (target, bool) {
	if !stdlib.IsStandard(name) {
		return p.inLibraries(c.home, c.Libraries, name)
	}
	transitive := p.settingsOf(c.home).Transitive
	isImplicit := transitive == "" || transitive == "true"
	if found, ok := p.search(c.home, c.Libraries, name, reach{used: isImplicit, installed: isImplicit}); ok {
		return found, true
	}
	widest := reach{used: transitive != "false", optional: true, installed: true}
	if _, ok := p.search(c.home, slices.Concat(c.Libraries, c.Optional), name, widest); ok {
		return undecided(name), true
	}
	return target{}, false
}

// undecided stands for a standard module that one of the project's may hide.
func undecided(name string) target {
	return target{missing: "the build decides whether " + name + " is the standard library's"}
}

// inLibraries returns what a name means in some libraries, or in those that they use.
// From is a folder of the dune project that names them, or nil for installed ones.
func (p *Project) inLibraries(from *folder, libraries []string, name string) (target, bool) {
	return p.search(from, libraries, name, reach{used: true, installed: true})
}

func (p *Project) search(from *folder, libraries []string, name string, r reach) (target, bool) {
	type mention struct {
		root    *folder // of the project in which the name is written
		library string
	}
	var queue []mention
	enqueue := func(f *folder, libraries []string) {
		if f != nil {
			f = p.rootOf(f)
		}
		for _, library := range libraries {
			queue = appendNew(queue, mention{f, library})
		}
	}
	enqueue(from, libraries)
	for i := 0; i < len(queue); i++ {
		if c, isOwn := p.ownLibrary(queue[i].library, queue[i].root, from); isOwn {
			if found, ok := p.exported(c, name); ok {
				return found, true
			}
			enqueue(c.home, r.beyond(c))
		} else if installed := p.installed(queue[i].library); installed != nil {
			if found, ok := p.inInstalled(installed, name); ok {
				return found, true
			}
			if r.installed {
				enqueue(nil, installed.requires)
			}
		}
	}
	return target{}, false
}

// ownLibrary looks for a library from where it is named, and then by its public name from where the search began. Both may be nil.
func (p *Project) ownLibrary(name string, named, began *folder) (component, bool) {
	if named != nil {
		if c, ok := p.library(named, name); ok {
			return c, true
		}
	}
	if began == nil {
		return component{}, false
	}
	c, ok := p.library(began, name)
	return c, ok && (c.PublicName == name || !p.isRoot(p.rootOf(began)))
}

// exported returns what a name means to the users of a library.
func (p *Project) exported(c component, name string) (target, bool) {
	if _, isImplementation := p.implemented(c); isImplementation { // they see the virtual library, which it re-exports
		return target{}, false
	}
	isWrapper := name == mapFirst(c.Name, strings.ToUpper)
	if !c.Wrapped || c.InTransition && !isWrapper {
		found, ok := p.members(c, c.home)[name]
		return found, ok && !c.IsPrivate(name)
	}
	if !isWrapper {
		return target{}, false
	}
	return p.wrapped(c, c.home, name), true
}
