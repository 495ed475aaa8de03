package project

import (
	"cmp"
	"io/fs"
	"os"
	"path"
	"slices"
	"strings"

	"github.com/drover-ml/drover/verifier/internal/project/dune"
	"github.com/drover-ml/drover/verifier/internal/source"
)

// A folder is one directory, under the first spelling that the run has met. So a
// module is read once, by whatever path it is reached.
type folder struct {
	prefix string      // empty, or ending in a slash
	info   fs.FileInfo // nil if it cannot be looked at

	dune     *dune.File // never nil once read
	settings *dune.File // its dune-project file, once read
	problem  *source.Diagnostic
	warned   bool
	parent   *folder
	climbed  bool
}

func (p *Project) folder(prefix string) *folder {
	if known := p.folders[prefix]; known != nil {
		return known
	}
	f := &folder{prefix: prefix}
	f.info, _ = fs.Stat(p.fsys, tidy(prefix))
	if i := slices.IndexFunc(p.distinct, func(other *folder) bool { return f.info != nil && os.SameFile(other.info, f.info) }); i >= 0 {
		f = p.distinct[i]
	} else if f.info != nil {
		p.distinct = append(p.distinct, f)
	}
	p.folders[prefix] = f
	return f
}

// maxHeight bounds how far above a source its project's root is looked for.
const maxHeight = 64

// above returns the folder that holds f, or nil at the root of a dune project or of the file system.
func (p *Project) above(f *folder) *folder {
	if p.isRoot(f) {
		return nil
	}
	return p.holder(f)
}

// workspaceOf returns the folder that dune builds f from: the outermost with a
// dune-workspace, or else with a dune-project. It is f if there is none.
func (p *Project) workspaceOf(f *folder) *folder {
	var workspace, project *folder
	for up := f; up != nil; up = p.holder(up) {
		if p.exists(up.prefix + "dune-workspace") {
			workspace = up
		} else if p.exists(up.prefix + "dune-project") {
			project = up
		}
	}
	return cmp.Or(workspace, project, f)
}

// holder returns the folder that holds f, or nil at the root of the file system.
func (p *Project) holder(f *folder) *folder {
	if f.climbed {
		return f.parent
	}
	f.climbed = true
	if f.info == nil || strings.Count(f.prefix, "../") > maxHeight {
		return nil
	}
	up, name := path.Split(strings.TrimSuffix(f.prefix, "/"))
	if name == "" || name == ".." {
		up = f.prefix + "../"
	}
	if parent := p.folder(up); parent.info != nil && !p.isBelow(parent, f) {
		f.parent = parent
	}
	return f.parent
}

// isBelow reports whether f is known to be top or to lie under it, as a link may make a parent do.
func (p *Project) isBelow(f, top *folder) bool {
	for ; f != nil; f = f.parent {
		if f == top {
			return true
		}
	}
	return false
}

func (p *Project) isRoot(f *folder) bool {
	return p.exists(f.prefix+"dune-project") || p.exists(f.prefix+"dune-workspace")
}

// below returns the subfolders that dune would look in, with their names. Links may make them form a cycle.
func (p *Project) below(f *folder) (names []string, folders []*folder) {
	entries, _ := fs.ReadDir(p.fsys, tidy(f.prefix))
	for _, entry := range entries {
		source.Stop(p.ctx)
		isLink := entry.Type()&fs.ModeSymlink != 0
		if !entry.IsDir() && !isLink || !p.duneOf(f).Builds(entry.Name(), !isIgnored(entry.Name())) {
			continue
		}
		if sub := p.folder(f.prefix + entry.Name() + "/"); sub.info != nil && sub.info.IsDir() {
			names, folders = append(names, entry.Name()), append(folders, sub)
		}
	}
	return names, folders
}

// isIgnored reports whether a folder is hidden, or holds copies of other sources as _build and _opam do.
func isIgnored(name string) bool {
	return strings.HasPrefix(name, ".") || strings.HasPrefix(name, "_") || name == "node_modules"
}
