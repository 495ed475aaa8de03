package testscripts

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/drover-ml/drover/internal/testenv"
)

var (
	codeBlock = regexp.MustCompile("(?s)```(ocaml|console)\n(.*?)```")
	command   = regexp.MustCompile(`(?m)^\$ drover (.*)$`)
	word      = regexp.MustCompile(`'[^']*'|\S+`)
)

// The tutorial's programs are saved and its commands run, in order. It must show their real output.
func TestTutorial(t *testing.T) {
	const page = "../docs/tutorial.md"
	text, err := os.ReadFile(page)
	if err != nil {
		t.Fatal(err)
	}
	drover, dir := testenv.Drover(t), t.TempDir()
	got := codeBlock.ReplaceAllStringFunc(string(text), func(block string) string {
		parts := codeBlock.FindStringSubmatch(block)
		if parts[1] == "ocaml" {
			if err := os.WriteFile(filepath.Join(dir, strings.Fields(parts[2])[1]), []byte(parts[2]), 0o666); err != nil {
				t.Fatal(err)
			}
			return block
		}
		transcript := ""
		for _, line := range command.FindAllStringSubmatch(block, -1) {
			cmd := exec.CommandContext(t.Context(), drover)
			for _, arg := range word.FindAllString(line[1], -1) {
				cmd.Args = append(cmd.Args, strings.Trim(arg, "'"))
			}
			cmd.Dir = dir
			out, _ := cmd.CombinedOutput() // some commands are meant to fail
			transcript += line[0] + "\n" + string(out)
		}
		return "```console\n" + transcript + "```"
	})
	if *update {
		err = os.WriteFile(page, []byte(got), 0o666)
	} else if got != string(text) {
		t.Errorf("the tutorial is out of date; -update would make it:\n%s", got)
	}
	if err != nil {
		t.Fatal(err)
	}
}
