package verifier

import (
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/drover-ml/drover/corpus"
	"github.com/drover-ml/drover/internal/testenv"
	"github.com/drover-ml/drover/verifier/internal/project"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// ocaml runs one of OCaml's programs on a text, and returns what it prints.
func ocaml(t *testing.T, program, text string, flags ...string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "program.ml")
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	out, err := exec.CommandContext(t.Context(), testenv.Need(t, program), append(flags, "-w", "-a", path)...).CombinedOutput()
	if err != nil {
		t.Fatalf("%s: %v\n%s", program, err, out)
	}
	return string(out)
}

func signatures(items []types.Item) (list []string) {
	for _, item := range items {
		switch item := item.(type) {
		case *types.Scope:
			list = append(list, signatures(item.Items)...)
		case *types.Define:
			for _, b := range item.Bindings {
				list = append(list, b.Value().Signature())
			}
		}
	}
	return list
}

func TestTypesAgreeWithOCaml(t *testing.T) {
	t.Parallel()
	qualifier, weak := regexp.MustCompile(`\b([A-Z]\w*\.)+`), regexp.MustCompile(`\s+`)
	plain := func(text string) string {
		return weak.ReplaceAllString(qualifier.ReplaceAllString(text, ""), " ") + " "
	}
	for _, name := range corpusNames() {
		text, _ := corpus.Files.ReadFile(name)
		siblings := ""
		for _, used := range corpusUsedBy(name) {
			code, _ := corpus.Files.ReadFile(used)
			siblings += "module " + moduleOf(used) + " = struct " + string(code) + " end\n"
		}
		inferred := plain(ocaml(t, "ocamlc", siblings+string(text), "-i"))
		files := project.New(t.Context(), corpusFile(name), project.Options{})
		parsed, _ := files.Parse(files.Find([]string{name})[0])
		program := types.NewWorld(types.Config{Load: files.Load}).Check(parsed)
		for _, signature := range signatures(program.Items) {
			if !regexp.MustCompile(regexp.QuoteMeta(plain(signature)) + `( ?$|val|end|type|exception|module)`).MatchString(inferred) {
				t.Errorf("%s: %s is not in\n%s", name, signature, inferred)
			}
		}
	}
}

// OCaml accepts its own library, so all that Drover may do is refuse parts of it.
func TestOCamlLibraryEndsInGoalsOrRefusals(t *testing.T) {
	t.Parallel()
	library := os.DirFS(testenv.OCamlLibrary(t))
	names, _ := fs.Glob(library, "*.ml")
	report, err := Prove(t.Context(), library, names, Options{Steps: 2000, NoAuto: true})
	if err != nil {
		t.Fatal(err)
	}
	if goals := slices.IndexFunc(report.Files, func(f File) bool { return len(f.Goals) > 0 }); goals < 0 {
		t.Error("there is no goal at all")
	}
	for _, file := range report.Files {
		for _, d := range file.Diagnostics {
			if d.exitCode() > exitUnproved || d.Span.Line == 0 {
				t.Errorf("%s:%d: %s", file.Path, d.Span.Line, strings.TrimSpace(d.Message))
			}
		}
	}
}
