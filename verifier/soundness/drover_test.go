package soundness

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"testing/fstest"
	"time"

	"github.com/drover-ml/drover/verifier"
)

const fileName = "batch.ml"

// A drover is the path of a binary or, if empty, the verifier of this tree.
type drover string

func (d drover) String() string {
	if d == "" {
		return "this tree"
	}
	return string(d)
}

// errDeaf ends a search: the abandoned run keeps its core and its memory.
var errDeaf = errors.New("the verifier goes on after it is cancelled")

// A job is files to prove, by their names.
type job struct {
	files    map[string]string
	steps    int
	overflow bool
}

// paths returns the implementations, which bring their interfaces.
func (j job) paths() []string {
	return slices.DeleteFunc(slices.Sorted(maps.Keys(j.files)), func(path string) bool { return filepath.Ext(path) != ".ml" })
}

func (d drover) prove(ctx context.Context, j job) (*verifier.Report, error) {
	if d == "" {
		return proveHere(ctx, j)
	}
	dir, err := os.MkdirTemp("", "soundness")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(dir)
	for path, text := range j.files {
		if err := os.WriteFile(filepath.Join(dir, path), []byte(text), 0o600); err != nil {
			return nil, err
		}
	}
	args := []string{
		"prove", "--format", "json", "--no-auto", "--prover", verifier.Builtin,
		"--jobs", "1", "--steps", strconv.Itoa(j.steps), "--overflow=" + strconv.FormatBool(j.overflow),
	}
	cmd := exec.CommandContext(ctx, string(d), append(args, j.paths()...)...)
	var stderr bytes.Buffer
	cmd.Dir, cmd.Stderr, cmd.Env = dir, &stderr, append(os.Environ(), "GOMAXPROCS=1", "GOGC=400")
	out, err := cmd.Output()
	if ctx.Err() != nil {
		return nil, ctx.Err()
	}
	var report verifier.Report
	if json.Unmarshal(out, &report) != nil || len(report.Files) == 0 {
		return nil, fmt.Errorf("no report: %w\n%.2000s", err, &stderr)
	}
	return &report, nil
}

func proveHere(ctx context.Context, j job) (*verifier.Report, error) {
	var report *verifier.Report
	done := make(chan error, 1)
	go func() {
		var err error
		files := fstest.MapFS{}
		for path, text := range j.files {
			files[path] = &fstest.MapFile{Data: []byte(text)}
		}
		report, err = verifier.Prove(ctx, files, j.paths(), verifier.Options{Steps: j.steps, Overflow: j.overflow, NoAuto: true, Jobs: 1})
		done <- err
	}()
	select {
	case err := <-done:
		return report, err
	case <-ctx.Done():
	}
	select {
	case err := <-done:
		return nil, errors.Join(ctx.Err(), err)
	case <-time.After(5 * time.Second):
		return nil, errDeaf
	}
}
