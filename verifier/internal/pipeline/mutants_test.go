package pipeline

import (
	"flag"
	"io/fs"
	"slices"
	"testing"
	"testing/fstest"

	"github.com/drover-ml/drover/corpus"
	"github.com/drover-ml/drover/internal/testenv"
	"github.com/drover-ml/drover/verifier/internal/project"
)

var mutantStride = flag.Int("mutants", 12, "try every nth mutant of the corpus")

// A mutant that is still proved must survive every test that would refute a goal of it.
func TestMutantsAreNotFalselyProved(t *testing.T) {
	t.Parallel()
	tried, verdicts := 0, map[string]int{}
	isOpen := func(w *work) bool { return !w.result.Proved }
	names, _ := fs.Glob(corpus.Files, "*.ml")
	for _, name := range names {
		fsys := fstest.MapFS{}
		for _, path := range []string{name, name + "i", project.SessionPath(name)} {
			if data, err := corpus.Files.ReadFile(path); err == nil {
				fsys[path] = &fstest.MapFile{Data: data}
			}
		}
		for _, text := range testenv.Mutants(string(fsys[name].Data)) {
			fsys[name].Data = []byte(text)
			r, units, _ := prepare(t.Context(), Proving, fsys, []string{name}, builtin(100_000, 0))
			if units[0].failed {
				continue
			}
			tried++
			if tried%*mutantStride != 0 {
				continue
			}
			if err := r.proveAll(t.Context(), units); err != nil {
				t.Fatal(err)
			}
			verdict := "open"
			if slices.ContainsFunc(units[0].work, (*work).isRefuted) {
				verdict = "refuted"
			} else if !slices.ContainsFunc(units[0].work, isOpen) && !slices.ContainsFunc(units[0].diagnostics, isError) {
				verdict = "proved"
			}
			verdicts[verdict]++
			if fault := units[0].fault(); fault != nil {
				t.Errorf("%v in\n%s", fault, text)
			}
			for _, w := range units[0].work {
				if verdict == "proved" && r.refuteTwice(t.Context(), w) {
					t.Errorf("%s is proved, and false for %v, in\n%s", w.ID, w.example.Inputs, text)
				}
			}
		}
	}
	t.Log(verdicts)
	if verdicts["refuted"] < verdicts["open"] {
		t.Error("the tests catch too few mutants to mean much")
	}
}
