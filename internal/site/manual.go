package site

import (
	"os"
	"path/filepath"
)

// addManual adds the pages and images in dir to the site's files, under manual/.
func addManual(files map[string][]byte, dir string) error {
	entries, err := os.ReadDir(dir)
	if err != nil {
		return err
	}
	for _, entry := range entries {
		if extension := filepath.Ext(entry.Name()); extension != ".md" && extension != ".png" {
			continue
		}
		data, err := os.ReadFile(filepath.Join(dir, entry.Name()))
		if err != nil {
			return err
		}
		files["manual/"+entry.Name()] = data
	}
	return nil
}
