package disk

import (
	"io/fs"
	"os"
	"sync"
)

// A Watcher is an [FS] that remembers every path it is asked for, present or
// not, and can tell when one has changed since. The zero Watcher is ready to use.
type Watcher struct {
	FS
	seen sync.Map // path -> fs.FileInfo, or nil where there was no file
}

// Open implements [fs.FS].
func (w *Watcher) Open(name string) (fs.File, error) {
	_, _ = w.Stat(name) // before the read, so that a write during it counts as a change
	return FS{}.Open(name)
}

// Stat implements [fs.StatFS].
func (w *Watcher) Stat(name string) (fs.FileInfo, error) {
	info, err := FS{}.Stat(name)
	w.seen.LoadOrStore(name, info)
	return info, err
}

// Lstat implements [fs.ReadLinkFS].
func (w *Watcher) Lstat(name string) (fs.FileInfo, error) {
	_, _ = w.Stat(name)
	return FS{}.Lstat(name)
}

// Changed reports whether a path has appeared, gone or been modified since it
// was first asked for.
func (w *Watcher) Changed() bool {
	for name, seen := range w.seen.Range {
		before, _ := seen.(fs.FileInfo)
		now, _ := FS{}.Stat(name.(string))
		if !same(before, now) {
			return true
		}
	}
	return false
}

func same(a, b fs.FileInfo) bool {
	if a == nil || b == nil {
		return a == nil && b == nil
	}
	return os.SameFile(a, b) && a.Size() == b.Size() && a.Mode() == b.Mode() && a.ModTime().Equal(b.ModTime())
}
