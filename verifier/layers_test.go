package verifier

import (
	"go/build"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// layers is the order of docs/architecture.md: a package imports only those before it.
var layers = strings.Fields("stack source syntax stdlib types core lower interp memory logic theory vcgen infer translate " +
	"tactic encode smtlib kernel prover strategy refute session project pipeline audit")

func TestPackagesKeepTheirOrder(t *testing.T) {
	const prefix = "github.com/drover-ml/drover/verifier/internal/"
	layer := func(path string) int { return slices.Index(layers, strings.Split(path, "/")[0]) }
	err := filepath.WalkDir("internal", func(dir string, entry fs.DirEntry, _ error) error {
		pkg, err := build.ImportDir(dir, 0)
		if !entry.IsDir() || err != nil {
			return nil //nolint:nilerr // it is no package
		}
		name := strings.TrimPrefix(filepath.ToSlash(dir), "internal/")
		for _, imported := range pkg.Imports {
			other, ours := strings.CutPrefix(imported, prefix)
			switch {
			case layer(name) < 0:
				t.Errorf("%s is in no layer", name)
			case ours && layer(other) > layer(name), ours && name == "kernel" && other != "logic/fol" && other != "stack":
				t.Errorf("%s imports %s", name, other)
			case name == "project" && imported == "os": // for SameFile, which asks the system nothing
			case slices.Contains([]string{"os", "os/exec", "time", "net", "math/rand"}, imported):
				t.Errorf("%s imports %s, so it may differ from run to run or in WASM", name, imported)
			}
		}
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
}
