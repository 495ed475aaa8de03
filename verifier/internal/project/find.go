package project

import (
	"cmp"
	"errors"
	"io/fs"
	"os"
	"path"
	"slices"
	"strings"

	"github.com/drover-ml/drover/verifier/internal/source"
)

const (
	implementationExtension = ".ml"
	interfaceExtension      = ".mli"
	sessionExtension        = ".proof.yaml"
	preprocessed            = ".pp" // before the extension, in the copies that dune makes
)

// maxLinks bounds the links to folders that one path may pass through.
const maxLinks = 8

// cutExtension returns the path of a source file without .ml or .mli.
func cutExtension(name string) (stem string, isSource bool) {
	if stem, ok := strings.CutSuffix(name, implementationExtension); ok {
		return stem, true
	}
	return strings.CutSuffix(name, interfaceExtension)
}

// tidy is [path.Clean], except that it keeps "..", whose meaning depends on links.
func tidy(name string) string {
	rest := strings.TrimLeft(name, "/")
	parts := slices.DeleteFunc(strings.Split(rest, "/"), func(part string) bool { return part == "" || part == "." })
	return cmp.Or(name[:len(name)-len(rest)]+strings.Join(parts, "/"), ".")
}

// prefix returns what goes before the name of a file in the folder.
func prefix(folder string) string {
	if folder = tidy(folder); folder == "." {
		return ""
	}
	return strings.TrimSuffix(folder, "/") + "/"
}

// A finder turns the paths of a run into its modules.
type finder struct {
	*Project
	modules []*Module
	walked  []fs.FileInfo

	hasExcluded bool
}

// Find returns the modules that the paths name, with those below the folders among
// them. A path that names no source becomes a module that fails to parse.
func (p *Project) Find(paths []string) []*Module {
	f := finder{Project: p}
	for _, name := range paths {
		f.add(name)
	}
	return f.modules
}

func (f *finder) add(name string) {
	source.Stop(f.ctx)
	if name == "" {
		f.reject(name, "An empty path names no file")
		return
	}
	name = tidy(name)
	info, err := fs.Stat(f.fsys, name)
	stem, isSource := cutExtension(name)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		f.reject(name, "There is no such file or folder"+f.nearPath(stem))
	case err != nil:
		f.reject(name, unreadable(err))
	case info.IsDir():
		before := len(f.modules)
		if f.walk(name, info, 0); len(f.modules) == before {
			f.reject(name, "This folder holds no .ml or .mli file"+f.exclusionHint())
		}
	case isSource:
		f.modules = append(f.modules, f.module(stem))
	default:
		f.reject(name, "Drover reads .ml and .mli files, and folders of them"+f.nearPath(strings.TrimSuffix(name, sessionExtension)))
	}
}

func (f *finder) exclusionHint() string {
	if f.hasExcluded {
		return "\nHint: drover.yaml excludes some of what it holds."
	}
	return ""
}

func (f *finder) nearPath(stem string) string {
	for _, name := range []string{stem + implementationExtension, stem + interfaceExtension} {
		if f.exists(name) {
			return "\nHint: Did you mean " + name + "?"
		}
	}
	return ""
}

func (f *finder) walk(folder string, info fs.FileInfo, links int) {
	f.walked = append(f.walked, info)
	entries, err := fs.ReadDir(f.fsys, folder)
	if err != nil {
		f.reject(folder, unreadable(err))
	}
	for _, entry := range entries {
		source.Stop(f.ctx)
		name := prefix(folder) + entry.Name()
		if strings.HasPrefix(entry.Name(), ".") {
			continue
		}
		if f.excludes(name) {
			f.hasExcluded = true
			continue
		}
		isLink := entry.Type()&fs.ModeSymlink != 0
		if entry.IsDir() || isLink {
			if info, err := fs.Stat(f.fsys, name); err == nil && info.IsDir() {
				f.descend(name, info, isLink, links)
				continue
			} else if err != nil && !isLink {
				f.reject(name, unreadable(err))
				continue
			}
		}
		if stem, isSource := cutExtension(name); isSource && !strings.HasSuffix(stem, preprocessed) {
			f.modules = append(f.modules, f.module(stem))
		}
	}
}

func (f *finder) descend(folder string, info fs.FileInfo, isLink bool, links int) {
	switch {
	case isIgnored(path.Base(folder)):
	case !isLink:
		f.walk(folder, info, links)
	case slices.ContainsFunc(f.walked, func(seen fs.FileInfo) bool { return os.SameFile(seen, info) }):
	case links == maxLinks:
		f.reject(folder, "This folder lies behind too many symbolic links")
	default:
		f.walk(folder, info, links+1)
	}
}

func (f *finder) reject(name, message string) {
	f.modules = append(f.modules, &Module{Path: name, rejected: inputError(name, message)})
}
