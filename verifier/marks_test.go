package verifier

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// A mark says what its line must get: (* ERROR "text" *), (* WARNING "text" *),
// (* OPEN kind *) or (* REFUTED kind *). A line without one must get nothing.
var mark = regexp.MustCompile(`\(\* (ERROR|WARNING|OPEN|REFUTED) "?(.*?)"? \*\)`)

func proveFile(t *testing.T, path string, options Options) *Report {
	t.Helper()
	report, err := Prove(t.Context(), os.DirFS(filepath.Dir(path)), []string{filepath.Base(path)}, options)
	if err != nil {
		t.Fatal(err)
	}
	return report
}

func eachFile(t *testing.T, pattern string, test func(t *testing.T, path string)) {
	paths, _ := filepath.Glob(pattern)
	if len(paths) == 0 {
		t.Fatalf("nothing matches %s", pattern)
	}
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) {
			t.Parallel()
			test(t, path)
		})
	}
}

type finding struct {
	place, class, text string
}

func findings(report *Report) (list []finding) {
	place := func(s Span) string { return fmt.Sprintf("%s:%d", s.Path, s.Line) }
	for _, file := range report.Files {
		for _, d := range file.Diagnostics {
			list = append(list, finding{place(d.Span), strings.ToUpper(string(d.Severity)), d.Message})
		}
		for _, g := range file.Goals {
			if class := map[Status]string{Unproved: "OPEN", Refuted: "REFUTED"}[g.Status]; class != "" {
				list = append(list, finding{place(g.Span), class, g.Kind + " " + g.ID})
			}
		}
	}
	return list
}

func checkMarks(t *testing.T, path string) {
	report := proveFile(t, path, Options{Steps: 200_000, Overflow: strings.Contains(path, "overflow")})
	found := findings(report)
	unexpected := slices.Clone(found)
	for name, text := range report.Sources {
		for i, line := range strings.Split(text, "\n") {
			for _, m := range mark.FindAllStringSubmatch(line, -1) {
				fits := func(f finding) bool {
					return f.place == fmt.Sprintf("%s:%d", name, i+1) && f.class == m[1] && strings.Contains(f.text, m[2])
				}
				if unexpected = slices.DeleteFunc(unexpected, fits); !slices.ContainsFunc(found, fits) {
					t.Errorf("%s:%d: missing %s %s", name, i+1, m[1], m[2])
				}
			}
		}
	}
	for _, f := range unexpected {
		t.Errorf("%s: unexpected %s %s", f.place, f.class, f.text)
	}
}

func TestLanguage(t *testing.T) { eachFile(t, "testdata/language/*.ml", checkMarks) }

func TestErrors(t *testing.T) { eachFile(t, "testdata/errors/*.ml", checkMarks) }

func TestRightProgramsAreProved(t *testing.T) {
	eachFile(t, "testdata/right/*.ml", func(t *testing.T, path string) {
		if report := proveFile(t, path, Options{Overflow: strings.Contains(path, "overflow")}); report.ExitCode() != 0 || len(report.Files[0].Goals) == 0 {
			t.Error(findings(report))
		}
	})
}

// The first line of each file says how it must fail.
func TestWrongProgramsAreNot(t *testing.T) {
	expectation := regexp.MustCompile(`expect: (\S+) (\S*)`)
	eachFile(t, "testdata/wrong/*.ml", func(t *testing.T, path string) {
		report := proveFile(t, path, Options{Steps: 100_000, Overflow: strings.Contains(path, "overflow")})
		want, code := expectation.FindStringSubmatch(report.Sources[filepath.Base(path)]), report.ExitCode()
		hasKind := slices.ContainsFunc(report.Files[0].Goals, func(g Goal) bool { return g.Kind == want[2] && g.Status != Proved })
		if ok := map[string]bool{"unproved": code == 1 && hasKind, "not-proved": code == 1, "error": code == 2}[want[1]]; !ok {
			t.Errorf("exit code %d and %v, where %s", code, findings(report), want[0])
		}
	})
}
