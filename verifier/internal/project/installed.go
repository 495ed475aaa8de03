package project

import (
	"io/fs"
	"maps"
	"slices"
	"strings"

	"github.com/drover-ml/drover/internal/lazy"
)

// A pack is an installed library, as findlib keeps it.
type pack struct {
	folder   string // a prefix
	requires []string
	units    map[string]string // the stems of its compiled interfaces, by module name
}

var requirement = lazy.Regexp(`(?m)^\s*requires\s*\+?=\s*"([^"]*)"`)

// installed returns the library of that name, or nil.
func (p *Project) installed(name string) *pack {
	if known, ok := p.packs[name]; ok || p.Findlib == nil {
		return known
	}
	p.packs[name] = nil
	top, _, _ := strings.Cut(name, ".")
	for _, root := range p.Findlib() {
		root = prefix(root)
		for _, folder := range []string{root + strings.ReplaceAll(name, ".", "/") + "/", root + top + "/"} {
			if info, err := fs.Stat(p.fsys, tidy(folder)); err == nil && info.IsDir() {
				p.packs[name] = p.readPack(folder, root+top+"/META")
				return p.packs[name]
			}
		}
		if p.exists(root + name + ".cmi") {
			p.packs[name] = &pack{folder: root, units: map[string]string{mapFirst(name, strings.ToUpper): name}}
			return p.packs[name]
		}
	}
	return nil
}

func (p *Project) readPack(folder, meta string) *pack {
	k := &pack{folder: folder, units: map[string]string{}}
	description, _ := p.read(meta)
	for _, match := range requirement().FindAllSubmatch(description, -1) {
		k.requires = append(k.requires, strings.Fields(strings.ReplaceAll(string(match[1]), ",", " "))...)
	}
	entries, _ := fs.ReadDir(p.fsys, tidy(folder))
	for _, entry := range entries {
		if stem, ok := strings.CutSuffix(entry.Name(), ".cmi"); ok {
			k.units[mapFirst(stem, strings.ToUpper)] = stem
		}
	}
	return k
}

// inInstalled returns what a name means to the users of an installed library.
func (p *Project) inInstalled(k *pack, name string) (target, bool) {
	stem, ok := k.units[name]
	if !ok {
		return target{}, false
	}
	if _, member, isWrapped := strings.Cut(stem, "__"); isWrapped && member != "" { // Re__Core is core.mli
		stem = mapFirst(member, strings.ToLower)
	}
	if !p.exists(k.folder+stem+interfaceExtension) && !p.exists(k.folder+stem+implementationExtension) {
		return target{missing: name + " is installed without its .mli"}, true
	}
	return target{stem: k.folder + stem, pack: k}, true
}

// withinInstalled returns what a name means to the modules of an installed library.
func (p *Project) withinInstalled(k *pack, name string) (target, bool) {
	for _, unit := range slices.Sorted(maps.Keys(k.units)) {
		if strings.HasSuffix(unit, "__"+name) {
			return p.inInstalled(k, unit)
		}
	}
	if found, ok := p.inInstalled(k, name); ok {
		return found, true
	}
	return p.inLibraries(nil, k.requires, name)
}
