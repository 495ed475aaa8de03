//go:build unix

package testscripts

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/drover-ml/drover/internal/testenv"
)

// patience is far more than the second that is promised, so that a busy machine
// passes. Without the signal, none of these commands would end within it.
const patience = 20 * time.Second

func eventually(t *testing.T, what string, holds func() bool) {
	t.Helper()
	for start := time.Now(); !holds(); time.Sleep(10 * time.Millisecond) {
		if time.Since(start) > patience {
			t.Fatalf("it is still not so that %s", what)
		}
	}
}

// start runs drover in a new folder that holds the files.
func start(t *testing.T, drover string, files map[string]string, stdout *os.File, args ...string) *exec.Cmd {
	t.Helper()
	cmd := exec.CommandContext(t.Context(), drover, args...)
	cmd.Dir, cmd.Stdout, cmd.Stderr = t.TempDir(), stdout, stdout
	for name, text := range files {
		if err := os.WriteFile(filepath.Join(cmd.Dir, name), []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	if err := cmd.Start(); err != nil {
		t.Fatal(err)
	}
	return cmd
}

// interrupt returns the exit code after a signal, or -1 if the command had to be killed.
func interrupt(t *testing.T, cmd *exec.Cmd, signal os.Signal) int {
	t.Helper()
	if err := cmd.Process.Signal(signal); err != nil {
		t.Fatal(err)
	}
	defer time.AfterFunc(patience, func() { _ = cmd.Process.Kill() }).Stop()
	_ = cmd.Wait() // the exit code says it all
	return cmd.ProcessState.ExitCode()
}

func pipe(t *testing.T) (read, write *os.File) {
	t.Helper()
	read, write, err := os.Pipe()
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _, _ = read.Close(), write.Close() })
	return read, write
}

func TestASignalLeavesNoSolverAndNoDraft(t *testing.T) {
	testenv.Need(t, "sh")
	drover := testenv.Drover(t)
	const session = "version: 2\ngoals: [{id: l/lemma/1, proof: {prover: slow}}]\n"
	files := map[string]string{"a.ml": "(*@ lemma l: forall x. x + 1 > x *)", "a.proof.yaml": session, "slow.sh": "echo $$ > pid; exec sleep 600"}
	for command, want := range map[string]int{
		"prove --prover slow --save a.ml":            130,
		"replay a.ml":                                130,
		"tactic --prover slow a.ml l/lemma/1 intros": 130,
		"prove --prover slow --save --watch a.ml":    0,
	} {
		for _, signal := range []os.Signal{os.Interrupt, syscall.SIGTERM} {
			t.Run(fmt.Sprint(command, " ", signal), func(t *testing.T) {
				_, out := pipe(t)
				cmd := start(t, drover, files, out, append(strings.Fields(command), "--solver", "slow=sh slow.sh", "--timeout", "10m")...)
				var solver int
				eventually(t, "the solver runs", func() bool {
					text, _ := os.ReadFile(filepath.Join(cmd.Dir, "pid"))
					solver, _ = strconv.Atoi(strings.TrimSpace(string(text)))
					return solver > 0
				})
				if code := interrupt(t, cmd, signal); code != want {
					t.Errorf("exit code %d", code)
				}
				if syscall.Kill(solver, 0) == nil {
					t.Error("the solver still runs")
				}
				left, _ := os.ReadDir(cmd.Dir)
				if saved, _ := os.ReadFile(filepath.Join(cmd.Dir, "a.proof.yaml")); string(saved) != session || len(left) != len(files)+1 {
					t.Errorf("it left %v, and the session\n%s", left, saved)
				}
			})
		}
	}
}

// A write to a full pipe is deaf to the context, as a stage with a fault would be.
func TestASignalEndsACommandThatIsStuck(t *testing.T) {
	in, out := pipe(t)
	cmd := start(t, testenv.Drover(t), map[string]string{"a.ml": strings.Repeat("(*@ lemma l: 1 < 2 *)\n", 1000)}, out, "prove", "--format", "json", "a.ml")
	if _, err := in.Read(make([]byte, 1)); err != nil {
		t.Fatal(err)
	}
	if code := interrupt(t, cmd, syscall.SIGTERM); code != 130 {
		t.Errorf("exit code %d", code)
	}
}
