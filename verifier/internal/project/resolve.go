package project

import (
	"maps"
	"slices"
	"strings"

	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/stdlib"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// A target is what a module's name stands for: one of these.
type target struct {
	stem    string            // of its files
	members map[string]target // of a library or a folder that dune wraps
	missing string            // why it has no source

	pack      *pack // where stem is, if it is installed
	isAssumed bool  // stem is in a folder that was given as a library
}

// Load implements [types.Config.Load]. It is not safe for concurrent use.
func (p *Project) Load(user *types.CompilationUnit, name string) (*types.Loaded, bool) {
	found, ok := p.resolve(p.owner(user), name)
	if !ok {
		return nil, false
	}
	return p.load(p.owner(user), found), true
}

func (p *Project) owner(unit *types.CompilationUnit) *Module {
	p.mu.Lock()
	defer p.mu.Unlock()
	return p.owners[unit]
}

// Opens implements [types.Config.Opens].
func (p *Project) Opens(unit *types.CompilationUnit) []string {
	if at := p.placementOf(p.owner(unit)); at != nil {
		return at.opens
	}
	return nil
}

// HidesOpened implements [types.Config.HidesOpened]. Dune opens the modules of a wrapped stanza last.
func (p *Project) HidesOpened(unit *types.CompilationUnit, name string) bool {
	user := p.owner(unit)
	at := p.placementOf(user)
	if at == nil || !at.IsWrapped(p.settingsOf(at.home)) || name == user.Name {
		return false
	}
	_, isOwn := p.inComponent(at, name)
	return isOwn
}

// Warnings returns what is wrong with the dune files beside and above a module, the first time that it is asked.
// An error in its stanza's flags is returned each time.
func (p *Project) Warnings(m *Module) (problems []*source.Diagnostic) {
	if m.placement != nil && m.placement.refusal != nil {
		problems = append(problems, m.placement.refusal)
	}
	for f := p.folder(m.folder); f != nil; f = f.parent {
		if f.problem != nil && !f.warned {
			problems, f.warned = append(problems, f.problem), true
		}
	}
	return problems
}

func (p *Project) placementOf(m *Module) *placement {
	if !m.isPlaced && m.pack == nil {
		m.placement, m.isPlaced = p.place(m), true
	}
	return m.placement
}

// resolve finds what user means by a name: a module of its own stanza, of a library
// that the stanza names, of its folder, or of the folders given as libraries.
func (p *Project) resolve(user *Module, name string) (target, bool) {
	if user.pack != nil {
		found, ok := p.withinInstalled(user.pack, name)
		return found, ok && !user.Owns(found.stem+interfaceExtension)
	}
	if at := p.placementOf(user); at != nil {
		if found, ok := p.inComponent(at, name); ok && name != user.Name {
			return found, true
		}
		if found, ok := p.inLibrariesOf(at.component, name); ok {
			return found, true
		}
		if stdlib.IsStandard(name) { // the compiler is not shown the other files of the folder
			return target{}, false
		}
	}
	if name == user.Name { // in stack.ml, Stack is the standard library's
		return target{}, false
	}
	if stem, ok := p.lookIn(user.folder, name); ok {
		return target{stem: stem}, true
	}
	for _, library := range p.Libraries {
		if stem, ok := p.lookIn(prefix(library), name); ok {
			return target{stem: stem, isAssumed: true}, true
		}
	}
	return target{}, false
}

func (p *Project) lookIn(folder, name string) (stem string, ok bool) {
	for _, stem := range []string{folder + mapFirst(name, strings.ToLower), folder + name} {
		if p.moduleAt(stem, false, nil) != nil {
			return stem, true
		}
	}
	return "", false
}

// load reads a target, and notes that user uses it. User may be nil.
func (p *Project) load(user *Module, found target) *types.Loaded {
	if found.members != nil {
		loaded := &types.Loaded{}
		for _, name := range slices.Sorted(maps.Keys(found.members)) {
			loaded.Members = append(loaded.Members, types.Member{Name: name, Load: func(by *types.CompilationUnit) *types.Loaded {
				return p.load(p.owner(by), found.members[name])
			}})
		}
		return loaded
	}
	if found.missing != "" {
		return &types.Loaded{Missing: found.missing}
	}
	m := p.moduleAt(found.stem, found.pack == nil, found.pack)
	loaded := &types.Loaded{IsForeign: found.pack != nil || p.excludes(m.Path)}
	switch {
	case user == nil:
	case found.isAssumed || loaded.IsForeign:
		user.Imported = appendNew(user.Imported, m)
	default:
		user.Siblings = appendNew(user.Siblings, m)
	}
	unit, diagnostics := p.Parse(m)
	if i := slices.IndexFunc(diagnostics, func(d *source.Diagnostic) bool { return d.Severity == source.Error }); i >= 0 {
		loaded.Problem = diagnostics[i]
	} else {
		loaded.Unit = unit
	}
	return loaded
}
