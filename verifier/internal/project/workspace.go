package project

import (
	"io/fs"
	"path"
	"slices"
	"strings"

	"github.com/drover-ml/drover/verifier/internal/project/dune"
)

// A component is a stanza of a dune project, where it stands.
type component struct {
	*dune.Stanza
	home *folder
}

// A placement is where a module stands in a dune project.
type placement struct {
	component
	folders []*folder // from its own up to the stanza's
	opens   []string
}

// place finds the stanza that a module belongs to. It returns nil if there is none.
func (p *Project) place(m *Module) *placement {
	var folders []*folder
	for f := p.folder(m.folder); f != nil; f = p.above(f) {
		file := p.duneOf(f)
		folders = append(folders, f)
		if file.Subdirs == "" && file.Stanzas == nil {
			continue
		}
		i := slices.IndexFunc(file.Stanzas, func(s *dune.Stanza) bool { return s.Has(m.Name) })
		if i < 0 || len(folders) > 1 && !includesSubdirs(file) {
			return nil
		}
		found := &placement{component{file.Stanzas[i], f}, folders, file.Stanzas[i].Opens}
		for ; f != nil; f = p.above(f) {
			found.opens = slices.Concat(p.duneOf(f).Opens, found.opens)
		}
		return found
	}
	return nil
}

func includesSubdirs(file *dune.File) bool {
	return file.Subdirs == dune.Unqualified || file.Subdirs == dune.Qualified
}

// members returns what a component has directly under one of its folders, by module name.
func (p *Project) members(c component, f *folder) map[string]target {
	key := memberKey{c.Stanza, f}
	if p.listed[key] != nil {
		return p.listed[key]
	}
	members := map[string]target{}
	p.listed[key] = members
	entries, _ := fs.ReadDir(p.fsys, tidy(f.prefix))
	for _, entry := range entries {
		stem := strings.TrimSuffix(entry.Name(), path.Ext(entry.Name()))
		name := mapFirst(stem, strings.ToUpper)
		if entry.IsDir() || !c.Has(name) || strings.Contains(stem, ".") {
			continue
		}
		switch path.Ext(entry.Name()) {
		case implementationExtension, interfaceExtension:
			members[name] = target{stem: f.prefix + stem}
		case ".mll", ".mly":
			if !p.exists(f.prefix+stem+interfaceExtension) && !p.exists(f.prefix+stem+implementationExtension) {
				members[name] = target{missing: name + " is generated from " + entry.Name()}
			}
		}
	}
	if includesSubdirs(p.duneOf(c.home)) {
		p.addSubfolders(members, c, f)
	}
	return members
}

type memberKey struct {
	*dune.Stanza
	*folder
}

func (p *Project) addSubfolders(members map[string]target, c component, f *folder) {
	names, folders := p.below(f)
	for i, sub := range folders {
		switch {
		case p.duneOf(sub).Subdirs != "":
		case p.duneOf(c.home).Subdirs == dune.Qualified:
			name := mapFirst(names[i], strings.ToUpper)
			members[name] = p.wrapped(c, sub, name)
		default:
			for name, member := range p.members(c, sub) {
				members[name] = member
			}
		}
	}
}

// wrapped returns the module that stands for those of a folder: the one of that name, or else all of them.
func (p *Project) wrapped(c component, f *folder, name string) target {
	members := p.members(c, f)
	if main, ok := members[name]; ok {
		return main
	}
	return target{members: members}
}

// inComponent returns what a name means among the modules of the stanza of a placement.
func (p *Project) inComponent(at *placement, name string) (target, bool) {
	for _, f := range at.folders {
		if found, ok := p.members(at.component, f)[name]; ok {
			return found, true
		}
	}
	return target{}, false
}

// library returns the library of that name in the dune project around a folder.
func (p *Project) library(from *folder, name string) (component, bool) {
	root := from
	for p.above(root) != nil {
		root = p.above(root)
	}
	if !p.isRoot(root) {
		root = from
	}
	if p.indexes[root] == nil {
		p.indexes[root] = map[string]component{}
		p.index(root, p.indexes[root])
	}
	found, ok := p.indexes[root][name]
	return found, ok
}

func (p *Project) index(f *folder, libraries map[string]component) {
	for _, s := range p.duneOf(f).Stanzas {
		for _, name := range []string{s.Name, s.PublicName} {
			if _, taken := libraries[name]; name != "" && !taken {
				libraries[name] = component{s, f}
			}
		}
	}
	_, folders := p.below(f)
	for _, sub := range folders {
		p.index(sub, libraries)
	}
}

// inLibraries returns what a name means in some libraries, or in those that they use.
// From is a folder of the dune project that names them, or nil for installed ones.
func (p *Project) inLibraries(from *folder, libraries []string, name string) (target, bool) {
	libraries = slices.Clone(libraries)
	for i := 0; i < len(libraries); i++ {
		var found target
		var ok bool
		var more []string
		if c, isOwn := p.ownLibrary(from, libraries[i]); isOwn {
			found, ok = p.exported(c, name)
			more = c.Libraries
		} else if installed := p.installed(libraries[i]); installed != nil {
			found, ok = p.inInstalled(installed, name)
			more = installed.requires
		}
		if ok {
			return found, true
		}
		for _, library := range more {
			libraries = appendNew(libraries, library)
		}
	}
	return target{}, false
}

func (p *Project) ownLibrary(from *folder, name string) (component, bool) {
	if from == nil {
		return component{}, false
	}
	return p.library(from, name)
}

// exported returns what a name means to the users of a library.
func (p *Project) exported(c component, name string) (target, bool) {
	if !c.Wrapped {
		found, ok := p.members(c, c.home)[name]
		return found, ok
	}
	if name != mapFirst(c.Name, strings.ToUpper) {
		return target{}, false
	}
	return p.wrapped(c, c.home, name), true
}
