package disk

import (
	"errors"
	"path/filepath"
	"time"
)

// A lock is held for one read and one write, so a wait this long means that its holder is stuck.
const (
	lockPatience = 30 * time.Second
	lockPoll     = 2 * time.Millisecond
)

var errLocked = errors.New("another process keeps its folder locked")

// Lock waits until nobody else holds the lock for the file at path, which need
// not exist, and takes it. [Replace] puts a new file in the old one's place, so
// the lock is the folder's. It leaves nothing behind, even if the process is killed.
func Lock(path string) (unlock func(), err error) {
	folder := filepath.Dir(resolved(path))
	for start := time.Now(); ; time.Sleep(lockPoll) {
		unlock, err = tryLock(folder)
		if !errors.Is(err, errLocked) || time.Since(start) > lockPatience {
			return unlock, withoutPath(err)
		}
	}
}

// resolved returns the system's path of the file itself, behind any link.
func resolved(path string) string {
	path = filepath.FromSlash(path)
	if target, err := filepath.EvalSymlinks(path); err == nil {
		return target
	}
	return path
}
