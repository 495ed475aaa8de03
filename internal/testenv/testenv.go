// Package testenv gives tests and benchmarks the programs and inputs that they need.
package testenv

import (
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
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

// OCamlLibrary returns the folder that holds the sources of OCaml's standard
// library.
func OCamlLibrary(t testing.TB) string {
	t.Helper()
	out, err := exec.CommandContext(t.Context(), Need(t, "ocamlc"), "-where").Output()
	if err != nil {
		t.Fatalf("ocamlc -where: %v", err)
	}
	return strings.TrimSpace(string(out))
}

// Drover builds the command line, and returns the path of the binary.
func Drover(t testing.TB) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "drover")
	if runtime.GOOS == "windows" {
		path += ".exe"
	}
	if out, err := exec.CommandContext(t.Context(), "go", "build", "-o", path, "github.com/drover-ml/drover/cmd/drover").CombinedOutput(); err != nil {
		t.Fatalf("go build: %v\n%s", err, out)
	}
	return path
}

// Output returns what a program prints for an input, whatever its exit code.
func Output(t testing.TB, input, program string, args ...string) string {
	t.Helper()
	cmd := exec.CommandContext(t.Context(), Need(t, program), args...)
	cmd.Stdin = strings.NewReader(input)
	out, _ := cmd.Output()
	return string(out)
}
