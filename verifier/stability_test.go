package verifier

import (
	"bytes"
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/drover-ml/drover/corpus"
)

// A file's goals and steps depend neither on the jobs nor on the other files of the run.
func TestRunsAreDeterministic(t *testing.T) {
	t.Parallel()
	options := Options{NoSession: true, Steps: 400_000, Jobs: 1}
	want := proveAll(t, corpus.Files, options)
	if options.Jobs = 8; !reflect.DeepEqual(proveAll(t, corpus.Files, options), want) {
		t.Error("--jobs 8 differs from --jobs 1")
	}
	for _, file := range want.Files {
		alone := proveAll(t, corpusFile(file.Path), options).Files
		if !slices.ContainsFunc(alone, func(f File) bool { return reflect.DeepEqual(f, file) }) {
			t.Errorf("%s differs when it is proved alone", file.Path)
		}
	}
}

func TestCorpusSessionsAreCurrent(t *testing.T) {
	t.Parallel()
	for _, file := range proveAll(t, corpus.Files, Options{Save: true}).Files {
		stored, _ := corpus.Files.ReadFile(SessionPath(file.Path))
		if !bytes.Equal(file.Session, stored) || file.Status != Proved || len(file.Diagnostics) > 0 {
			t.Errorf("%s is %s with %v; if it is proved, run drover prove --save corpus", file.Path, file.Status, file.Diagnostics)
		}
	}
}

func TestSessionsIgnoreLayoutAndNames(t *testing.T) {
	t.Parallel()
	for name, renaming := range map[string][]string{
		"quicksort.ml":  {"pivot", "p", "forall a b.", "forall front b.", "sorted a ->", "sorted front ->", "x a ->", "x front ->", "(a @ b)", "(front @ b)"},
		"arithmetic.ml": {"mid", "m", "forall n.", "forall k.", "4 * n * n * n", "4 * k * k * k"},
		"mjrty.ml":      {"lead ", "margin ", "lead\n", "margin\n"},
	} {
		fsys := corpusFile(name)
		rewrite(fsys, name, append(renaming, "\n\n", "\n\n(* A remark. *)\n\n", " in\n", "\n in\n")...)
		replayed, _ := Replay(t.Context(), fsys, []string{name}, Options{})
		if replayed.ExitCode() != 0 || len(replayed.Files[0].Diagnostics) > 0 {
			t.Errorf("%s: %v", name, findings(replayed))
		}
		if saved := proveAll(t, fsys, Options{Save: true}).Files[0].Session; !bytes.Equal(saved, fsys[SessionPath(name)].Data) {
			t.Errorf("%s: the session changed to\n%s", name, saved)
		}
	}
}

func TestAnEditDisturbsOnlyItsOwnGoals(t *testing.T) {
	fsys := corpusFile("mjrty.ml")
	rewrite(fsys, "mjrty.ml", "then incr total", "then total := 1 + !total")
	before := strings.Split(string(fsys["mjrty.proof.yaml"].Data), "- id: ")
	after := strings.Split(string(proveAll(t, fsys, Options{Save: true}).Files[0].Session), "- id: ")
	changed := slices.DeleteFunc(after, func(entry string) bool { return slices.Contains(before, entry) })
	if len(changed) == 0 || slices.ContainsFunc(changed, func(entry string) bool { return !strings.HasPrefix(entry, "tally/") }) {
		t.Errorf("changed: %q", changed)
	}
}

func TestTasksGrowLinearly(t *testing.T) {
	size := func(ifs int) int {
		text := "let f a x =\n  let n = ref 0 in\n"
		for i := range ifs {
			text += fmt.Sprintf("  if x > %d then (if a.(0) = x then raise Exit; incr n) else a.(0) <- !n;\n", i)
		}
		fsys := folder("f.ml", text+"  !n\n(*@ r = f a x requires Array.length a > 0 ensures r >= 0 raises Exit -> x > 0 *)")
		total := 0
		for _, id := range []string{"f/postcondition/1", "f/exceptional-postcondition/1"} {
			task, err := Inspect(t.Context(), fsys, "f.ml", id, Options{})
			if err != nil {
				t.Fatal(err)
			}
			script, _ := task.SMTLIB()
			total += len(script)
		}
		if report := proveAll(t, fsys, Options{}); report.ExitCode() != 0 {
			t.Errorf("%d ifs: %v", ifs, findings(report))
		}
		return total
	}
	if small, large := size(20), size(40); 10*large > 22*small {
		t.Errorf("20 ifs take %d bytes, and 40 take %d", small, large)
	}
}

func inUTF16(text string, bigEndian bool) (data []byte) {
	for _, unit := range utf16.Encode([]rune("\ufeff" + text)) {
		pair := []byte{byte(unit), byte(unit >> 8)}
		if bigEndian {
			slices.Reverse(pair)
		}
		data = append(data, pair...)
	}
	return data
}

func TestFilesAsPeopleSaveThem(t *testing.T) {
	const name = "mes preuves/été.ml"
	text := "(* déjà *)\nlet f (* é *) x = x + 1\n(*@ r = f x\n      ensures r > x\n      ensures (* à *) r > 0 *)\n"
	want := proveAll(t, folder(name, text), Options{Save: true}).Files[0]
	if got := want.Goals[1].Span; got != (Span{name, 5, 23, 5, 28}) {
		t.Errorf("the false clause is at %v", got)
	}
	for how, save := range map[string]func(string) []byte{
		"BOM":        func(s string) []byte { return []byte("\ufeff" + s) },
		"CRLF":       func(s string) []byte { return []byte(strings.ReplaceAll(s, "\n", "\r\n")) },
		"no newline": func(s string) []byte { return []byte(strings.TrimSuffix(s, "\n")) },
		"tabs":       func(s string) []byte { return []byte(strings.ReplaceAll(s, "let f", "let\tf")) },
		"Latin-1":    func(s string) []byte { return []byte(strings.NewReplacer("é", "\xe9", "à", "\xe0").Replace(s)) },
		"UTF-16LE":   func(s string) []byte { return inUTF16(s, false) },
		"UTF-16BE":   func(s string) []byte { return inUTF16(s, true) },
	} {
		fsys := folder(name, string(save(text)), SessionPath(name), string(save(string(want.Session))))
		got := proveAll(t, fsys, Options{Save: true}).Files[0]
		if !reflect.DeepEqual(got.Goals, want.Goals) || !bytes.Equal(got.Session, fsys[SessionPath(name)].Data) || len(got.Diagnostics) > 0 {
			t.Errorf("%s: got %+v", how, got)
		}
	}
}

func TestLimitsAreLocatedRefusals(t *testing.T) {
	repeat := func(n int, line func(i int) string) (text string) {
		for i := range n {
			text += line(i)
		}
		return text
	}
	for what, text := range map[string]string{
		"parentheses":   "let x = " + strings.Repeat("(", 100_000),
		"a huge file":   strings.Repeat("let x = 1\n", 2_000_000),
		"growing types": "let f0 x = (x, x)\n" + repeat(10, func(i int) string { return fmt.Sprintf("let f%d x = f%d (f%[2]d x)\n", i+1, i) }),
		"abbreviations": "type t0 = int\n" + repeat(60, func(i int) string { return fmt.Sprintf("type t%d = t%d * t%[2]d\n", i+1, i) }),
		"patterns": "(*@ predicate p (x: " + strings.Repeat("int * ", 24) + "int) = match x with " +
			strings.Repeat("(0 | 1), ", 24) + "_ -> true | _ -> false *)",
		"inlining": "let f () =\nlet g0 x = x + 1 in\n" + repeat(40, func(i int) string { return fmt.Sprintf("let g%d x = g%d (g%[2]d x) in\n", i+1, i) }) + "g40 0",
		"functors": "module F0 (X : sig end) = struct let x = 1 end\n" + repeat(40, func(i int) string {
			return fmt.Sprintf("module F%d (X : sig end) = struct module A = F%d (X) module B = F%[2]d (X) end\n", i+1, i)
		}),
	} {
		report := proveAll(t, folder("a.ml", text), Options{})
		if found := findings(report); report.ExitCode() == 3 || !slices.ContainsFunc(found, func(f finding) bool { return strings.Contains(f.text, "limit") }) {
			t.Errorf("%s: %.300v", what, found)
		}
	}
}
