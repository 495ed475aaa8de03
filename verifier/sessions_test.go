package verifier

import (
	"os"
	"strings"
	"testing"
)

// Sessions of every released format version replay whole, and lose nothing when saved again.
func TestFrozenSessionsReplay(t *testing.T) {
	fsys := os.DirFS("testdata/sessions")
	replayed, err := Replay(t.Context(), fsys, []string{"."}, Options{})
	if err != nil || replayed.ExitCode() != 0 || len(replayed.Files) == 0 {
		t.Fatal(err, findings(replayed))
	}
	saved := string(proveAll(t, fsys, Options{Save: true}).Files[0].Session)
	for _, part := range []string{"overflow: true", "exists n + 1, n", "instantiate size_append with a, b", "stale: true", "case n = 0"} {
		if !strings.Contains(saved, part) {
			t.Errorf("%q is lost from\n%s", part, saved)
		}
	}
}
