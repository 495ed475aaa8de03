package syntax

import (
	"cmp"
	"flag"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/drover-ml/drover/internal/testenv"
	"github.com/drover-ml/drover/verifier/internal/source"
)

var (
	sampleCount = flag.Int("samples", 2000, "how many texts of each kind to generate and compare with OCaml")
	sampleSeed  = flag.Uint64("seed", 1, "the seed of the generated texts")
)

// A sample is the bytes of a file.
type sample struct{ path, data string }

// rejected stands for the tree of a sample that does not parse.
const rejected = "rejected"

// compilerTrees returns what OCaml's own lexer and parser make of each sample.
func compilerTrees(t *testing.T, samples []sample) []string {
	t.Helper()
	if version := testenv.Output(t, "", "ocamlc", "-version"); !strings.HasPrefix(version, "4.13.") {
		t.Skipf("testdata/canonical.ml is written for the parse tree of OCaml 4.13, not %s", version)
	}
	var input strings.Builder
	for _, s := range samples {
		fmt.Fprintf(&input, "%s %d\n%s", filepath.Ext(s.path)[1:], len(s.data), s.data)
	}
	cmd := exec.CommandContext(t.Context(), testenv.Need(t, "ocaml"), "-I", "+compiler-libs", "ocamlcommon.cma", "testdata/canonical.ml")
	cmd.Stdin, cmd.Stderr = strings.NewReader(input.String()), t.Output()
	out, err := cmd.Output()
	trees := strings.Split(strings.TrimSuffix(string(out), "\n"), "\n")
	if err != nil || len(trees) != len(samples) {
		t.Fatalf("%d trees for %d samples: %v", len(trees), len(samples), err)
	}
	return trees
}

// tree returns the text of a sample's specification comments, and the tree of
// its code once they are plain comments.
func (p *printer) tree(s sample) (string, *source.Diagnostic) {
	file, problem := source.Decode(s.path, []byte(s.data))
	if problem != nil {
		return rejected, problem
	}
	var specifications []string
	code, errors := []byte(file.Text), &errorList{file: file}
	for _, t := range scan(errors, 0, len(file.Text), false) {
		if t.kind == tSpec {
			specifications = append(specifications, (&lexer{errorList: errors}).bytesOf(t.text))
			code[t.start-1] = ' '
		}
	}
	file.Text = string(code)
	parsed, problems := Parse(file)
	if problems != nil {
		return rejected, problems[0]
	}
	return all(specifications, hex) + " " + p.items(parsed.Items), nil
}

// compare fails for each sample that the compiler parses and that we read
// otherwise or not at all. It returns how many the compiler parses.
func compare(t *testing.T, samples []sample) (parsed int) {
	t.Helper()
	p, lenient := &printer{opaque: map[string]int{}}, 0
	var disagreements []string
	for i, want := range compilerTrees(t, samples) {
		s := samples[i]
		got, problem := p.tree(s)
		if want == rejected {
			if got != rejected {
				lenient++
			}
			continue
		}
		parsed++
		switch {
		case problem != nil:
			disagreements = append(disagreements, fmt.Sprintf("%s %.300q\n%v: %s", s.path, s.data, problem.Span.From(), problem.Message))
		case got != want:
			disagreements = append(disagreements, fmt.Sprintf("%s %.300q\n%s", s.path, s.data, firstDifference(got, want)))
		}
	}
	slices.SortFunc(disagreements, func(a, b string) int {
		return cmp.Or(strings.Index(a, "\n")-strings.Index(b, "\n"), strings.Compare(a, b))
	})
	disagreements = slices.Compact(disagreements)
	for _, shortest := range disagreements[:min(len(disagreements), 12)] {
		t.Error(shortest)
	}
	t.Logf("%d samples; OCaml parses %d, with %d disagreements; only we parse %d; opaque nodes: %v",
		len(samples), parsed, len(disagreements), lenient, p.opaque)
	return parsed
}

func firstDifference(got, want string) string {
	at := 0
	for at < min(len(got), len(want)) && got[at] == want[at] {
		at++
	}
	at = max(0, at-60)
	return fmt.Sprintf("  ours: %.160s\n OCaml: %.160s", got[at:], want[at:])
}

func TestLibraryAgainstOCaml(t *testing.T) {
	var samples []sample
	// The other folders there belong to libraries that were installed later.
	for _, pattern := range []string{"*.ml", "*.mli", "compiler-libs/*.mli", "ocamldoc/*.mli", "threads/*.mli"} {
		paths, _ := filepath.Glob(filepath.Join(testenv.OCamlLibrary(t), pattern))
		for _, path := range paths {
			data, err := os.ReadFile(path)
			if err != nil {
				t.Fatal(err)
			}
			samples = append(samples, sample{path, string(data)})
		}
	}
	if parsed := compare(t, samples); parsed < 100 || parsed < len(samples) {
		t.Errorf("OCaml parsed %d of %d files", parsed, len(samples))
	}
}

func TestGeneratedTextsAgainstOCaml(t *testing.T) {
	for _, start := range []string{"COMMENTS", "LITERALS", "DIRECTIVES", "SIGNS", "TOKENS", "EXPRESSIONS", "PATTERNS", "STRUCTURE", "SIGNATURE"} {
		t.Run(strings.ToLower(start), func(t *testing.T) {
			random := rand.New(rand.NewPCG(*sampleSeed, 0))
			path := "t.ml"
			if start == "SIGNATURE" {
				path = "t.mli"
			}
			samples := make([]sample, *sampleCount)
			for i := range samples {
				samples[i] = sample{path, generate(random, start, 2+i%6)}
			}
			if parsed := compare(t, samples); parsed < len(samples)/20 {
				t.Errorf("OCaml parsed only %d of %d texts", parsed, len(samples))
			}
		})
	}
}
