// Package exercises holds Drover's own course, one folder for each exercise.
package exercises

import (
	"embed"
	"fmt"
	"os"

	"github.com/drover-ml/drover/verifier/course"
)

//go:embed [0-9]*
var files embed.FS

// Load reads the course in a teacher's folder or, if folder is empty, Drover's own.
func Load(folder string) ([]*course.Exercise, error) {
	if folder == "" {
		return course.Load(files)
	}
	if info, err := os.Stat(folder); err != nil || !info.IsDir() {
		return nil, fmt.Errorf("the course %s is not a folder", folder)
	}
	loaded, err := course.Load(os.DirFS(folder))
	if err != nil {
		return nil, fmt.Errorf("in the course %s:\n%w", folder, err)
	}
	return loaded, nil
}
