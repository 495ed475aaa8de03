// Package disk connects the verifier, which only reads an [fs.FS], to the files
// of the operating system.
package disk

import (
	"io/fs"
	"os"
	"path/filepath"
)

// FS is the operating system's file system. Unlike [os.DirFS] it takes any
// path, absolute or starting with "..", so that reports name files as the user did.
type FS struct{}

// Open implements [fs.FS].
func (FS) Open(name string) (fs.File, error) { return os.Open(filepath.FromSlash(name)) }

// Lstat implements [fs.ReadLinkFS].
func (FS) Lstat(name string) (fs.FileInfo, error) { return os.Lstat(filepath.FromSlash(name)) }

// ReadLink implements [fs.ReadLinkFS].
func (FS) ReadLink(name string) (string, error) { return os.Readlink(filepath.FromSlash(name)) }

// Stat implements [fs.StatFS]. Opening a named pipe to learn what it is would block.
func (FS) Stat(name string) (fs.FileInfo, error) { return os.Stat(filepath.FromSlash(name)) }
