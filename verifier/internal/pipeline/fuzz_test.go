package pipeline

import (
	"os"
	"path/filepath"
	"testing"
	"testing/fstest"
)

// FuzzFrontEnd types any text and generates its goals, which must be well sorted.
func FuzzFrontEnd(f *testing.F) {
	paths, _ := filepath.Glob("../../testdata/*/*.ml")
	for _, path := range paths {
		text, _ := os.ReadFile(path)
		f.Add(string(text))
	}
	f.Fuzz(func(t *testing.T, text string) {
		r, units, err := prepare(t.Context(), Proving, fstest.MapFS{"a.ml": {Data: []byte(text)}}, []string{"a.ml"}, Options{Jobs: 1})
		if err != nil {
			t.Fatal(err)
		}
		if fault := units[0].fault(); fault != nil {
			t.Fatal(fault)
		}
		for i := 0; units[0].goals != nil && i < len(units[0].goals.Goals); i++ {
			task := units[0].goals.Goals[i].Task
			if err := task.Check(); err != nil {
				t.Fatal(err)
			}
			if err := r.Provers.Encode(t.Context(), task, nil).Check(); err != nil {
				t.Fatal(err)
			}
		}
	})
}
