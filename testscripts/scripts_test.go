package testscripts

import (
	"encoding/json"
	"errors"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/drover-ml/drover/corpus"
	"github.com/drover-ml/drover/internal/testenv"
	"github.com/drover-ml/drover/verifier"
)

var update = flag.Bool("update", false, "rewrite the golden output of the scripts")

// Scripts see a PATH with nothing but drover, so no solver helps them.
func TestScripts(t *testing.T) { runScripts(t, ".", "") }

// Those in a folder named after programs see the whole PATH.
func TestScriptsWithTools(t *testing.T) {
	for folder, programs := range map[string][]string{"solvers": {"z3", "cvc5", "sh"}, "dune": {"dune"}, "neovim": {"nvim"}} {
		t.Run(folder, func(t *testing.T) {
			t.Parallel()
			for _, program := range programs {
				testenv.Need(t, program)
			}
			runScripts(t, folder, string(os.PathListSeparator)+os.Getenv("PATH"))
		})
	}
}

func runScripts(t *testing.T, folder, morePath string) {
	drover := testenv.Drover(t)
	docs, _ := filepath.Abs("../docs")
	testscript.Run(t, testscript.Params{
		Dir: folder, UpdateScripts: *update,
		Setup: func(env *testscript.Env) error {
			env.Setenv("PATH", filepath.Dir(drover)+morePath)
			env.Setenv("HOME", env.WorkDir)
			env.Setenv("DOCS", docs)
			return nil
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){
			"exits": exits, "outcomes": outcomes, "corpus": copyCorpus, "edit": edit, "snippet": snippet, "await": await,
		},
	})
}

// exits CODE PROGRAM ARG... runs a program that must end with this code.
func exits(ts *testscript.TestScript, _ bool, args []string) {
	code := 0
	err := ts.Exec(args[1], args[2:]...)
	if failure, ok := errors.AsType[*exec.ExitError](err); ok {
		code, err = failure.ExitCode(), nil
	}
	if ts.Check(err); strconv.Itoa(code) != args[0] {
		ts.Fatalf("exit code %d, want %s", code, args[0])
	}
}

// outcomes ARG... prints the verdict of "drover prove" on each goal, without its steps.
func outcomes(ts *testscript.TestScript, _ bool, args []string) {
	_ = ts.Exec("drover", append([]string{"prove", "--format", "json"}, args...)...) // the verdicts say more than the exit code
	var report verifier.Report
	ts.Check(json.Unmarshal([]byte(ts.ReadFile("stdout")), &report))
	for _, file := range report.Files {
		for _, goal := range file.Goals {
			_, _ = fmt.Fprintf(ts.Stdout(), "%-8s %s\n", goal.Status, goal.ID)
		}
		_, _ = fmt.Fprintf(ts.Stdout(), "%s: %s\n", file.Path, file.Status)
	}
}

// corpus FILE... copies files of the corpus.
func copyCorpus(ts *testscript.TestScript, _ bool, names []string) {
	for _, name := range names {
		data, err := corpus.Files.ReadFile(name)
		ts.Check(err)
		ts.Check(os.WriteFile(ts.MkAbs(name), data, 0o666))
	}
}

// edit FILE OLD NEW replaces text that must be there. NEW may hold Go's escapes.
func edit(ts *testscript.TestScript, _ bool, args []string) {
	text := ts.ReadFile(args[0])
	replacement, err := strconv.Unquote(`"` + args[2] + `"`)
	if ts.Check(err); !strings.Contains(text, args[1]) {
		ts.Fatalf("%s does not hold %q", args[0], args[1])
	}
	ts.Check(os.WriteFile(ts.MkAbs(args[0]), []byte(strings.ReplaceAll(text, args[1], replacement)), 0o666))
}

// snippet PAGE LANGUAGE FILE saves the first code block in that language of a page of the manual.
func snippet(ts *testscript.TestScript, _ bool, args []string) {
	_, rest, found := strings.Cut(ts.ReadFile(filepath.Join(ts.Getenv("DOCS"), args[0])), "```"+args[1]+"\n")
	if !found {
		ts.Fatalf("%s has no %s block", args[0], args[1])
	}
	code, _, _ := strings.Cut(rest, "```")
	ts.Check(os.WriteFile(ts.MkAbs(args[2]), []byte(code), 0o666))
}

// await FILE TEXT waits until a background command has written the text to the file.
func await(ts *testscript.TestScript, _ bool, args []string) {
	for range 3000 {
		if data, _ := os.ReadFile(ts.MkAbs(args[0])); strings.Contains(string(data), args[1]) {
			return
		}
		time.Sleep(20 * time.Millisecond)
	}
	ts.Fatalf("%s never held %q", args[0], args[1])
}
