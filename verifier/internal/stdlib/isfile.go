package stdlib

import (
	"io/fs"
	"path"
	"strings"
)

// IsFile reports whether a file that diagnostics give this name, and that has this text, is one of the library's.
func IsFile(name, text string) (found bool) {
	_ = fs.WalkDir(files, ".", func(embedded string, _ fs.DirEntry, _ error) error { // embedded files cannot fail
		if strings.EqualFold(path.Base(embedded), name) {
			data, _ := files.ReadFile(embedded)
			found = found || string(data) == text
		}
		return nil
	})
	return found
}
