package verifier

import (
	"io/fs"
	"maps"
	"slices"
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

func moduleOf(name string) string {
	return strings.ToUpper(name[:1]) + strings.TrimSuffix(name[1:], ".ml")
}

// corpusUsedBy returns the other programs that one names.
func corpusUsedBy(name string) []string {
	text, _ := corpus.Files.ReadFile(name)
	return slices.DeleteFunc(corpusNames(), func(other string) bool { return !strings.Contains(string(text), " "+moduleOf(other)+".") })
}

// corpusFile returns a folder with one program, its interface, its session and the modules that it uses.
func corpusFile(name string) fstest.MapFS {
	fsys := fstest.MapFS{}
	for _, used := range corpusUsedBy(name) {
		maps.Copy(fsys, corpusFile(used))
	}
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
