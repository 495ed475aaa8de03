package verifier

import (
	"cmp"
	"errors"
	"io"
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
	*project
	modules []*module
	folders []fs.FileInfo // those already walked
}

func (p *project) find(paths []string) []*module {
	f := finder{project: p}
	for _, name := range paths {
		f.add(name)
	}
	return f.modules
}

func (f *finder) add(name string) {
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
			f.reject(name, "This folder holds no .ml or .mli file")
		}
	case isSource:
		f.modules = append(f.modules, f.module(stem))
	default:
		f.reject(name, "Drover reads .ml and .mli files, and folders of them"+f.nearPath(strings.TrimSuffix(name, sessionExtension)))
	}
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
	f.folders = append(f.folders, info)
	entries, err := fs.ReadDir(f.fsys, folder)
	if err != nil {
		f.reject(folder, unreadable(err))
	}
	for _, entry := range entries {
		if strings.HasPrefix(entry.Name(), ".") {
			continue
		}
		name := prefix(folder) + entry.Name()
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
		if stem, isSource := cutExtension(name); isSource {
			f.modules = append(f.modules, f.module(stem))
		}
	}
}

func (f *finder) descend(folder string, info fs.FileInfo, isLink bool, links int) {
	switch name := path.Base(folder); {
	case strings.HasPrefix(name, "_"), name == "node_modules": // copies of other sources, such as _build and _opam
	case !isLink:
		f.walk(folder, info, links)
	case slices.ContainsFunc(f.folders, func(seen fs.FileInfo) bool { return os.SameFile(seen, info) }):
	case links == maxLinks:
		f.reject(folder, "This folder lies behind too many symbolic links")
	default:
		f.walk(folder, info, links+1)
	}
}

func (f *finder) reject(name, message string) {
	f.modules = append(f.modules, &module{path: name, rejected: inputError(name, message)})
}

func inputError(name, message string) *source.Diagnostic {
	return source.Errorf(source.Input, source.Span{File: &source.File{Path: name}}, "%s", message)
}

func unreadable(err error) string {
	if failure, ok := errors.AsType[*fs.PathError](err); ok {
		err = failure.Err
	}
	return "This cannot be read: " + err.Error()
}

// exists counts a broken link as a file: reading it will say what is wrong.
func (p *project) exists(name string) bool {
	info, err := fs.Lstat(p.fsys, name)
	return err == nil && !info.IsDir()
}

// read returns at most limit+1 bytes of a file.
func (p *project) read(name string, limit int64) ([]byte, error) {
	info, err := fs.Stat(p.fsys, name)
	if err != nil {
		return nil, err
	}
	if !info.Mode().IsRegular() { // a pipe could block for ever
		return nil, errors.New("it is not a regular file")
	}
	file, err := p.fsys.Open(name)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	return io.ReadAll(io.LimitReader(file, limit+1))
}
