package pipeline

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"sync"
	"testing"

	"github.com/drover-ml/drover/verifier/internal/encode"
	"github.com/drover-ml/drover/verifier/internal/smtlib"
	"github.com/drover-ml/drover/verifier/internal/stdlib"
	"github.com/drover-ml/drover/verifier/internal/strategy"
	"github.com/drover-ml/drover/verifier/internal/translate"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// Each lemma of the library is proved from what stands before it, and each
// recursive definition is shown to end.
func TestLibraryIsProved(t *testing.T) {
	config := &strategy.Config{Builtin: true, Steps: defaultSteps, Theory: new(sync.Mutex)}
	world := types.NewWorld(types.Config{WholeLibrary: true})
	generator := translate.New(t.Context(), world, translate.Options{Library: true})
	lemmas := 0
	for _, name := range stdlib.Modules() {
		program := world.Library(name)
		unit := generator.Translate(program)
		for _, d := range append(program.Diagnostics, unit.Diagnostics...) {
			t.Errorf("%s, line %d: %s", name, d.Span.From().Line, d.Message)
		}
		for _, goal := range unit.Goals {
			t.Run(name+"/"+goal.ID, func(t *testing.T) {
				job := &strategy.Job{Config: config, Context: t.Context()}
				if result := job.Search(goal.Task); !result.Proved || job.Err != nil {
					t.Errorf("open (%v):\n%s", job.Err, goal.Task)
				}
			})
			lemmas++
		}
	}
	if lemmas < 70 {
		t.Errorf("only %d goals", lemmas)
	}
}

func TestManualListsEveryAxiom(t *testing.T) {
	page, _ := os.ReadFile("../../../docs/library.md")
	_, axioms, _ := strings.Cut(string(page), "## Axioms")
	for _, name := range stdlib.Modules() {
		text, _ := stdlib.Source(name)
		for _, axiom := range regexp.MustCompile(`axiom (\w+)`).FindAllStringSubmatch(text, -1) {
			if !regexp.MustCompile("`" + stdlib.Public(name) + "`.* " + axiom[1] + "[, ]").MatchString(axioms) {
				t.Errorf("docs/library.md lacks the axiom %s.%s", name, axiom[1])
			}
		}
	}
}

// problems returns the first-order problem of each goal in a folder, by file and id.
func problems(t *testing.T, folder, name string, whole bool) map[string]string {
	_, units, err := prepare(t.Context(), Proving, os.DirFS(folder), []string{name}, Options{NoSession: true, wholeLibrary: whole})
	if err != nil {
		t.Fatal(err)
	}
	found := map[string]string{}
	for _, u := range units {
		for _, d := range u.diagnostics {
			found[u.Path+": "+d.Message] = ""
		}
		if u.goals == nil {
			continue
		}
		for _, goal := range u.goals.Goals {
			found[u.Path+" "+goal.ID] = string(smtlib.Print(&encode.Fully(t.Context(), goal.Task, nil).Problem))
		}
	}
	return found
}

func TestReadingTheLibraryLazilyChangesNoProblem(t *testing.T) {
	for _, folder := range []string{"../../../corpus", "../../testdata/language"} {
		files, _ := filepath.Glob(folder + "/*.ml")
		for _, file := range files {
			lazily, whole := problems(t, folder, filepath.Base(file), false), problems(t, folder, filepath.Base(file), true)
			for id, want := range whole {
				if got, ok := lazily[id]; !ok || got != want {
					t.Errorf("%s differs: %d bytes, not %d", id, len(got), len(want))
					break
				}
			}
			if len(lazily) != len(whole) {
				t.Errorf("%s has %d goals and messages, not %d", file, len(lazily), len(whole))
			}
		}
	}
}
