package testscripts

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"github.com/drover-ml/drover/internal/testenv"
)

// Each round starts at once a save, two tactics on the subgoals of one goal, and the undoing of another.
func TestSavesRacedAgainstTacticsLoseNothing(t *testing.T) {
	const rounds = 100
	const source = "(*@ lemma a: forall x. x < x + 1 /\\ x < x + 2 *)\n(*@ lemma b: forall x. x < x + 3 *)\n(*@ lemma c: 1 < 2 *)\n"
	const before = "version: 2\ngoals:\n- {id: a/lemma/1, proof: {tactic: split}}\n- {id: b/lemma/1, proof: {tactic: case x = 3}}\n"
	commands := []string{"prove --save a.ml", "tactic a.ml a/lemma/1.1 case x = 1", "tactic a.ml a/lemma/1.2 case x = 2", "tactic a.ml b/lemma/1 --undo"}
	drover, lost := testenv.Drover(t), 0
	for round := range rounds {
		folder := t.TempDir()
		for name, text := range map[string]string{"a.ml": source, "a.proof.yaml": before} {
			if err := os.WriteFile(filepath.Join(folder, name), []byte(text), 0o666); err != nil {
				t.Fatal(err)
			}
		}
		var racers sync.WaitGroup
		for i := range commands {
			cmd := exec.CommandContext(t.Context(), drover, strings.Fields(commands[(i+round)%len(commands)]+" --prover builtin")...)
			cmd.Dir = folder
			racers.Go(func() {
				if out, err := cmd.CombinedOutput(); err != nil {
					t.Errorf("%s: %v\n%s", cmd, err, out)
				}
			})
		}
		racers.Wait()
		if fault := faultOfRace(folder); fault != "" {
			if lost++; lost == 1 {
				t.Errorf("round %d: %s", round, fault)
			}
		}
	}
	if lost > 0 {
		t.Errorf("%d of %d rounds lost something", lost, rounds)
	}
}

func faultOfRace(folder string) string {
	data, _ := os.ReadFile(filepath.Join(folder, "a.proof.yaml"))
	for text, want := range map[string]int{"case x = 1": 1, "case x = 2": 1, "case x = 3": 0, "c/lemma/1": 1, "id: ": 3, "open": 0, "stale": 0} {
		if got := strings.Count(string(data), text); got != want {
			return fmt.Sprintf("%q comes %d times, not %d, in\n%s", text, got, want, data)
		}
	}
	if left, _ := os.ReadDir(folder); len(left) != 2 {
		return fmt.Sprint("the folder holds ", left)
	}
	return ""
}
