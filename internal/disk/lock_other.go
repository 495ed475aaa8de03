//go:build !(darwin || dragonfly || freebsd || linux || netbsd || openbsd || windows)

package disk

// These systems, WASI among them, have no lock for a folder.
func tryLock(string) (unlock func(), err error) { return func() {}, nil }
