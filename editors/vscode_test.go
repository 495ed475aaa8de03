package editors

import (
	"os"
	"os/exec"
	"strings"
	"testing"

	"github.com/drover-ml/drover/internal/testenv"
)

func TestVSCodeExtension(t *testing.T) {
	path := testenv.Need(t, "npm")
	npm := func(environment []string, args ...string) string {
		cmd := exec.CommandContext(t.Context(), path, args...)
		cmd.Dir, cmd.Env = "vscode", append(os.Environ(), environment...)
		out, err := cmd.CombinedOutput()
		if err != nil {
			t.Fatalf("npm %s: %v\n%s", args[0], err, out)
		}
		return string(out)
	}
	if _, err := os.Stat("vscode/node_modules"); err != nil {
		npm(nil, "ci", "--no-audit", "--no-fund")
	}
	npm(nil, "run", "build")
	if output := npm([]string{"DROVER=" + testenv.Drover(t)}, "test"); !strings.Contains(output, "\nok ") {
		t.Errorf("no test ran:\n%s", output)
	}
}
