package verifier

import (
	"io/fs"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/drover-ml/drover/corpus"
)

// folder makes a file system from names and texts in turn.
func folder(pairs ...string) fstest.MapFS {
	fsys := fstest.MapFS{}
	for i := 0; i < len(pairs); i += 2 {
		fsys[pairs[i]] = &fstest.MapFile{Data: []byte(pairs[i+1])}
	}
	return fsys
}

func proveAll(t testing.TB, fsys fs.FS, options Options) *Report {
	t.Helper()
	report, err := Prove(t.Context(), fsys, []string{"."}, options)
	if err != nil {
		t.Fatal(err)
	}
	return report
}

func corpusNames() []string {
	names, _ := fs.Glob(corpus.Files, "*.ml")
	return names
}

// corpusFile returns a folder with one program, its interface and its session.
func corpusFile(name string) fstest.MapFS {
	fsys := fstest.MapFS{}
	for _, path := range []string{name, name + "i", SessionPath(name)} {
		if data, err := corpus.Files.ReadFile(path); err == nil {
			fsys[path] = &fstest.MapFile{Data: data}
		}
	}
	return fsys
}

func rewrite(fsys fstest.MapFS, name string, oldAndNew ...string) {
	fsys[name] = &fstest.MapFile{Data: []byte(strings.NewReplacer(oldAndNew...).Replace(string(fsys[name].Data)))}
}
