//go:build unix

package testscripts

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/drover-ml/drover/internal/testenv"
)

// A heldSave is a "prove --save" that has finished a.ml, and whose solver holds it in b.ml until it is released.
type heldSave struct {
	*testing.T
	*exec.Cmd
}

func holdSave(t *testing.T, drover string, flags ...string) heldSave {
	files := map[string]string{
		"a.ml": "(*@ lemma l: 1 < 2 *)", "b.ml": "(*@ lemma held: forall x. x + 1 > x *)\n(*@ lemma other: forall x. x + 2 > x *)",
		"b.proof.yaml": "version: 2\ngoals: [{id: held/lemma/1, proof: {prover: slow}}]\n",
		"slow.sh":      "echo held > state; until [ -e released ]; do sleep 0.02; done; echo unsat",
	}
	_, out := pipe(t)
	args := append([]string{"prove", "--save", "--jobs", "1", "--solver", "slow=sh slow.sh", "--timeout", "10m", "a.ml", "b.ml"}, flags...)
	s := heldSave{t, start(t, drover, files, out, args...)}
	eventually(t, "the solver runs", func() bool { return s.read("state") != "" })
	return s
}

func (s heldSave) read(name string) string {
	data, _ := os.ReadFile(filepath.Join(s.Dir, name))
	return string(data)
}

func (s heldSave) write(name, text string) {
	if err := os.WriteFile(filepath.Join(s.Dir, name), []byte(text), 0o666); err != nil {
		s.Fatal(err)
	}
}

func TestASaveThatIsUnderWay(t *testing.T) {
	testenv.Need(t, "sh")
	drover := testenv.Drover(t)
	for _, watch := range []string{"--watch=false", "--watch"} {
		t.Run("keeps finished files when interrupted "+watch, func(t *testing.T) {
			s := holdSave(t, drover, watch)
			before := s.read("b.proof.yaml")
			interrupt(t, s.Cmd, os.Interrupt)
			if a, b := s.read("a.proof.yaml"), s.read("b.proof.yaml"); !strings.Contains(a, "prover: builtin") || b != before {
				t.Errorf("it left\n%s\nand\n%s", a, b)
			}
		})
		t.Run("keeps a new tactic "+watch, func(t *testing.T) {
			s := holdSave(t, drover, watch)
			defer interrupt(t, s.Cmd, os.Interrupt)
			if out, err := exec.CommandContext(t.Context(), drover, "tactic", filepath.Join(s.Dir, "b.ml"), "other/lemma/1", "case x = 7").CombinedOutput(); err != nil {
				t.Fatalf("%v\n%s", err, out)
			}
			s.write("released", "")
			eventually(t, "the goal is saved", func() bool { return !strings.Contains(s.read("b.proof.yaml"), `fingerprint: ""`) })
			if saved := s.read("b.proof.yaml"); !strings.Contains(saved, "case x = 7") {
				t.Errorf("it saved\n%s", saved)
			}
		})
	}
	t.Run("leaves alone a session that became damaged", func(t *testing.T) {
		const conflict = "<<<<<<< ours\n"
		s := holdSave(t, drover)
		s.write("b.proof.yaml", conflict)
		s.write("released", "")
		_ = s.Wait() // the exit code says it all
		if code, saved := s.ProcessState.ExitCode(), s.read("b.proof.yaml"); code != 2 || saved != conflict {
			t.Errorf("exit code %d, with\n%s", code, saved)
		}
	})
}
