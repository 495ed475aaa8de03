package disk

import (
	"bytes"
	"crypto/rand"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
)

// Replace stores data at path, so that whatever happens the file holds either
// its old content or the new, whole. It keeps the file's permissions, writes
// through a symbolic link, and leaves alone a file that already holds data.
func Replace(path string, data []byte) error {
	path = resolved(path)
	if old, err := os.ReadFile(path); err == nil && bytes.Equal(old, data) {
		return nil
	}
	draft := filepath.Join(filepath.Dir(path), ".drover-"+rand.Text()+".tmp")
	err := writeDraft(draft, path, data)
	if err == nil {
		err = os.Rename(draft, path)
	}
	if err != nil {
		_ = os.Remove(draft) // it may never have been made
		return withoutPath(err)
	}
	return nil
}

func writeDraft(draft, original string, data []byte) (err error) {
	file, err := os.OpenFile(draft, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, file.Close()) }()
	if info, err := os.Stat(original); err == nil {
		_ = file.Chmod(info.Mode().Perm()) // some file systems have no permissions
	}
	if _, err := file.Write(data); err != nil {
		return err
	}
	return file.Sync()
}

// withoutPath drops the draft's name from an error: it means nothing to the user.
func withoutPath(err error) error {
	if failure, ok := errors.AsType[*fs.PathError](err); ok {
		return failure.Err
	}
	if failure, ok := errors.AsType[*os.LinkError](err); ok {
		return failure.Err
	}
	return err
}
