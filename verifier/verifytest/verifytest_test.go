package verifytest_test

import (
	"os"
	"os/exec"
	"strings"
	"testing"

	"github.com/drover-ml/drover/verifier"
	"github.com/drover-ml/drover/verifier/verifytest"
)

// TestFolder is what TestFailures runs, in a process of its own.
func TestFolder(t *testing.T) {
	if folder := os.Getenv("VERIFYTEST_FOLDER"); folder != "" {
		verifytest.Prove(t, folder, verifier.Options{})
	} else {
		verifytest.Prove(t, "../testdata/right", verifier.Options{})
	}
}

func TestFailures(t *testing.T) {
	for pattern, want := range map[string]string{
		"empty_for_range.ml/count/postcondition":  "empty_for_range.ml:12:15: This postcondition is false.",
		"empty_for_range.ml/count/invariant-init": "--- PASS: TestFolder/empty_for_range.ml/count/invariant-init/1",
		"misspelt_clause.ml":                      "--- FAIL: TestFolder/misspelt_clause.ml",
	} {
		cmd := exec.CommandContext(t.Context(), os.Args[0], "-test.v", "-test.run", "TestFolder/"+pattern)
		cmd.Env = append(os.Environ(), "VERIFYTEST_FOLDER=../testdata/wrong")
		out, err := cmd.CombinedOutput()
		if !strings.Contains(string(out), want) || (err == nil) != strings.Contains(want, "PASS") {
			t.Errorf("%s: %v, without %q in\n%s", pattern, err, want, out)
		}
	}
}
