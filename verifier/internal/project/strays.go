package project

import (
	"io/fs"
	"slices"
	"strings"

	"github.com/drover-ml/drover/verifier/internal/source"
)

// StraySessions returns the sessions, below the folders among paths, that have no
// source beside them.
func (p *Project) StraySessions(paths []string) (strays []string) {
	for _, name := range paths {
		if info, err := fs.Stat(p.fsys, tidy(name)); name != "" && err == nil && info.IsDir() {
			strays = append(strays, p.straysBelow(tidy(name))...)
		}
	}
	slices.Sort(strays)
	return slices.Compact(strays)
}

func (p *Project) straysBelow(folder string) (strays []string) {
	source.Stop(p.ctx)
	entries, _ := fs.ReadDir(p.fsys, folder) // Find reports a folder that cannot be read
	sources := map[string]bool{}
	for _, entry := range entries {
		if stem, isSource := cutExtension(entry.Name()); isSource {
			sources[stem] = true
		}
	}
	for _, entry := range entries {
		name := entry.Name()
		stem, isSession := strings.CutSuffix(name, sessionExtension)
		switch {
		case strings.HasPrefix(name, "."), p.excludes(prefix(folder) + name):
		case entry.IsDir() && !isIgnored(name):
			strays = append(strays, p.straysBelow(prefix(folder)+name)...)
		case isSession && !sources[stem]:
			strays = append(strays, prefix(folder)+name)
		}
	}
	return strays
}
