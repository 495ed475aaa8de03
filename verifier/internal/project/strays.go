package project

import (
	"io/fs"
	"path"
	"slices"
	"strings"

	"github.com/drover-ml/drover/verifier/internal/source"
)

// StraySessions returns the sessions, below the folders among paths, that have no
// source beside them. Modules are those that [Project.Find] gave for the paths.
func (p *Project) StraySessions(paths []string, modules []*Module) (strays []string) {
	verified := map[string]bool{}
	for _, m := range modules {
		folder, _ := path.Split(m.Path)
		verified[folder] = true
	}
	for _, name := range paths {
		if info, err := fs.Stat(p.fsys, tidy(name)); name != "" && err == nil && info.IsDir() {
			strays = append(strays, p.straysBelow(tidy(name), verified)...)
		}
	}
	slices.Sort(strays)
	return slices.Compact(strays)
}

func (p *Project) straysBelow(folder string, verified map[string]bool) (strays []string) {
	source.Stop(p.ctx)
	entries, _ := fs.ReadDir(p.fsys, folder) // Find reports a folder that cannot be read
	sources := map[string]bool{}
	for _, entry := range entries {
		if stem, isSource := cutExtension(entry.Name()); isSource {
			sources[stem] = true
		}
	}
	leftOut := len(sources) > 0 && !verified[prefix(folder)]
	for _, entry := range entries {
		name := entry.Name()
		stem, isSession := strings.CutSuffix(name, sessionExtension)
		switch {
		case strings.HasPrefix(name, "."):
		case entry.IsDir() && !strings.HasPrefix(name, "_") && name != "node_modules":
			strays = append(strays, p.straysBelow(prefix(folder)+name, verified)...)
		case isSession && !sources[stem] && !leftOut:
			strays = append(strays, prefix(folder)+name)
		}
	}
	return strays
}
