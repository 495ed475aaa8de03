package report

import (
	"strings"
	"testing"

	"github.com/drover-ml/drover/verifier"
	"github.com/drover-ml/drover/verifier/internal/stdlib"
)

func TestSARIFLocatesNothingInTheEmbeddedLibrary(t *testing.T) {
	text, _ := stdlib.Source("List")
	inLibrary := verifier.Span{Path: "list.mli", Line: 3, Column: 1, EndLine: 3, EndColumn: 2}
	file := verifier.File{
		Path:        "a.ml",
		Goals:       []verifier.Goal{{ID: "f/refinement/1", Kind: "refinement", Status: verifier.Unproved, Span: inLibrary}},
		Diagnostics: []verifier.Diagnostic{{Severity: verifier.SeverityError, Code: "type", Message: "No", Span: inLibrary}},
	}
	var out strings.Builder
	if err := SARIF(&out, &verifier.Report{Files: []verifier.File{file}, Sources: map[string]string{"list.mli": text}}); err != nil {
		t.Fatal(err)
	}
	for part, want := range map[string]int{`"uri": "a.ml"`: 2, `"uri": "list.mli"`: 0, "list.mli:3: It comes from here.": 2} {
		if got := strings.Count(out.String(), part); got != want {
			t.Errorf("%s comes %d times, not %d, in\n%s", part, got, want, &out)
		}
	}
}
