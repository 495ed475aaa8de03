// Package testenv finds the outside programs that some tests need.
package testenv

import (
	"os"
	"os/exec"
	"testing"
)

// Need returns the path of program. When it is missing the test is skipped,
// except under CI=true, where a skip would hide a broken set-up.
func Need(t testing.TB, program string) string {
	t.Helper()
	path, err := exec.LookPath(program)
	if err == nil {
		return path
	}
	if os.Getenv("CI") == "true" {
		t.Fatalf("%s is not on PATH, and CI=true needs it", program)
	}
	t.Skipf("%s is not on PATH", program)
	return ""
}
