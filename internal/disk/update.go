package disk

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"sync"
)

// replacing is held while [Update] has a draft on the disk.
var replacing sync.Mutex

// Update replaces a file by what merge makes of it, and lets no other Drover
// write in between. A missing file is nil to merge, which returns nil to leave it.
func Update(path string, merge func(current []byte) ([]byte, error)) error {
	unlock, err := Lock(path)
	if err != nil {
		return err
	}
	defer unlock()
	current, err := os.ReadFile(filepath.FromSlash(path))
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	next, err := merge(current)
	if next == nil {
		return err
	}
	replacing.Lock()
	defer replacing.Unlock()
	return Replace(path, next)
}

// StopUpdates waits for the write in progress and blocks all later ones, so
// that the process can exit and leave no draft behind.
func StopUpdates() { replacing.Lock() }
